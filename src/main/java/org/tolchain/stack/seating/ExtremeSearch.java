package org.tolchain.stack.seating;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Interval;
import org.tolchain.stack.Link;

/**
 * The true extreme of a {@link SeatedSum}, by branch and bound on linear programs.
 *
 * <p>Good parts fill a polytope: a stray's limit is linear in the size that earns it. The first program lets the parts
 * sit anywhere. Where its answer is not how they would seat, it is split into the ways to mend that: a float has room
 * or has none; an overlap is undone, or is the least of a pressed ring; one of the stops that parts are pulled toward is
 * closed. The best answer that needs no mending is the extreme. Links that share nothing are searched apart.
 */
final class ExtremeSearch {
    private static final int MOST_RINGS = 2000;
    /** In cells of the programs' tables, so that giving up takes about as long for a large loop as for a small one. */
    private static final long MOST_WORK = 40_000_000;

    private static final double SLACK = 1e-7;

    /** Σ coefficient·variable + constant, in units of {@link #scale}. */
    private record Row(RealVector coefficients, double constant) {
        Row minus(Row other, double times) {
            return new Row(coefficients.combine(1, -times, other.coefficients), constant - times * other.constant);
        }

        double at(RealVector point) {
            return coefficients.dotProduct(point) + constant;
        }

        LinearConstraint is(Relationship relation, double value) {
            return new LinearConstraint(coefficients, relation, value - constant);
        }
    }

    private record Branch(List<LinearConstraint> constraints, RealVector point, double value) {}

    private final List<Link> links;
    private final List<Interval> box;
    private final List<Integer> members;
    private final List<Leeway> leeways;
    private final List<LoopRows> loops = new ArrayList<>();
    private final int variables;
    private final double scale;
    private final Row objective;
    private long work;

    private ExtremeSearch(SeatedSum cluster, List<Integer> members, List<Link> links, List<Interval> box, int sign) {
        this.links = links;
        this.box = box;
        this.members = members;
        leeways = cluster.leeways();
        variables = members.size()
                + cluster.loops().stream().mapToInt(loop -> loop.parts() - 1).sum();
        scale = Math.max(
                0.01,
                members.stream()
                        .mapToDouble(link -> box.get(link).width())
                        .max()
                        .orElse(0));
        Row sum = row(cluster.sum());
        int first = members.size();
        for (ContactLoop loop : cluster.loops()) {
            LoopRows rows = new LoopRows(loop, first);
            loops.add(rows);
            sum = sum.minus(rows.place(loop.exit()), -1);
            first += loop.parts() - 1;
        }
        objective = zero().minus(sum, -sign);
    }

    /** @param sign 1 for the greatest value, −1 for the least */
    static ExtremeBuild of(SeatedSum whole, List<Link> links, List<Interval> box, int sign) {
        double[] sizes = new double[links.size()];
        Arrays.setAll(sizes, link -> {
            double pull = sign * whole.sum().weight(link);
            return pull > 0
                    ? box.get(link).upper()
                    : pull < 0 ? box.get(link).lower() : box.get(link).middle();
        });
        IdentityHashMap<ContactLoop, List<Double>> places = new IdentityHashMap<>();
        boolean reached = true;
        for (SeatedSum cluster : whole.clusters(links.size())) {
            List<Integer> members = List.copyOf(cluster.involved());
            reached &= new ExtremeSearch(cluster, members, links, box, sign).search(sizes, places);
        }
        List<List<Double>> placed = whole.loops().stream()
                .map(loop -> requireNonNull(places.get(loop)))
                .toList();
        double value = whole.sum().at(sizes)
                + IntStream.range(0, placed.size())
                        .mapToDouble(i -> placed.get(i).get(whole.loops().get(i).exit()))
                        .sum();
        // The programs' rounding must not fail a worst case that lies exactly on a limit.
        return new ExtremeBuild(
                Math.rint(value * 1e10) / 1e10 + 0.0,
                Arrays.stream(sizes).boxed().toList(),
                placed,
                reached);
    }

