package org.tolchain.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.ImportSource;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.Driving;
import org.tolchain.planar.outline.Angle;
import org.tolchain.render.Ink;
import org.tolchain.render.Painter;
import org.tolchain.render.Primitive;
import org.tolchain.render.Sketch;
import org.tolchain.size.Size;

/** The grip on each angle between two parts. Dragging it turns that angle, and the mechanism follows. */
final class DriverGrips {
    private final DrawingBoard board;
    private @Nullable Document known;
    private String ground = "";
    private List<Angle> drivers = List.of();
    private @Nullable Driving driving;
    private Point pressed = Point.ORIGIN;

    DriverGrips(DrawingBoard board) {
        this.board = board;
    }

    /** The first part holds still, unless the stack being looked at measures from another. */
    @SuppressWarnings("ReferenceEquality")
    private List<Angle> drivers() {
        Document document = board.document();
        if (document != known) {
            known = document;
            boolean any = document.count(Part.class) > 1
                    && document.dimensions().stream()
                            .anyMatch(
                                    size -> size.part().isEmpty() && size.size().measure() == Size.Measure.ANGLE);
            ground = !any
                    ? ""
                    : board.workspace()
                            .stack()
                            .flatMap(spec -> spec.source() instanceof StackSpec.Picked picked
                                    ? document.find(Part.class, picked.from().part())
                                    : Optional.empty())
                            .orElse(document.parts().get(0))
                            .id();
            drivers = any && document.count(ImportSource.class) == 0
                    ? board.workspace().finder().plane().angles(document, ground).stream()
                            .filter(Angle::drives)
                            .toList()
                    : List.of();
        }
        return drivers;
    }

    boolean isHeld() {
        return driving != null;
    }

    /** True if a grip is there. */
    boolean press(Pointer pointer) {
        pressed = pointer.raw();
        driving = drivers().stream()
                .filter(driver -> Driving.handle(driver, ground).distance(pointer.raw()) <= pointer.reach())
                .findFirst()
                .map(driver -> Driving.of(board.workspace().finder().setup(ground), driver))
                .orElse(null);
        return isHeld();
    }

    void release(Pointer pointer) {
        Driving held = driving;
        driving = null;
        if (held != null && pointer.raw().distance(pressed) > pointer.reach()) {
            held.turnToward(pointer.raw());
            board.workspace().edit("Turn the driver", document -> held.document());
        }
    }

    void preview(Painter painter, Pointer pointer) {
        Driving held = driving;
        if (held != null) {
            held.turnToward(pointer.raw());
            Document moved = held.document();
            board.show(
                    painter,
                    Stream.concat(
                                    moved.placedEntities().stream(),
                                    drivers.stream()
                                            .map(driver -> moved.get(
                                                    Dimension.class, driver.id().source())))
                            .filter(item -> !board.document().find(item.ref()).equals(Optional.of(item)))
                            .toList());
            return;
        }
        Sketch grips = new Sketch(1);
        Sketch arrows = new Sketch(1);
        for (Angle driver : drivers()) {
            Point at = Driving.handle(driver, ground);
            double pixel = 1 / painter.view().scale();
            grips.solid(Curve.Arc.circle(at, 9 * pixel).flattened());
            Curve.Arc ring = new Curve.Arc(at, 5 * pixel, 20, 270);
            Sketch arrow = new Sketch(6 * pixel);
            arrow.arrow(ring.at(1.2), ring.tangent(0.98));
            arrows.add(arrow, Motion.NONE);
            arrows.add(new Primitive.Stroke(List.of(ring), Entity.LineType.OUTLINE));
        }
        painter.paint(grips.primitives(), Ink.SELECTED.on(painter.dark()), 1);
        painter.paint(arrows.primitives(), Ink.PAPER.on(painter.dark()), 0.8);
    }
}
