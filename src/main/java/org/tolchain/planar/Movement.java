package org.tolchain.planar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.planar.outline.Joint;
import org.tolchain.planar.outline.PartOutline;
import org.tolchain.planar.seating.Seating;
import org.tolchain.planar.shape.Pose;
import org.tolchain.planar.shape.Vector;
import org.tolchain.planar.solver.Batch;
import org.tolchain.planar.solver.Term;
import org.tolchain.size.Decimals;

/** The drawing's parts as they are made and put together with some causes changed, exaggerated so that the eye can follow. */
public final class Movement {
    /** Of the drawing's size: how far the point that moves most is to go. */
    private static final double FURTHEST = 0.04;

    /** A part with more edges than this only moves, and keeps its shape. */
    private static final int MOST_EDGES = 200;

    /**
     * The outlines of all that hangs together, in each of some builds.
     *
     * @param factor how many times as large the changes are drawn
     */
    public record Pictures(List<List<Entity>> builds, double factor) {}

    private record Round(Vector centre, Term radius) {}

    private final Map<String, Map<Point, Vector>> corners = new LinkedHashMap<>();
    private final Map<String, Map<Curve, Round>> rounds = new HashMap<>();
    private final Setup setup;
    private final Constraints constraints;
    private final List<Plays.Found> plays;

    private Movement(Setup setup, Measure measure) {
        this.setup = setup;
        List<Joint> joints = setup.connected(measure::isOf);
        constraints = new Constraints(setup, joints, setup.drawing(List.of(), Set.of()), List.of(), this::ask);
        plays = new Plays(constraints, constraints.nominal).of(constraints.wanted.subList(0, 1), 0);
    }

    /** Empty if parts that the stack does not need cannot be put together. */
    public static Optional<Movement> of(Mechanism mechanism) {
        try {
            return Optional.of(new Movement(mechanism.setup(), mechanism.measure()));
        } catch (Obstacle.Met | BadInput e) {
            return Optional.empty();
        }
    }

    /** The first term moves with every part, so that each play is seated. */
    private List<Term> ask(PlacedParts parts) {
        List<Term> wanted = new ArrayList<>();
        for (String id : List.copyOf(parts.poses.keySet())) {
            PartOutline part = setup.plane().outline(id);
            Pose pose = parts.pose(id);
            wanted.addAll(pose.unknowns());
            Map<Point, Vector> points = corners.computeIfAbsent(id, key -> new HashMap<>());
            Map<Curve, Round> arcs = rounds.computeIfAbsent(id, key -> new HashMap<>());
            for (Curve edge : part.part().edges().size() > MOST_EDGES
                    ? List.<Curve>of()
                    : part.part().edges()) {
                part.rim(edge).ifPresent(rim -> arcs.put(edge, new Round(parts.point(rim), parts.radius(rim))));
                if (!(edge instanceof Curve.Arc arc && arc.isCircle())) {
                    Stream.of(edge.start(), edge.end())
                            .forEach(end -> points.computeIfAbsent(end, at -> parts.point(part.point(at))));
                }
            }
            points.values().forEach(point -> Collections.addAll(wanted, point.x(), point.y()));
            arcs.values()
                    .forEach(round -> Collections.addAll(
                            wanted, round.centre().x(), round.centre().y(), round.radius()));
        }
        Term all = parts.terms.constant(0);
        int count = 2;
        for (Pose pose : parts.poses.values()) {
            for (Term unknown : pose.unknowns()) {
                all = all.plus(unknown.times(Math.log(count++)));
            }
        }
        wanted.add(0, all);
        return wanted;
    }

    /** From one limit of a drive to the other, in so many steps. Empty if nothing moves. */
    public Optional<Pictures> swinging(Drive drive, int steps) {
        Map<Drive, Double> limit =
                Map.of(drive, setup.ranges().apply(drive.cause()).halfWidth());
        return pictures(
                limit,
                IntStream.range(0, steps)
                        .mapToDouble(i -> 2.0 * i / (steps - 1) - 1)
                        .toArray());
    }

    /** With each drive so far from its nominal. */
    public Optional<Pictures> at(Map<Drive, Double> deviations) {
        return pictures(deviations, new double[] {1});
    }

