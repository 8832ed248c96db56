package org.tolchain.planar;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.seating.Seating;
import org.tolchain.planar.shape.Cause;
import org.tolchain.planar.shape.Variations;
import org.tolchain.planar.solver.Solution;
import org.tolchain.planar.solver.Term;

/** Finds the causes that move a mechanism's measure, and how far its plays let it float. */
final class Drives {
    /** A cause with no slope still counts if it moves the measure by this share of its range. */
    private static final double LEAST_EFFECT = 5e-4;

    private static final int CORNERS_TRIED = 4;

    private final Constraints constraints;
    private final Probe probe;
    private final List<Drive> all = new ArrayList<>();
    private final double unit;

    /** @param probe at the middles */
    Drives(Constraints constraints, Probe probe, Probe nominal, double unit) {
        this.constraints = constraints;
        this.probe = probe;
        this.unit = unit;
        Set<Term> inputs = probe.inputs();
        Map<Term, Double> halves = new LinkedHashMap<>();
        List<Variations.Variation> reached = constraints.parts.variations.all().stream()
                .filter(variation -> variation.variables().stream().anyMatch(inputs::contains))
                .toList();
        reached.forEach(variation -> variation
                .variables()
                .forEach(variable ->
                        halves.put(variable, constraints.range(variation).halfWidth())));
        double least = 1e-6 * constraints.setup.plane().precision().size();
        ToDoubleFunction<Term> step =
                variable -> halves.getOrDefault(variable, 0.0) > 0 ? 0.02 * halves.getOrDefault(variable, 0.0) : least;
        Map<Term, Double> slopes = probe.slopes(halves.keySet(), step);
        Map<Term, Double> bare = nominal.effects(
                halves.keySet().stream()
                        .filter(variable -> Double.isNaN(halves.getOrDefault(variable, 0.0)))
                        .toList(),
                step,
                true);
        for (Variations.Variation variation : reached) {
            List<Term> variables = variation.variables();
            double slope = slopes.getOrDefault(variables.get(0), 0.0);
            if (variables.size() > 1) {
                round(variation, new Point(slope, slopes.getOrDefault(variables.get(1), 0.0)));
            } else if (!bare.containsKey(variables.get(0))) {
                all.add(new Drive(variation.cause(), false, variables, List.of(1.0), plain(slope)));
            } else if (bare.getOrDefault(variables.get(0), 0.0)
                    > (probe.plays().isEmpty() ? Determinacy.LEAST_SLOPE : Determinacy.LEAST_SLOPE_WITH_PLAY)
                            * unit
                            * least) {
                all.add(new Drive(variation.cause(), false, variables, List.of(1.0), slope == 0 ? 1 : slope));
            }
        }
    }

    /** Without the dust of solving. */
    private double plain(double slope) {
        return Math.abs(slope) < 1e-7 * unit
                ? 0
                : Math.abs(slope - Math.rint(2 * slope) / 2) < 1e-11 ? Math.rint(2 * slope) / 2 : slope;
    }

    private void round(Variations.Variation variation, Point slope) {
        Point way = plain(slope.length()) == 0 ? new Point(1, 0) : slope.unit();
        way = way.times(way.x() + 1.001 * way.y() < 0 ? -1 : 1);
        all.add(new Drive(
                variation.cause(), false, variation.variables(), List.of(way.x(), way.y()), plain(slope.dot(way))));
        if (!(variation.cause() instanceof Cause.Crests)) {
            all.add(new Drive(variation.cause(), true, variation.variables(), List.of(-way.y(), way.x()), 0));
        }
    }

    private double half(Drive drive) {
        double half = constraints.setup.ranges().apply(drive.cause()).halfWidth();
        return Double.isNaN(half) ? 0 : half;
    }

    private Map<Term, Double> steps(List<Drive> drives, ToDoubleFunction<Drive> share) {
        Map<Term, Double> steps = new HashMap<>();
        drives.forEach(drive -> drive.steps(share.applyAsDouble(drive) * half(drive))
                .forEach((variable, step) -> steps.merge(variable, step, Double::sum)));
        return steps;
    }

