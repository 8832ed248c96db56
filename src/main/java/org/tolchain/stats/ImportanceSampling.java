package org.tolchain.stats;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Counts failures that are too rare for a plain simulation to see. Each size is drawn through its normal score. The
 * cross-entropy method (Rubinstein, 1999) moves a mixture of unit normals, level by level, to where builds fail; a
 * mixture, since they may fail in more ways than one. Each build then counts by how much likelier that made it.
 */
public final class ImportanceSampling {
    /** How far each build is from failing: negative if it fails, NaN if it has no value. Called on several threads. */
    public interface Margin {
        void of(double[][] columns, int rows, double[] margins);
    }

    /** The shares of builds that fail and that have no value, and the standard error of the first. */
    public record Count(double failing, double undefined, double error) {}

    private static final int CENTRES = 12;
    private static final int BUILDS_A_LEVEL = 8 * Trial.BLOCK;
    private static final int MOST_LEVELS = 25;

    /** Rarer than this counts as never. */
    private static final double RAREST = 1e-16;

    @SuppressWarnings("ArrayRecordComponent") // Read in inner loops, and never compared.
    private record Build(double[] scores, double weight, double margin) {}

    private final Sampler.ByScores sizes;
    private final Margin margin;
    private final int variables;
    private double[][] centres;
    private double[] shares = {1};

    private ImportanceSampling(Sampler.ByScores sizes, int variables, Margin margin) {
        this.sizes = sizes;
        this.margin = margin;
        this.variables = variables;
        centres = new double[1][variables];
    }

    /** With a quarter of the trial's builds. Empty for sizes that were measured together, which have no scores. */
    public static Optional<Count> of(Sampler sampler, Margin margin, Trial trial) {
        return sampler.byScores().map(sizes -> new ImportanceSampling(sizes, sampler.variables(), margin).count(trial));
    }

    private Count count(Trial trial) {
        SplittableRandom random = new SplittableRandom(trial.seed());
        for (int level = 0, arrived = 0; arrived < 2; level++) {
            List<Build> builds = draw(random, BUILDS_A_LEVEL, trial).stream()
                    .filter(build -> !Double.isNaN(build.margin()))
                    .sorted(comparingDouble(Build::margin))
                    .toList();
            int failing =
                    (int) builds.stream().takeWhile(build -> build.margin() < 0).count();
            List<Build> nearest = builds.subList(0, Math.max(failing, builds.size() / 10));
            if (level == MOST_LEVELS
                    || nearest.stream().mapToDouble(Build::weight).sum() < RAREST * BUILDS_A_LEVEL) {
                return new Count(0, 0, 0);
            }
            arrived += failing >= nearest.size() || level >= MOST_LEVELS - 2 ? 1 : 0;
            fit(failing > 40 && level >= MOST_LEVELS - 2 ? builds.subList(0, failing) : nearest, random);
        }
        int each = (int) Math.min(1 << 14, trial.samples() / 4 / Trial.LANES);
        List<double[]> lanes = Stream.generate(random::split).limit(Trial.LANES).toList().parallelStream()
                .map(generator -> {
                    double[] sums = new double[3];
                    for (Build build : draw(generator, each, trial)) {
                        sums[0] += build.margin() < 0 ? build.weight() : 0;
                        sums[1] += build.margin() < 0 ? build.weight() * build.weight() : 0;
                        sums[2] += Double.isNaN(build.margin()) ? build.weight() : 0;
                    }
                    return sums;
                })
                .toList();
        double builds = (double) each * Trial.LANES;
        IntToDoubleFunction mean =
                which -> lanes.stream().mapToDouble(sums -> sums[which]).sum() / builds;
        double failing = mean.applyAsDouble(0);
        return new Count(
                failing,
                mean.applyAsDouble(2),
                Math.sqrt(Math.max(0, mean.applyAsDouble(1) - failing * failing) / builds));
    }

    private List<Build> draw(SplittableRandom random, int count, Trial trial) {
        List<Build> builds = new ArrayList<>(count);
        double[][] columns = new double[variables][Trial.BLOCK];
        double[] margins = new double[Trial.BLOCK];
        for (int done = 0; done < count; done += Trial.BLOCK) {
            double[][] scores = new double[Math.min(Trial.BLOCK, count - done)][variables];
            for (int row = 0; row < scores.length; row++) {
                int centre = 0;
                for (double left = random.nextDouble() - shares[0]; left > 0 && centre + 1 < shares.length; centre++) {
                    left -= shares[centre + 1];
                }
                for (int i = 0; i < variables; i++) {
                    scores[row][i] = centres[centre][i] + random.nextGaussian();
                }
                sizes.fill(scores[row], columns, row);
            }
            margin.of(columns, scores.length, margins);
            for (int row = 0; row < scores.length; row++) {
                builds.add(new Build(
                        scores[row], 1 / Arrays.stream(odds(scores[row])).sum(), margins[row]));
            }
            if (!trial.progress().reached(1)) {
                throw new CancellationException();
            }
        }
        return builds;
    }

    /** For each centre, its part of the mixture's density over the true one. */
    private double[] odds(double[] scores) {
        double[] odds = new double[centres.length];
        for (int k = 0; k < odds.length; k++) {
            double power = 0;
            for (int i = 0; i < variables; i++) {
                power += centres[k][i] * (scores[i] - centres[k][i] / 2);
            }
            odds[k] = shares[k] * Math.exp(power);
        }
        return odds;
    }

    /** Expectation and maximisation, from centres among the builds. */
    private void fit(List<Build> builds, SplittableRandom random) {
        if (centres.length == 1) {
            centres = Stream.generate(() ->
                            builds.get(random.nextInt(builds.size())).scores().clone())
                    .limit(CENTRES)
                    .toArray(double[][]::new);
            shares = DoubleStream.generate(() -> 1.0 / CENTRES).limit(CENTRES).toArray();
        }
        for (int round = 0; round < 4; round++) {
            double[][] sums = new double[CENTRES][variables];
            double[] weights = new double[CENTRES];
            double[] squares = new double[CENTRES];
            for (Build build : builds) {
                double[] odds = odds(build.scores());
                double all = Arrays.stream(odds).sum();
                for (int k = 0; k < CENTRES; k++) {
                    double weight = build.weight() * odds[k] / all;
                    weights[k] += weight;
                    squares[k] += weight * weight;
                    for (int i = 0; i < variables; i++) {
                        sums[k][i] += weight * build.scores()[i];
                    }
                }
            }
            double total = Arrays.stream(weights).sum();
            for (int k = 0; k < CENTRES; k++) {
                // What is within the noise of so few builds is left at 0, or many sizes would drown the few that
                // matter.
                double noise = Math.min(0.5, 1.5 * Math.sqrt(squares[k]) / weights[k]);
                for (int i = 0; weights[k] > 0 && i < variables; i++) {
                    centres[k][i] = Math.abs(sums[k][i] / weights[k]) < noise ? 0 : sums[k][i] / weights[k];
                }
                shares[k] = 0.2 / CENTRES + 0.8 * weights[k] / total;
            }
        }
    }
}
