package org.tolchain.planar.shape;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.solver.Elimination;
import org.tolchain.planar.solver.Term;
import org.tolchain.planar.solver.Terms;

/** Where a part, or the frame of its datums, has gone from where it is drawn: a turn about a point, then a shift. */
public record Pose(Point about, Vector shift, Term turn) {
    public static Pose still(Terms terms) {
        return new Pose(Point.ORIGIN, Vector.of(terms, Point.ORIGIN), terms.constant(0));
    }

    /** With three new unknowns, for a thing of this size. */
    public static Pose unknown(Terms terms, Point about, double size, Elimination system) {
        Term turn = system.unknown(terms.variable(0), size);
        return new Pose(
                about, new Vector(system.unknown(terms.variable(0), 1), system.unknown(terms.variable(0), 1)), turn);
    }

    public List<Term> unknowns() {
        return List.of(shift.x(), shift.y(), turn);
    }

    /** In one build. */
    public Motion motion(ToDoubleFunction<Term> value) {
        return Motion.turn(about, Math.toDegrees(value.applyAsDouble(turn)))
                .then(Motion.by(new Point(value.applyAsDouble(shift.x()), value.applyAsDouble(shift.y()))));
    }

    public Vector of(Vector point) {
        return point.plus(about.times(-1)).turned(turn).plus(about).plus(shift);
    }

    public Line of(Line line) {
        return new Line(line.flat(), of(line.middle()), line.turn().plus(turn));
    }
}
