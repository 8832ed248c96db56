package org.tolchain.planar;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tolchain.planar.seating.Seating;
import org.tolchain.planar.solver.Solution;
import org.tolchain.planar.solver.Term;

/** Tries what a mechanism does with some of its inputs moved. */
record Probe(Solution start, Builds.Gauge gauge, List<Plays.Found> plays) {
    /** For each trial, which gives steps from the start, the measure with all that floats at this share of its play. */
    double[] values(
            List<Map<Term, Double>> trials, Seating.Place place, double share, double end, Builds.Watcher watcher) {
        double[] values = new double[trials.size()];
        for (int first = 0; first < trials.size(); first += Builds.BATCH) {
            List<Map<Term, Double>> some = trials.subList(first, Math.min(trials.size(), first + Builds.BATCH));
            Set<Term> varying =
                    some.stream().flatMap(trial -> trial.keySet().stream()).collect(toSet());
            Builds builds = new Builds(start, gauge, plays, varying, some.size());
            int before = first;
            builds.watcher = (play, row, seating) -> watcher.seated(play, before + row, seating);
            Stream.of(builds.shares).forEach(shares -> Arrays.fill(shares, share));
            for (int row = 0; row < some.size(); row++) {
                for (Map.Entry<Term, Double> step : some.get(row).entrySet()) {
                    builds.batch.column(step.getKey())[row] += step.getValue();
                }
            }
            builds.measure(some.size(), place, end, values, first);
        }
        return values;
    }

    double[] middles(List<Map<Term, Double>> trials) {
        return values(trials, Seating.Place.MIDDLE, 0.5, 0.5, (play, row, seating) -> {});
    }

    double middle() {
        return middles(List.of(Map.of()))[0];
    }

    /** The values at each end of the play, or the one value where there is none. */
    List<double[]> bounds(List<Map<Term, Double>> trials) {
        return DoubleStream.of(0, 1)
                .limit(plays.isEmpty() ? 1 : 2)
                .mapToObj(share -> values(trials, Seating.Place.BY_SHARE, share, 0.5, (play, row, seating) -> {}))
                .toList();
    }

    /** For each input, the most that a step either way changes the measure: at the ends of the play, or else in its middle. */
    Map<Term, Double> effects(Collection<Term> inputs, ToDoubleFunction<Term> step, boolean atEnds) {
        List<Map<Term, Double>> trials = new ArrayList<>(List.of(Map.of()));
        inputs.forEach(input ->
                DoubleStream.of(-1, 1).forEach(sign -> trials.add(Map.of(input, sign * step.applyAsDouble(input)))));
        Map<Term, Double> effects = new LinkedHashMap<>();
        for (double[] values :
                inputs.isEmpty() ? List.<double[]>of() : atEnds ? bounds(trials) : List.of(middles(trials))) {
            for (int i = 1; i < values.length; i++) {
                double change = Math.abs(values[i] - values[0]);
                effects.merge(trials.get(i).keySet().iterator().next(), Double.isNaN(change) ? 0 : change, Math::max);
            }
        }
        return effects;
    }

    /**
     * The measure's slope in each input. Where contacts compete it has a kink, and the slope is the mean of the two sides'.
     * A gap between parallel faces likewise has that of its middle.
     */
    Map<Term, Double> slopes(Collection<Term> inputs, ToDoubleFunction<Term> step) {
        Map<Term, Double> slopes = new LinkedHashMap<>();
        if (plays.isEmpty()) {
            double least = gauge.ends().stream().mapToDouble(start::of).min().orElseThrow();
            List<Term> ends = gauge.ends().stream()
                    .filter(end -> start.of(end) < least + 1e-7)
                    .toList();
            Set<Term> asked = new HashSet<>(inputs);
            ends.forEach(end -> start.slopes(end)
                    .forEach((input, slope) -> slopes.merge(input, gauge.factor() * slope / ends.size(), Double::sum)));
            slopes.keySet().retainAll(asked);
            return slopes;
        }
        double[] values = middles(inputs.stream()
                .flatMap(input -> Stream.of(-1, 1).map(sign -> Map.of(input, sign * step.applyAsDouble(input))))
                .toList());
        int i = 0;
        for (Term input : inputs) {
            double slope = (values[i + 1] - values[i]) / (2 * step.applyAsDouble(input));
            slopes.put(input, Double.isNaN(slope) ? 0 : Math.rint(slope * 1e5) / 1e5);
            i += 2;
        }
        return slopes;
    }

    /** The inputs that the measure or a stop is worked out from. */
    Set<Term> inputs() {
        return start.program()
                .inputsOf(Stream.concat(
                                gauge.ends().stream(),
                                plays.stream().flatMap(found -> found.play().terms()))
                        .toList());
    }
}
