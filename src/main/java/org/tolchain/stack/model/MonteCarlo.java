package org.tolchain.stack.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Models;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.Distribution;
import org.tolchain.stats.Histogram;
import org.tolchain.stats.Sampler;
import org.tolchain.stats.Trial;

/** Simulated builds. The sampling error of a limit is half the distance between the quantiles one standard error to each side. */
public final class MonteCarlo implements StackModel {
    private static final int PILOT_BUILDS = 2048;

    @Override
    public String id() {
        return Models.SIMULATION;
    }

    @Override
    public String summary() {
        return "Simulated builds. Honours formulas, contacts that compete and any correlation, within its sampling error.";
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public boolean linearises() {
        return false;
    }

    @Override
    public Estimate estimate(Stack stack, Trial trial) {
        Sampler sampler = Stack.sampler(stack.links(), stack.correlations());
        Interval bulk = bulk(stack, sampler, trial.seed());
        double[][] moments = new double[Trial.LANES][2];
        Count total = new Count(stack, bulk, moments);
        trial.run(sampler, () -> new Count(stack, bulk, moments)).forEach(total::addAll);

        double builds = (double) trial.samples();
        double valid = builds - total.undefined;
        BadInput.unless(valid > 1, "no simulated build has a value");
        double offset = Arrays.stream(moments).mapToDouble(lane -> lane[0]).sum() / valid;
        double squares = Arrays.stream(moments).mapToDouble(lane -> lane[1]).sum();
        Distribution simulated = total.histogram.distribution(
                bulk.middle() + offset, Math.sqrt(Math.max(0, (squares - valid * offset * offset) / (valid - 1))));
        Estimate.Outside outside =
                new Estimate.Outside(total.below / builds, total.above / builds, total.undefined / builds);

        double tail = stack.settings().tail();
        double step = Math.sqrt(tail * (1 - tail) / valid);
        Estimate estimate = new Estimate(
                        new Interval(simulated.lowerLimit(tail), simulated.upperLimit(tail)),
                        simulated,
                        outside,
                        Map.of(),
                        List.of())
                .with("samples", builds)
                .with("lowerError", (simulated.lowerLimit(tail + step) - simulated.lowerLimit(tail - step)) / 2)
                .with("upperError", (simulated.upperLimit(tail - step) - simulated.upperLimit(tail + step)) / 2)
                .with(
                        "outsideError",
                        Math.max(1 / builds, Math.sqrt(outside.total() * (1 - outside.total()) / builds)));
        if (total.undefined > 0) {
            estimate = estimate.with("undefined", outside.undefined())
                    .warning(
                            "no-value",
                            stack.response().noValue() + " " + Decimals.ppm(outside.undefined())
                                    + " ppm of the builds. They count as failures, and are left out of the range.");
        }
        estimate = RareFailures.counted(estimate, stack, sampler, trial);
        return tail * valid >= 10
                ? estimate
                : estimate.warning(
                        "few-samples",
                        "Fewer than 10 simulated builds lie beyond each monte-carlo limit, so its range is too narrow. Use more samples.");
    }

    /** Where nearly all builds fall, from a short run: the histogram is finest there. */
    private static Interval bulk(Stack stack, Sampler sampler, long seed) {
        double[][] columns = new double[sampler.variables()][PILOT_BUILDS];
        double[] values = new double[PILOT_BUILDS];
        sampler.draw(new SplittableRandom(seed), columns, PILOT_BUILDS);
        stack.evaluate(columns, PILOT_BUILDS, values);
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        BadInput.unless(sorted.length > 0, "the formula has no value for almost any build");
        Interval most = new Interval(sorted[sorted.length / 100], sorted[sorted.length - 1 - sorted.length / 100]);
        return Interval.around(most.middle(), Math.max(1.5 * most.width(), 1e-9 * (1 + Math.abs(most.middle()))));
    }

    private static final class Count implements Trial.Tally {
        private final Stack stack;
        private final Requirement required;
        private final double centre;
        private final Histogram histogram;
        private final double[][] moments;
        private final double[] values = new double[Trial.BLOCK];
        private long below;
        private long above;
        private long undefined;

        /** Moments are kept by lane, so that they add in the same order on any number of threads. */
        Count(Stack stack, Interval bulk, double[][] moments) {
            this.stack = stack;
            this.moments = moments;
            required = stack.lenientRequirement();
            centre = bulk.middle();
            histogram = new Histogram(centre, bulk.halfWidth());
        }

        @Override
        public void count(int lane, double[][] columns, int rows) {
            stack.evaluate(columns, rows, values);
            double sum = 0;
            double squares = 0;
            for (int row = 0; row < rows; row++) {
                double value = values[row];
                if (!Double.isFinite(value)) {
                    undefined++;
                    continue;
                }
                histogram.add(value);
                sum += value - centre;
                squares += (value - centre) * (value - centre);
                below += value < required.lower() ? 1 : 0;
                above += value > required.upper() ? 1 : 0;
            }
            moments[lane][0] += sum;
            moments[lane][1] += squares;
        }

        void addAll(Count other) {
            histogram.addAll(other.histogram);
            below += other.below;
            above += other.above;
            undefined += other.undefined;
        }
    }
}
