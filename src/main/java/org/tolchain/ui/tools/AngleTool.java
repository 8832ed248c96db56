package org.tolchain.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.edit.Dimensioning;
import org.tolchain.drawing.edit.Snaps;
import org.tolchain.drawing.plane.Crossings;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.render.Ink;
import org.tolchain.render.Painter;
import org.tolchain.render.Primitive;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;

/** The angle between two straight edges. */
final class AngleTool implements Tool {
    private final DrawingBoard board;
    private final List<Snaps.Edge> legs = new ArrayList<>();

    AngleTool(DrawingBoard board) {
        this.board = board;
    }

    @Override
    public String prompt() {
        return List.of("Angle: first edge:", "Angle: second edge:", "Click where the angle goes:")
                .get(legs.size());
    }

    @Override
    public boolean wantsPoint() {
        return false;
    }

    @Override
    public void press(Pointer pointer) {
        if (legs.size() == 2) {
            DimensionTool.add(board, dimension(pointer.at()));
            return;
        }
        Snaps.Edge edge = straightUnder(pointer).orElseThrow(() -> new BadInput("No straight edge there."));
        BadInput.unless(
                legs.isEmpty()
                        || !Crossings.extended(legs.get(0).curve(), edge.curve())
                                .isEmpty(),
                "These edges are parallel.");
        legs.add(edge);
    }

    private Optional<Snaps.Edge> straightUnder(Pointer pointer) {
        return board.snaps().edges(pointer.raw(), pointer.reach()).stream()
                .filter(edge -> edge.curve() instanceof Curve.Segment)
                .findFirst();
    }

    private Dimension dimension(Point at) {
        Placement placement =
                Placement.angle(legs.get(0).curve(), legs.get(1).curve(), at).orElseThrow();
        String part = legs.get(0).entity().part();
        return Dimension.of(
                        board.document().freshId(Dimension.class, "D"),
                        Dimensioning.measure(placement, Size.Measure.ANGLE, Unit.MM))
                .placed(placement)
                .inPart(part.equals(legs.get(1).entity().part()) ? part : "");
    }

    @Override
    public void preview(Painter painter, Pointer pointer) {
        List<Curve> lit = Stream.concat(
                        legs.stream(), legs.size() == 2 ? Stream.empty() : straightUnder(pointer).stream())
                .map(Snaps.Edge::curve)
                .toList();
        painter.paint(
                List.of(new Primitive.Stroke(lit, Entity.LineType.OUTLINE)), Ink.SELECTED.on(painter.dark()), 1.5);
        if (legs.size() == 2) {
            board.show(painter, List.of(dimension(pointer.at())));
        }
    }
}