    private Optional<Pictures> pictures(Map<Drive, Double> deviations, double[] shares) {
        double furthest = furthest(solved(deviations, new double[] {0, 1}));
        if (!(furthest > 1e-9 * setup.plane().precision().size())) {
            return Optional.empty();
        }
        // A mechanism near a toggle does not go together with its sizes far out.
        for (double factor =
                        Decimals.roundStep(FURTHEST * setup.plane().precision().size() / furthest / 2);
                ;
                factor = Decimals.roundStep(factor / 2.6)) {
            double times = Math.max(1, factor);
            Batch batch = solved(
                    deviations,
                    Arrays.stream(shares).map(share -> share * times).toArray());
            if (constraints.wanted.stream()
                    .allMatch(term -> Arrays.stream(batch.column(term)).allMatch(Double::isFinite))) {
                return Optional.of(new Pictures(
                        IntStream.range(0, shares.length)
                                .mapToObj(row -> entities(batch, row))
                                .toList(),
                        times));
            }
            if (times == 1) {
                return Optional.empty();
            }
        }
    }

    private Batch solved(Map<Drive, Double> deviations, double[] shares) {
        Map<Term, Double> steps = new HashMap<>();
        deviations.forEach((drive, amount) -> constraints.parts.variations.all().stream()
                .filter(variation -> variation.cause().equals(drive.cause())
                        && variation.variables().size() == drive.way().size())
                .forEach(variation -> IntStream.range(0, drive.way().size())
                        .forEach(i -> steps.merge(
                                variation.variables().get(i),
                                amount * drive.way().get(i),
                                Double::sum))));
        Builds builds = new Builds(
                constraints.nominal, new Builds.Gauge(constraints.wanted, 1, 0), plays, steps.keySet(), shares.length);
        steps.forEach((variable, step) -> {
            double[] column = builds.batch.column(variable);
            Arrays.setAll(column, row -> column[row] + shares[row] * step);
        });
        builds.seat(shares.length, Seating.Place.MIDDLE, 0.5);
        return builds.batch;
    }

    private double furthest(Batch pair) {
        return constraints.wanted.stream()
                .skip(1)
                .mapToDouble(term -> Math.abs(pair.column(term)[1] - pair.column(term)[0])
                        * constraints.parts.system.reach(term)
                        / (constraints.parts.system.reach(term) > 1 ? 2 : 1))
                .max()
                .orElse(0);
    }

    private List<Entity> entities(Batch batch, int row) {
        ToDoubleFunction<Term> value = term -> batch.column(term)[row];
        Function<Vector, Point> point =
                vector -> new Point(value.applyAsDouble(vector.x()), value.applyAsDouble(vector.y()));
        List<Entity> moved = new ArrayList<>();
        corners.forEach((part, points) -> {
            Motion motion = constraints.parts.pose(part).motion(value);
            double near = setup.plane().precision().tolerance();
            UnaryOperator<Point> move = at -> Optional.ofNullable(points.get(at))
                    .or(() -> points.entrySet().stream()
                            .filter(known -> known.getKey().distance(at) <= near)
                            .map(Map.Entry::getValue)
                            .findFirst())
                    .map(point)
                    .orElse(motion.of(at));
            for (Entity entity : setup.plane().outline(part).part().entities()) {
                Round round = entity.geometry() instanceof Geometry.Round drawn
                        ? requireNonNull(rounds.get(part)).get(drawn.arc())
                        : null;
                if (round != null && entity.geometry() instanceof Geometry.Round drawn) {
                    Curve.Arc arc = drawn.arc();
                    moved.add(entity.with(new Geometry.Round(new Curve.Arc(
                            point.apply(round.centre()),
                            Math.max(near, value.applyAsDouble(round.radius())),
                            motion.ofAngle(arc.startAngle()),
                            arc.sweep()))));
                } else if (!entity.geometry().curves().isEmpty()) {
                    moved.add(entity.with(
                            entity.edges().isEmpty() || points.isEmpty()
                                    ? entity.geometry().moved(motion)
                                    : entity.geometry().stretched(move)));
                }
            }
        });
        return moved;
    }
}