    /** Those with a slope, and those that move the measure all the same when the others are at their limits. */
    List<Drive> counting() {
        List<Drive> level = all.stream()
                .filter(drive -> drive.slope() == 0 && half(drive) > 0)
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        List<Map<Term, Double>> trials = new ArrayList<>();
        // A cause that neither the measure nor any stop feels at a corner is common, and cheap to rule out.
        List<Drive> suspects = level.isEmpty() ? level : felt(level, random);
        for (int corner = 0; corner <= CORNERS_TRIED && !suspects.isEmpty(); corner++) {
            int reach = corner == 0 ? 0 : 1;
            Map<Drive, Double> shares = new HashMap<>();
            all.forEach(drive -> shares.put(
                    drive,
                    reach * (random.nextBoolean() ? 1 : -1) * (drive.variables().size() > 1 ? 0.7 : 1)));
            Map<Term, Double> base = steps(all, drive -> shares.getOrDefault(drive, 0.0));
            for (Drive drive : suspects) {
                for (int share = -1; share <= 1; share++) {
                    Map<Term, Double> trial = new HashMap<>(base);
                    drive.steps((share - shares.getOrDefault(drive, 0.0)) * half(drive))
                            .forEach((variable, step) -> trial.merge(variable, step, Double::sum));
                    trials.add(trial);
                }
            }
        }
        double[] effects = new double[suspects.size()];
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        for (double[] values : probe.bounds(trials)) {
            Arrays.stream(values).filter(Double::isFinite).forEach(seen);
            for (int i = 0; i < values.length; i += 3) {
                double effect = Math.max(Math.abs(values[i] - values[i + 1]), Math.abs(values[i + 2] - values[i + 1]));
                effects[i / 3 % effects.length] =
                        Math.max(effects[i / 3 % effects.length], Double.isNaN(effect) ? 0 : effect);
            }
        }
        double range = Math.max(
                Math.max(1e-6 * unit, seen.getMax() - seen.getMin()),
                2
                        * all.stream()
                                .mapToDouble(drive -> Math.abs(drive.slope()) * half(drive))
                                .sum());
        return all.stream()
                .filter(drive -> drive.slope() != 0
                        || (suspects.contains(drive) && effects[suspects.indexOf(drive)] > LEAST_EFFECT * range))
                .toList();
    }

    private List<Drive> felt(List<Drive> level, SplittableRandom random) {
        Map<Term, Double> corner = steps(all, drive -> random.nextDouble(0.3, 1) * (random.nextBoolean() ? 1 : -1));
        corner.replaceAll((variable, step) -> probe.start().of(variable) + step);
        Solution there = probe.plays().isEmpty() ? probe.start().movedTo(corner).orElse(null) : null;
        if (there == null) {
            return level;
        }
        Set<Term> felt = probe.gauge().ends().stream()
                .flatMap(end -> there.slopes(end).keySet().stream())
                .collect(toSet());
        return level.stream()
                .filter(drive -> drive.variables().stream().anyMatch(felt::contains))
                .toList();
    }

    /** For each play, the most that it lets the measure move: with each size at the limit that leaves it most room. */
    double[] widestFloats(List<Drive> drives) {
        int plays = probe.plays().size();
        double[] widest = new double[plays];
        for (double end :
                plays == 0 ? List.<Double>of() : probe.gauge().ends().size() > 1 ? List.of(0.0, 1.0) : List.of(0.5)) {
            // Sizes that must both be right for any room to open show it only where the others have opened some.
            SplittableRandom random = new SplittableRandom(2);
            List<Map<Term, Double>> corners = new ArrayList<>(List.of(Map.of()));
            IntStream.range(0, 16).forEach(i -> corners.add(steps(drives, drive -> random.nextBoolean() ? 1 : -1)));
            double[][] alone = widths(
                    drives.stream()
                            .flatMap(drive -> Stream.of(-1, 1).map(sign -> drive.steps(sign * half(drive))))
                            .toList(),
                    end);
            for (double[] widths : alone) {
                corners.add(steps(drives, drive -> {
                    double gain = widths[2 * drives.indexOf(drive) + 1] - widths[2 * drives.indexOf(drive)];
                    return Math.abs(gain) < 1e-9 ? 0 : Math.signum(gain);
                }));
            }
            double[][] tried = widths(corners, end);
            Arrays.setAll(
                    widest,
                    play -> DoubleStream.concat(Arrays.stream(tried[play]), Arrays.stream(alone[play]))
                            .reduce(widest[play], Math::max));
        }
        return Arrays.stream(widest)
                .map(width -> width * probe.gauge().factor())
                .toArray();
    }

    private double[][] widths(List<Map<Term, Double>> trials, double end) {
        double[][] widths = new double[probe.plays().size()][trials.size()];
        probe.values(
                trials, Seating.Place.BY_SHARE, 1, end, (play, row, seating) -> widths[play][row] = seating.width());
        return widths;
    }
}
