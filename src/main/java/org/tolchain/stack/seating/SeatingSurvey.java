package org.tolchain.stack.seating;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.StorelessCovariance;
import org.tolchain.stack.Stack;
import org.tolchain.stats.Sampler;
import org.tolchain.stats.Trial;

/** What a short, seeded run of builds shows of a {@link SeatedSum}: which contacts close, and which links matter. */
public final class SeatingSurvey {
    /** A share is good to 0.3 points at worst, and a link's part of the variance to about one. */
    private static final int BLOCKS = 64;

    private final SeatedSum response;
    private final Stack stack;

    /**
     * Shares of the builds.
     *
     * @param closes for each loop, for each stop
     * @param pressed for each loop, for each stop
     * @param wedged by the place of its link, for each leeway that had less than no room
     */
    public record Contacts(List<List<Double>> closes, List<List<Double>> pressed, Map<Integer, Double> wedged) {}

    public SeatingSurvey(SeatedSum response, Stack stack) {
        this.response = response;
        this.stack = stack;
    }

    private void run(Consumer<double[][]> block) {
        Sampler sampler = Stack.sampler(stack.links(), stack.correlations());
        SplittableRandom random = new SplittableRandom(1);
        double[][] columns = new double[sampler.variables()][Trial.BLOCK];
        for (int i = 0; i < BLOCKS; i++) {
            sampler.draw(random, columns, Trial.BLOCK);
            block.accept(columns);
        }
    }

    public Contacts contacts() {
        List<LoopSeating> seatings =
                response.loops().stream().map(LoopSeating::new).toList();
        double[][] closes = response.loops().stream()
                .map(loop -> new double[loop.stops().size()])
                .toArray(double[][]::new);
        double[][] pressed = Arrays.stream(closes).map(double[]::clone).toArray(double[][]::new);
        Map<Integer, Double> wedged = new HashMap<>();
        double[] draws = new double[stack.links().size()];
        double[] values = new double[draws.length];
        double each = 1.0 / (BLOCKS * Trial.BLOCK);
        run(columns -> {
            for (int row = 0; row < Trial.BLOCK; row++) {
                response.build(columns, row, draws, values);
                for (Leeway leeway : response.leeways()) {
                    if (leeway.width().at(values) < -LoopSeating.CLOSED) {
                        wedged.merge(leeway.link(), each, Double::sum);
                    }
                }
                for (int i = 0; i < closes.length; i++) {
                    LoopSeating seated = seatings.get(i).seat(values);
                    for (int stop = 0; stop < closes[i].length; stop++) {
                        closes[i][stop] += seated.holds(stop) ? each : 0;
                        pressed[i][stop] += seated.isPressed(stop) ? each : 0;
                    }
                }
            }
        });
        return new Contacts(boxed(closes), boxed(pressed), wedged);
    }

    private static List<List<Double>> boxed(double[][] shares) {
        return Arrays.stream(shares)
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }

    /**
     * By each link's covariance with the value, which weighs its slope by how often its contact closes. What no size
     * accounts for is the float's, if there is one.
     */
    double[] variances() {
        int count = stack.links().size();
        List<StorelessCovariance> pairs =
                Stream.generate(() -> new StorelessCovariance(2)).limit(count).toList();
        double[] results = new double[Trial.BLOCK];
        double[] draws = new double[count];
        double[] values = new double[count];
        double[] pair = new double[2];
        run(columns -> {
            response.evaluate(stack, columns, Trial.BLOCK, results);
            for (int row = 0; row < Trial.BLOCK; row++) {
                response.build(columns, row, draws, values);
                pair[0] = results[row];
                for (int link = 0; link < count; link++) {
                    pair[1] = values[link];
                    pairs.get(link).increment(pair);
                }
            }
        });
        double[] parts = pairs.stream()
                .mapToDouble(both -> both.getCovariance(1, 1) < 1e-24
                        ? 0
                        : Math.pow(both.getCovariance(0, 1), 2) / both.getCovariance(1, 1))
                .toArray();
        // A bonus and its zone move as one, so each seems to account for both.
        for (Leeway leeway : response.leeways()) {
            if (leeway.draw() != leeway.link()) {
                double own = leeway.widest() / 2 / (leeway.widest() / 2 + leeway.drawWidth());
                parts[leeway.link()] = own * parts[leeway.draw()];
                parts[leeway.draw()] *= 1 - own;
            }
        }
        int[] floats = response.loops().stream()
                .mapToInt(ContactLoop::floatLink)
                .filter(link -> link >= 0)
                .toArray();
        double unexplained = Math.max(
                0, pairs.get(0).getCovariance(0, 0) - Arrays.stream(parts).sum());
        Arrays.stream(floats).forEach(link -> parts[link] += unexplained / floats.length);
        return parts;
    }
}