    private boolean search(double[] sizes, Map<ContactLoop, List<Double>> places) {
        PriorityQueue<Branch> open = new PriorityQueue<>(comparingDouble(branch -> -branch.value()));
        solve(anywhere()).ifPresent(open::add);
        while (true) {
            BadInput.unless(!open.isEmpty(), "no way was found in which the parts can sit");
            Branch best = open.remove();
            List<List<LinearConstraint>> ways = mendings(best.point());
            if (ways.isEmpty() || work > MOST_WORK) {
                IntStream.range(0, members.size())
                        .forEach(i ->
                                sizes[members.get(i)] = box.get(members.get(i)).lower()
                                        + scale * best.point().getEntry(i));
                loops.forEach(rows -> places.put(
                        rows.loop,
                        IntStream.range(0, rows.loop.parts())
                                .mapToObj(part -> scale * rows.place(part).at(best.point()))
                                .toList()));
                return ways.isEmpty() && loops.stream().allMatch(rows -> rows.ringsAreKnown);
            }
            for (List<LinearConstraint> way : ways) {
                solve(Stream.concat(best.constraints().stream(), way.stream()).toList())
                        .ifPresent(open::add);
            }
        }
    }

    private Optional<Branch> solve(List<LinearConstraint> constraints) {
        work += (long) constraints.size() * (variables + constraints.size());
        try {
            PointValuePair best = new SimplexSolver(1e-9, 10, 1e-11)
                    .optimize(
                            new MaxIter(100_000),
                            new LinearObjectiveFunction(objective.coefficients(), objective.constant()),
                            new LinearConstraintSet(constraints),
                            GoalType.MAXIMIZE,
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND);
            return Optional.of(
                    new Branch(constraints, new ArrayRealVector(best.getPointRef(), false), best.getValue()));
        } catch (NoFeasibleSolutionException e) {
            return Optional.empty();
        }
    }

    private List<LinearConstraint> anywhere() {
        List<LinearConstraint> constraints = new ArrayList<>();
        IntStream.range(0, members.size())
                .forEach(i -> constraints.add(variable(i, 0)
                        .is(Relationship.LEQ, box.get(members.get(i)).width() / scale)));
        leeways.stream()
                .filter(leeway -> leeway.width().over(box).lower() >= -SLACK * scale)
                .forEach(leeway -> constraints.addAll(within(leeway)));
        loops.forEach(rows -> constraints.addAll(rows.anywhere()));
        return constraints;
    }

    private List<LinearConstraint> within(Leeway leeway) {
        Interval widest = links.get(leeway.link()).limits();
        Row width = row(leeway.width());
        return List.of(
                link(leeway.link())
                        .minus(width, widest.upper() / widest.width())
                        .is(Relationship.LEQ, 0),
                link(leeway.link())
                        .minus(width, widest.lower() / widest.width())
                        .is(Relationship.GEQ, 0));
    }

