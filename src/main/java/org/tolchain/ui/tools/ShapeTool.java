package org.tolchain.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.render.Painter;
import org.tolchain.size.Decimals;

/** The shapes that a fixed number of points make. */
final class ShapeTool implements Tool {
    private final DrawingBoard board;
    private final ToolKind kind;
    private final List<String> asks;
    private final List<Point> points = new ArrayList<>();

    ShapeTool(DrawingBoard board, ToolKind kind) {
        this.board = board;
        this.kind = kind;
        asks = switch (kind) {
            case RECTANGLE -> List.of("first corner", "opposite corner");
            case CIRCLE -> List.of("centre", "radius");
            case ARC -> List.of("start", "a point on it", "end");
            case CENTRE_LINE -> List.of("start", "end");
            default -> List.of("place");
        };
    }

    @Override
    public String prompt() {
        return kind.label() + ": " + asks.get(points.size()) + ":";
    }

    /** Ortho would flatten a rectangle. */
    @Override
    public @Nullable Point anchor() {
        return points.isEmpty() || kind == ToolKind.RECTANGLE ? null : points.get(points.size() - 1);
    }

    @Override
    public void press(Pointer pointer) {
        if (points.size() + 1 < asks.size()) {
            points.add(pointer.at());
        } else {
            board.add(
                    kind.label(),
                    shape(pointer.at())
                            .orElseThrow(() -> new BadInput(
                                    "These points make no " + kind.label().toLowerCase(Locale.ROOT) + ".")));
            board.done();
        }
    }

    private Optional<Entity> shape(Point last) {
        Point first = points.isEmpty() ? last : points.get(0);
        if (kind != ToolKind.POINT && first.equals(last)) {
            return Optional.empty();
        }
        Optional<? extends Geometry> shape = switch (points.size() + 1 < asks.size() ? ToolKind.CENTRE_LINE : kind) {
            case RECTANGLE ->
                Optional.of(Box.of(first, last))
                        .filter(box -> box.width() * box.height() > 0)
                        .map(box -> Geometry.Polyline.straight(box.corners(), true));
            case CIRCLE ->
                Optional.of(new Geometry.Round(
                        Curve.Arc.circle(first, Double.parseDouble(Decimals.plain(first.distance(last))))));
            case ARC -> Curve.Arc.through(first, points.get(1), last).map(Geometry.Round::new);
            case CENTRE_LINE -> Optional.of(new Geometry.Line(first, last));
            default -> Optional.of(new Geometry.Dot(last));
        };
        return shape.map(board::entity)
                .map(entity -> kind == ToolKind.CENTRE_LINE ? entity.with(Entity.LineType.CENTER) : entity);
    }

    @Override
    public void preview(Painter painter, Pointer pointer) {
        board.show(painter, shape(pointer.at()).stream().toList());
    }
}
