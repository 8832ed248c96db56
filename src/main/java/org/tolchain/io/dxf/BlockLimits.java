package org.tolchain.io.dxf;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tolchain.notice.BadInput;

/** Counts before anything is built, so that blocks that multiply or contain themselves are refused at once. */
final class BlockLimits {
    private static final int MOST_ENTITIES = 300_000;
    private static final int DEEPEST_BLOCK = 32;

    private final DxfFile file;
    private final Map<String, Long> blockSizes = new HashMap<>();

    private BlockLimits(DxfFile file) {
        this.file = file;
    }

    static void check(DxfFile file, List<DxfRecord> space) {
        new BlockLimits(file).size(space, new ArrayDeque<>());
    }

    private long size(List<DxfRecord> records, Deque<String> inside) {
        long total = 0;
        for (DxfRecord record : records) {
            int tags = record.end() - record.first();
            // Three points of a long polyline take the room of a line.
            total += 1
                    + (tags < 64
                            ? 0
                            : Math.max(
                                    tags / 64,
                                    IntStream.range(record.first(), record.end())
                                                    .filter(tag -> record.tags().code(tag) == 10)
                                                    .count()
                                            / 3));
            if (record.type().equals("INSERT")) {
                String name = record.key(2);
                if (inside.contains(name)) {
                    throw new BadInput(record.place(), "the block " + BadInput.quote(name) + " contains itself");
                }
                if (inside.size() >= DEEPEST_BLOCK) {
                    throw new BadInput(record.place(), "blocks are nested more than " + DEEPEST_BLOCK + " deep");
                }
                if (!blockSizes.containsKey(name)) {
                    inside.push(name);
                    blockSizes.put(
                            name,
                            size(file.block(name).map(DxfFile.Block::records).orElse(List.of()), inside));
                    inside.pop();
                }
                total += (long) Math.min(
                        1e9,
                        (1.0 + blockSizes.getOrDefault(name, 0L))
                                * Math.max(1, record.whole(70, 1))
                                * Math.max(1, record.whole(71, 1)));
            }
            if (total > MOST_ENTITIES) {
                throw new BadInput(
                        record.place(),
                        "with its blocks expanded, the drawing has more than the limit of 300,000 entities");
            }
        }
        return total;
    }
}