    /** The ways to mend the first thing that is not as on the bench; none if all is. */
    private List<List<LinearConstraint>> mendings(RealVector point) {
        for (Leeway leeway : leeways) {
            Interval widest = links.get(leeway.link()).limits();
            Interval room = widest.times(Math.max(0, row(leeway.width()).at(point)) / widest.width());
            double value = link(leeway.link()).at(point);
            if (value < room.lower() - SLACK || value > room.upper() + SLACK) {
                return List.of(
                        within(leeway),
                        List.of(
                                row(leeway.width()).is(Relationship.LEQ, 0),
                                link(leeway.link()).is(Relationship.EQ, 0)));
            }
        }
        return loops.stream()
                .map(rows -> rows.mendings(point))
                .filter(ways -> !ways.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Row zero() {
        return new Row(new ArrayRealVector(variables), 0);
    }

    private Row variable(int index, double offset) {
        Row row = new Row(new ArrayRealVector(variables), offset / scale);
        row.coefficients().setEntry(index, 1);
        return row;
    }

    private Row link(int link) {
        return variable(members.indexOf(link), box.get(link).lower());
    }

    private Row row(LinearForm form) {
        Row row = new Row(new ArrayRealVector(variables), form.constant / scale);
        for (int i = 0; i < form.links.length; i++) {
            row = row.minus(link(form.links[i]), -form.weights[i]);
        }
        return row;
    }

    /** A loop's places and gaps in the programs' variables. */
    private final class LoopRows {
        final ContactLoop loop;
        final boolean ringsAreKnown;
        private final int first;
        private final LoopSeating middling;
        /** No part seats further than this from where it does with every size in its middle. */
        private final double reach;

        private final List<Row> gaps;
        /** The rings that can be too tight, each with the most that its stops can overlap. */
        private final Map<List<Integer>, Double> tight = new LinkedHashMap<>();

        LoopRows(ContactLoop loop, int first) {
            this.loop = loop;
            this.first = first;
            middling = new LoopSeating(loop)
                    .seat(box.stream().mapToDouble(Interval::middle).toArray());
            reach = scale
                    + 2
                            * IntStream.range(0, loop.stops().size())
                                    .mapToDouble(i -> Math.abs(middling.gap(i))
                                            + loop.stops()
                                                    .get(i)
                                                    .gap()
                                                    .over(box)
                                                    .width())
                                    .sum();
            gaps = loop.stops().stream()
                    .map(stop -> row(stop.gap()).minus(place(stop.low()), 1).minus(place(stop.high()), -1))
                    .toList();
            Optional<List<List<Integer>>> rings = ContactLoop.rings(loop.stops(), MOST_RINGS);
            ringsAreKnown = rings.isPresent();
            for (List<Integer> ring : rings.orElse(List.of())) {
                double least = ring.stream()
                        .map(stop -> loop.stops().get(stop).gap())
                        .reduce(LinearForm.ZERO, LinearForm::plus)
                        .over(box)
                        .lower();
                if (least < -SLACK * scale) {
                    tight.put(ring, -least / ring.size() / scale);
                }
            }
        }

        Row place(int part) {
            return part == 0 ? zero() : variable(first + part - 1, middling.place(part) - reach);
        }

        List<LinearConstraint> anywhere() {
            List<LinearConstraint> constraints = new ArrayList<>(
                    List.of(variable(first + loop.exit() - 1, 0).is(Relationship.LEQ, 2 * reach / scale)));
            for (int stop = 0; stop < gaps.size(); stop++) {
                double overlap = ringsAreKnown
                        ? ringsThrough(stop)
                                .mapToDouble(ring -> tight.getOrDefault(ring, 0.0))
                                .max()
                                .orElse(0)
                        : deepestOverlap();
                constraints.add(gaps.get(stop).is(Relationship.GEQ, -overlap));
            }
            return constraints;
        }

        /** No ring is tighter than the tightest stop is with the parts left where middling sizes seat. */
        private double deepestOverlap() {
            return loop.stops().stream()
                            .mapToDouble(stop -> middling.place(stop.low())
                                    - middling.place(stop.high())
                                    - stop.gap().over(box).lower())
                            .reduce(0, Math::max)
                    / scale;
        }

        private Stream<List<Integer>> ringsThrough(int stop) {
            return tight.keySet().stream().filter(ring -> ring.contains(stop));
        }

        List<List<LinearConstraint>> mendings(RealVector point) {
            double[] now = gaps.stream().mapToDouble(gap -> gap.at(point)).toArray();
            for (int stop = 0; ringsAreKnown && stop < now.length; stop++) {
                double gap = now[stop];
                if (gap < -SLACK
                        && ringsThrough(stop)
                                .noneMatch(ring -> ring.stream().allMatch(other -> now[other] <= gap + SLACK))) {
                    Row own = gaps.get(stop);
                    return Stream.concat(
                                    Stream.of(List.of(own.is(Relationship.GEQ, 0))),
                                    ringsThrough(stop)
                                            .map(ring -> ring.stream()
                                                    .map(gaps::get)
                                                    .map(other -> (other.equals(own) ? own : other.minus(own, 1))
                                                            .is(Relationship.LEQ, 0))
                                                    .toList()))
                            .toList();
                }
            }
            return pulledToward(now).stream()
                    .map(stop -> List.of(gaps.get(stop).is(Relationship.LEQ, 0)))
                    .toList();
        }

        /** The open stops ahead of some parts that are pulled toward them. Seating from here shows which parts move. */
        private List<Integer> pulledToward(double[] now) {
            LoopSeating seated = new LoopSeating(loop)
                    .seatGaps(Arrays.stream(now)
                            .map(gap -> gap <= SLACK ? 0 : gap)
                            .toArray());
            List<Integer> fewest = List.of();
            for (int part = 0; part < loop.parts(); part++) {
                double level = seated.place(part) - SLACK / 10;
                List<Integer> ahead = new ArrayList<>();
                int pull = 0;
                for (int i = 0; i < now.length; i++) {
                    ContactLoop.Stop stop = loop.stops().get(i);
                    int closing =
                            (seated.place(stop.low()) >= level ? 1 : 0) - (seated.place(stop.high()) >= level ? 1 : 0);
                    pull += closing * stop.pull();
                    if (closing > 0) {
                        ahead.add(i);
                    }
                }
                if (pull > 0
                        && ahead.stream().allMatch(stop -> now[stop] > SLACK)
                        && (fewest.isEmpty() || ahead.size() < fewest.size())) {
                    fewest = ahead;
                }
            }
            return fewest;
        }
    }
}
