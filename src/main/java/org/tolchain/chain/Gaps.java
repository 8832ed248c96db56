package org.tolchain.chain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Layer;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.BoxIndex;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.process.GeneralTolerance;
import org.tolchain.size.Decimals;
import org.tolchain.stack.Models;
import org.tolchain.stack.Stack;
import org.tolchain.stats.Trial;

/**
 * The gaps of an assembly, the likeliest to close first. Those that have no chain come last, the narrowest first.
 *
 * @param document with all that was assumed for them
 */
public record Gaps(Document document, List<Gap> all) {
    private static final int MOST = 5000;

    /**
     * A gap with its chain.
     *
     * @param width as drawn; negative for an overlap
     * @param closes the share of builds in which it does
     * @param margin the mean clearance over its standard deviation
     */
    public record Gap(Chain chain, double width, double closes, double margin) {
        public StackSpec spec() {
            return chain.spec();
        }

        public StackSpec.Picked picked() {
            return (StackSpec.Picked) chain.spec().source();
        }

        public boolean hasChain() {
            return chain.stack().isPresent();
        }
    }

    /**
     * Those that are at most so wide, in real size.
     *
     * @param assumed for what no dimension joins; null to assume nothing
     * @param progress may stop the search, which then throws a {@link CancellationException}
     */
    public static Gaps of(
            Document document, double widest, @Nullable GeneralTolerance assumed, Trial.Progress progress) {
        BadInput.unless(widest > 0, "the widest gap must be above 0");
        ChainFinder given = new ChainFinder(withoutIdleLines(document));
        List<FacingFaces.Pair> pairs = document.count(Part.class) < 2 ? List.of() : FacingFaces.of(given, widest);
        BadInput.unless(pairs.size() <= MOST, "there are more than 5,000 gaps that narrow; ask for narrower ones");
        List<StackSpec> specs = pairs.stream()
                .map(pair -> StackSpec.of("gap", pair.gap())
                        .withName(document.partName(pair.gap().from().part()) + " to "
                                + document.partName(pair.gap().to().part())))
                .toList();
        ChainFinder finder = assumed == null ? given : Assuming.finderFor(given, specs, assumed, false);
        List<Gap> gaps = new ArrayList<>();
        for (int i = 0; i < specs.size(); i++) {
            if (!progress.reached((double) i / specs.size())) {
                throw new CancellationException();
            }
            gaps.add(weighed(finder.findFigures(specs.get(i)), pairs.get(i).width()));
        }
        gaps.sort(Comparator.<Gap, Boolean>comparing(gap -> !gap.hasChain())
                .thenComparingDouble(gap -> -gap.closes())
                .thenComparingDouble(Gap::margin)
                .thenComparingDouble(Gap::width));
        return new Gaps(
                document.withAll(finder.document().all(Layer.class))
                        .withAll(finder.document().dimensions()),
                IntStream.range(0, gaps.size())
                        .mapToObj(i -> numbered(gaps.get(i), i + 1))
                        .toList());
    }

    /** Under found parts lie thousands of lines. Only those that a dimension or a frame ends on can be in a gap's chain. */
    private static Document withoutIdleLines(Document document) {
        if (document.entities().stream().noneMatch(entity -> entity.layer().equals(Layer.FOUND))) {
            return document;
        }
        double tolerance = document.precision().tolerance();
        BoxIndex<Point> ends = new BoxIndex<>(
                Stream.concat(
                                document.dimensions().stream()
                                        .map(Dimension::placement)
                                        .filter(Objects::nonNull)
                                        .flatMap(drawn -> Stream.of(drawn.from(), drawn.to())),
                                Stream.concat(
                                                document.frames().stream().map(Frame::attachment),
                                                document.all(Datum.class).stream()
                                                        .map(Datum::attachment))
                                        .map(Attachment::on)
                                        .filter(Objects::nonNull)
                                        .map(PartPoint::at))
                        .toList(),
                end -> Box.around(end, tolerance));
        List<Item> kept = new ArrayList<>();
        Box sheet = Box.EMPTY;
        for (Item item : document.items()) {
            if (!(item instanceof Entity entity) || !entity.part().isEmpty()) {
                kept.add(item);
            } else if (!entity.geometry().curves().isEmpty() || entity.geometry() instanceof Geometry.Dot) {
                Box box = entity.geometry().box();
                sheet = sheet.union(box);
                if (entity.lineType() == Entity.LineType.CENTER
                        || !ends.within(box).isEmpty()) {
                    kept.add(item);
                }
            }
        }
        // What counts as touching depends on the size of the sheet.
        if (!sheet.isEmpty()) {
            Stream.of(0, 2)
                    .map(sheet.corners()::get)
                    .forEach(corner -> kept.add(Entity.of("corner " + corner, "", new Geometry.Dot(corner))));
        }
        return Document.empty(document.unit()).with(document.header()).withAll(kept);
    }

    private static Gap numbered(Gap gap, int number) {
        StackSpec spec =
                StackSpec.of("gap-" + number, gap.picked()).withName(gap.spec().name());
        return new Gap(gap.chain().of(spec), gap.width(), gap.closes(), gap.margin());
    }

    private static Gap weighed(Chain chain, double width) {
        Stack stack = chain.stack().orElse(null);
        if (stack == null) {
            return new Gap(chain, width, 0, 0);
        }
        double sigma = Math.sqrt(stack.links().stream()
                .mapToDouble(link -> link.contribution().variance())
                .sum());
        double mean = stack.nominal()
                + stack.links().stream()
                        .mapToDouble(link -> link.sensitivity() * (link.spread().mean() - link.nominal()))
                        .sum();
        double margin = Math.rint(1e9 * mean / Math.max(1e-9, sigma)) / 1e9;
        // Further out than this, no shape that a link can have puts a build in a million million.
        double closes = margin > 12
                ? 0
                : Analysis.of(
                                chain,
                                found -> List.of(Models.truest(found)),
                                Trial.of(20_000, Trial.usual().seed()))
                        .interference()
                        .orElse(margin < 0 ? 1 : 0);
        return new Gap(chain, width, Double.parseDouble(Decimals.significant(closes, 6)), margin);
    }
}
