package org.tolchain.planar;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.StackSpec;
import org.tolchain.planar.outline.Joint;
import org.tolchain.stack.LinkId;

/** A stack's measure solved in the plane: its value, what drives it, and where its parts float. It is a value. */
public final class Mechanism {
    /** A play that lets the measure move by up to {@code widest}, with the joints that leave it. */
    public record Floating(int play, double widest, List<Joint> joints) {}

    private static final int MOST_ROUTES_TRIED = 8;

    /** A push outweighs every contact. If that lifts a part clean off, it only settles what floats. */
    private static final double FIRM_PUSH = 1e3;

    private static final double LIGHT_PUSH = 1e-2;

    final Constraints constraints;
    final Probe probe;
    private final Measure measure;
    private final boolean liftsOff;
    private final double nominal;
    private final List<Drive> drives;
    private final List<Floating> floats;

    private Mechanism(Constraints constraints, Measure measure) {
        this.constraints = constraints;
        this.measure = measure;
        Plays plays = new Plays(constraints, constraints.nominal);
        plays.checkContradictions();
        boolean angle = measure.kind() == StackSpec.Measure.ANGLE;
        Builds.Gauge gauge =
                new Builds.Gauge(constraints.wanted, angle ? Math.toDegrees(1) : constraints.parts.variations.scale, 0);
        Probe pushed = new Probe(constraints.nominal, gauge, plays.of(constraints.wanted, FIRM_PUSH));
        liftsOff = !Double.isFinite(pushed.middle());
        Probe written =
                liftsOff ? new Probe(constraints.nominal, gauge, plays.of(constraints.wanted, LIGHT_PUSH)) : pushed;
        if (!Double.isFinite(written.middle())) {
            throw constraints.misfit();
        }
        double unit =
                angle ? gauge.factor() / constraints.setup.plane().precision().size() : gauge.factor();
        Determinacy determinacy = new Determinacy(constraints, written, unit);
        determinacy.checkFreeParts();
        determinacy.checkSizes();
        double value = written.middle();
        double turns = angle ? -360 * Math.ceil((value - 180 - 1e-7) / 360) : 0;
        nominal = Math.rint((value + turns) * 1e10) / 1e10 + 0.0;
        probe = new Probe(
                constraints
                        .nominal
                        .movedTo(constraints.inputs(Setup.Range::middle))
                        .orElseThrow(constraints::misfit),
                new Builds.Gauge(gauge.ends(), gauge.factor(), turns),
                written.plays());
        Drives found = new Drives(constraints, probe, written, angle ? unit / constraints.parts.variations.scale : 1);
        drives = found.counting();
        double[] widest = found.widestFloats(drives);
        floats = IntStream.range(0, widest.length)
                .filter(play -> widest[play] > 1e-6 * unit)
                .mapToObj(play -> new Floating(
                        play,
                        Math.rint(widest[play] * 1e9) / 1e9,
                        probe.plays().get(play).joints()))
                .toList();
    }

    /**
     * Throws {@link Obstacle.Met} if the drawing does not settle the measure.
     *
     * @param via dimensions to prefer where a part is dimensioned twice over
     */
    public static Mechanism of(Setup setup, Measure measure, List<String> via, List<StackSpec.Push> pushes) {
        String part = measure.to().part();
        List<Joint> joints = setup.between(part, measure::isOf)
                .orElseThrow(() -> Determinacy.free(
                        setup,
                        part,
                        ", as no contact or pin joins it to " + setup.document().partName(setup.ground())));
        Set<LinkId> passedOver = new HashSet<>();
        while (true) {
            Constraints constraints = new Constraints(
                    setup,
                    joints,
                    setup.drawing(via, Set.copyOf(passedOver)),
                    pushes,
                    parts -> measure.terms(parts, setup.document()));
            if (passedOver.size() == MOST_ROUTES_TRIED
                    || !new SpareDimensions(constraints)
                            .better(via)
                            .map(passedOver::add)
                            .orElse(false)) {
                return new Mechanism(constraints, measure);
            }
        }
    }

    public Setup setup() {
        return constraints.setup;
    }

    public Measure measure() {
        return measure;
    }

    /** With every size at its nominal, and what floats in the middle of its play. */
    public double nominal() {
        return nominal;
    }

    /** True if nothing would stop a pushed part once it left its seat, so that the push only takes up play. */
    public boolean liftsOff() {
        return liftsOff;
    }

    public List<Drive> drives() {
        return drives;
    }

    public List<Floating> floats() {
        return floats;
    }

    /** Those between the two picks. */
    public List<Joint> joints() {
        return constraints.holds.joints;
    }

    /** True if the sizes of each build decide which contacts close. */
    public boolean seats() {
        return probe.plays().stream().anyMatch(found -> found.play().stops() > 1);
    }

    /** The dimensions that were not used, where a part is dimensioned twice over. */
    public List<Dimension> ignored() {
        return new SpareDimensions(constraints).ignored();
    }

    /** The contacts that have slid off the end of an edge, with the sizes as written. They are solved as if it ran on. */
    public List<Joint> runOff() {
        return constraints.holds.overhangs.entrySet().stream()
                .filter(overhang -> constraints.nominal.of(overhang.getValue())
                        > 10 * setup().plane().precision().tolerance())
                .map(Map.Entry::getKey)
                .toList();
    }
}
