package org.tolchain.chain;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.BoxIndex;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;

/**
 * The separate pictures on a sheet. In a drawing with no parts, faces of different pictures that happen to line up
 * would pass for one face.
 */
final class SheetViews {
    private record Piece(int number, Curve curve) {}

    private final BoxIndex<Piece> pieces;
    private final int[] leader;
    private final double size;

    SheetViews(Sheet sheet) {
        List<Curve> edges = sheet.entities().stream()
                .filter(entity -> sheet.document().layer(entity.layer()).visible())
                .flatMap(entity -> entity.edges().stream())
                .toList();
        size = sheet.size();
        pieces = new BoxIndex<>(
                IntStream.range(0, edges.size())
                        .mapToObj(i -> new Piece(i, edges.get(i)))
                        .toList(),
                piece -> piece.curve().box());
        leader = IntStream.range(0, edges.size()).toArray();
        pieces.all()
                .forEach(piece -> pieces.within(piece.curve().box().grown(sheet.tolerance()))
                        .forEach(other -> join(piece.number(), other.number())));
        List<Integer> dimensioned = new ArrayList<>();
        sheet.document().dimensions().stream()
                .map(Dimension::placement)
                .filter(placement -> placement != null && !edges.isEmpty())
                .forEach(placement -> {
                    dimensioned.add(at(placement.from()));
                    join(at(placement.from()), at(placement.to()));
                });
        // A hole belongs to the outline about it. The sheet's border has no dimension, and so takes in nothing.
        Map<Integer, Box> boxes = pieces.all().stream()
                .collect(Collectors.toMap(
                        piece -> root(piece.number()), piece -> piece.curve().box(), Box::union));
        for (int view : dimensioned.stream().map(this::root).distinct().toList()) {
            pieces.within(requireNonNull(boxes.get(view))).forEach(piece -> join(view, piece.number()));
        }
    }

    /** The picture nearest a point. */
    int at(Point point) {
        for (double reach = 1e-3 * size + 1e-9; leader.length > 0; reach *= 4) {
            Optional<Piece> nearest = pieces.within(Box.around(point, reach)).stream()
                    .min(comparingDouble(piece -> piece.curve().distance(point)));
            if (nearest.isPresent()) {
                return root(nearest.get().number());
            }
        }
        return 0;
    }

    private void join(int a, int b) {
        leader[root(a)] = root(b);
    }

    private synchronized int root(int piece) {
        int at = piece;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }
}
