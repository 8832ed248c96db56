package org.tolchain.planar.shape;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tolchain.planar.outline.Angle;
import org.tolchain.planar.solver.Term;
import org.tolchain.planar.solver.Terms;

/** The variables that stand for the {@link Cause}s of one system, in the document's unit. Not for two threads. */
public final class Variations {
    /** A cause that can stray in any direction has two variables, x and y. */
    public record Variation(Cause cause, List<Term> variables) {}

    public final Terms terms = new Terms();

    /** Real size over drawn size. */
    public final double scale;

    private final Map<Object, Variation> all = new LinkedHashMap<>();

    public Variations(double scale) {
        this.scale = scale;
    }

    public Collection<Variation> all() {
        return all.values();
    }

    /** The cause's own variable, which starts at this value. */
    public Term variable(Cause cause, double drawn) {
        return all.computeIfAbsent(
                        cause instanceof Cause.Size size ? size.id() : cause,
                        key -> new Variation(cause, List.of(terms.variable(drawn))))
                .variables()
                .get(0);
    }

    /** As a length on the drawing. */
    public Term length(Cause cause, double drawn) {
        return variable(cause, drawn * scale).times(1 / scale);
    }

    /** What an angle's legs must turn by, in radians. */
    public Term opening(Angle angle) {
        Cause size = new Cause.Size(
                angle.id(), angle.drives() ? "" : angle.first().element().part(), null);
        return variable(size, Math.toDegrees(angle.sign() * angle.drawn()))
                .times(Math.toRadians(angle.sign()))
                .plus(-angle.drawn());
    }

    Vector round(Cause cause) {
        List<Term> both = all.computeIfAbsent(
                        List.of(cause), key -> new Variation(cause, List.of(terms.variable(0), terms.variable(0))))
                .variables();
        return new Vector(both.get(0), both.get(1)).times(1 / scale);
    }
}
