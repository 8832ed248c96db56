package org.tolchain.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.tolchain.size.Interval;

/**
 * Makes, seats and measures by linear programming alone, and shares no code with the chain.
 *
 * <p>It tries every way in which a build can sit: each order in which rings of contacts can be pressed, and then each
 * set of closed contacts that holds the parts in equilibrium. Each way is a linear program over all good parts.
 */
final class Bench {
    /** A constant, under the key −1, and weighted unknowns. */
    record Sum(Map<Integer, Double> terms) {
        static Sum of(double constant) {
            return new Sum(Map.of(-1, constant));
        }

        Sum plus(Sum other, double times) {
            Map<Integer, Double> sum = new HashMap<>(terms);
            other.terms.forEach((unknown, weight) -> sum.merge(unknown, times * weight, Double::sum));
            return new Sum(sum);
        }
    }

    private record Touching(int low, int high, Sum gap) {}

    private final List<Sum> places = new ArrayList<>();
    private final List<Touching> contacts = new ArrayList<>();
    private final Set<List<Integer>> drawnTogether = new HashSet<>();
    private final List<Double> loads = new ArrayList<>();
    /** Each is at least zero. */
    private final List<Sum> rules = new ArrayList<>();

    private int unknowns;
    private int held;
    private Sum measured;
    private Interval extremes;

    private Sum unknown() {
        return new Sum(Map.of(unknowns++, 1.0));
    }

    void addPart() {
        places.add(places.isEmpty() ? Sum.of(0) : unknown());
        loads.add(0.0);
    }

    int contacts() {
        return contacts.size();
    }

    Sum anywhereIn(double lower, double upper) {
        return Sum.of((lower + upper) / 2).plus(within(Sum.of(upper - lower)), 1);
    }

    /** Anywhere in a zone of this width about zero. */
    Sum within(Sum width) {
        Sum stray = unknown();
        Collections.addAll(rules, width.plus(stray, 2), width.plus(stray, -2));
        return stray;
    }

    void touch(int low, Sum lowFace, int high, Sum highFace, boolean drawnClosed) {
        contacts.add(new Touching(
                low,
                high,
                places.get(high).plus(highFace, 1).plus(places.get(low), -1).plus(lowFace, -1)));
        if (drawnClosed && drawnTogether.add(List.of(low, high))) {
            load(low, 1);
            load(high, -1);
        }
    }

    private void load(int part, double force) {
        loads.set(part, loads.get(part) + force);
    }

    void measure(int first, Sum from, int second, Sum to) {
        held = first;
        measured = places.get(second).plus(to, 1).plus(places.get(first), -1).plus(from, -1);
    }

    void push(int part, int sign) {
        load(part, 100.0 * sign);
        load(held, -100.0 * sign);
    }

    /** Empty if nothing stops a part that is pushed. */
    Optional<Interval> extremes() {
        extremes = null;
        List<Integer> holding = new ArrayList<>();
        for (int closed = 0; closed < 1 << contacts.size(); closed++) {
            int set = closed;
            if (holding.stream().noneMatch(fewer -> (fewer & set) == fewer) && balances(set)) {
                holding.add(set);
            }
        }
        List<Integer> rings = IntStream.range(1, 1 << contacts.size())
                .filter(this::isRing)
                .boxed()
                .toList();
        press(rings, holding, 0, rules, null);
        return Optional.ofNullable(extremes);
    }

    private IntStream members(int set) {
        return IntStream.range(0, contacts.size()).filter(i -> (set >> i & 1) == 1);
    }

    /** True if forces at these contacts, none of them a pull, can bear the loads. */
    private boolean balances(int closed) {
        List<Sum> conditions = new ArrayList<>();
        members(closed).forEach(i -> conditions.add(new Sum(Map.of(i, 1.0))));
        for (int part = 0; part < places.size(); part++) {
            Sum net = Sum.of(loads.get(part));
            for (int i : members(closed).toArray()) {
                net = net.plus(
                        new Sum(Map.of(i, 1.0)),
                        (contacts.get(i).high() == part ? 1 : 0)
                                - (contacts.get(i).low() == part ? 1 : 0));
            }
            Collections.addAll(conditions, net, Sum.of(0).plus(net, -1));
        }
        return most(Sum.of(0), conditions).isPresent();
    }

    private boolean isRing(int set) {
        Map<Integer, Integer> next = new HashMap<>();
        if (!members(set)
                .allMatch(i -> next.put(contacts.get(i).low(), contacts.get(i).high()) == null)) {
            return false;
        }
        int start = contacts.get(members(set).findFirst().orElseThrow()).low();
        Integer at = start;
        do {
            at = next.remove(at);
        } while (at != null && at != start);
        return at != null && next.isEmpty();
    }

    /** @param overlap that of the ring pressed last, which no later one passes */
    private void press(List<Integer> rings, List<Integer> holding, int pressed, List<Sum> known, Sum overlap) {
        List<Sum> open = new ArrayList<>(known);
        members(~pressed).forEach(i -> open.add(contacts.get(i).gap()));
        for (int closed : holding.stream().map(set -> set & ~pressed).distinct().toList()) {
            List<Sum> seated = new ArrayList<>(open);
            members(closed)
                    .forEach(i -> seated.add(Sum.of(0).plus(contacts.get(i).gap(), -1)));
            most(measured, seated).ifPresent(upper -> {
                Interval found =
                        new Interval(-most(Sum.of(0).plus(measured, -1), seated).orElseThrow(), upper);
                extremes = extremes == null ? found : extremes.union(found);
            });
        }
        for (int ring : rings.stream().filter(ring -> (ring & ~pressed) != 0).toList()) {
            Sum own = Sum.of(0)
                    .plus(
                            contacts.get(members(ring & ~pressed).findFirst().orElseThrow())
                                    .gap(),
                            -1);
            List<Sum> tighter = new ArrayList<>(known);
            tighter.add(own);
            if (overlap != null) {
                tighter.add(overlap.plus(own, -1));
            }
            members(~pressed).forEach(i -> tighter.add(contacts.get(i).gap().plus(own, 1)));
            members(ring & ~pressed)
                    .forEach(i ->
                            tighter.add(Sum.of(0).plus(contacts.get(i).gap().plus(own, 1), -1)));
            if (most(own, tighter).orElse(0) > 1e-9) {
                press(rings, holding, pressed | ring, tighter, own);
            }
        }
    }

    /** Each unknown is the difference of two that are not negative. Empty if the conditions cannot all be met. */
    private OptionalDouble most(Sum objective, List<Sum> conditions) {
        try {
            return OptionalDouble.of(new SimplexSolver(1e-9, 10, 1e-11)
                    .optimize(
                            new MaxIter(100_000),
                            new LinearObjectiveFunction(
                                    row(objective), objective.terms().getOrDefault(-1, 0.0)),
                            new LinearConstraintSet(conditions.stream()
                                    .map(condition -> new LinearConstraint(
                                            row(condition),
                                            Relationship.GEQ,
                                            -condition.terms().getOrDefault(-1, 0.0)))
                                    .toList()),
                            GoalType.MAXIMIZE,
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getValue());
        } catch (NoFeasibleSolutionException e) {
            return OptionalDouble.empty();
        }
    }

    private double[] row(Sum sum) {
        double[] row = new double[2 * Math.max(unknowns, contacts.size())];
        Arrays.setAll(row, i -> sum.terms().getOrDefault(i / 2, 0.0) * (i % 2 == 0 ? 1 : -1));
        return row;
    }
}
