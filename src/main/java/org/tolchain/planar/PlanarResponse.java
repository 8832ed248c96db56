package org.tolchain.planar;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.planar.outline.Joint;
import org.tolchain.planar.seating.Seating;
import org.tolchain.planar.solver.Term;
import org.tolchain.size.Interval;
import org.tolchain.stack.Correlation;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Link;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Response;
import org.tolchain.stack.Settings;
import org.tolchain.stack.Stack;
import org.tolchain.stack.seating.Leeway;
import org.tolchain.stack.seating.LinearForm;
import org.tolchain.stack.seating.SeatedSum;

/** The response of parts that are made, put together in the plane, and measured. */
public final class PlanarResponse implements Response {
    /** Two links that are the parts of one round zone, so that they cannot both be at their limits. */
    public record RoundZone(int along, int across) {}

    /** How a joint fares over many builds. */
    public record Share(Joint joint, double closes, double pressed) {}

    private static final int SURVEYED = 2048;

    private final Mechanism mechanism;
    private final List<LinearForm> amounts;
    private final List<Leeway> leeways;
    private final List<Integer> floatLinks;
    private final List<RoundZone> zones;
    private final List<Term> varying;
    private final Queue<Builds> idle = new ConcurrentLinkedQueue<>();

    /**
     * The links are known by their places in the stack.
     *
     * @param amounts for each of the mechanism's drives, how much of it a build has
     * @param floatLinks for each of its floats, the link that says where in the play a build lies
     */
    public PlanarResponse(
            Mechanism mechanism,
            List<LinearForm> amounts,
            List<Leeway> leeways,
            List<Integer> floatLinks,
            List<RoundZone> zones) {
        this.mechanism = mechanism;
        this.amounts = amounts;
        this.leeways = leeways;
        this.floatLinks = floatLinks;
        this.zones = zones;
        varying = mechanism.drives().stream()
                .filter(drive -> !amounts.get(mechanism.drives().indexOf(drive)).equals(LinearForm.ZERO))
                .flatMap(drive -> drive.variables().stream())
                .distinct()
                .toList();
    }

    /** The stack of these links, which have their slopes. */
    public Stack stack(List<Link> links, Requirement requirement, Settings settings, List<Correlation> correlations) {
        double linear = links.stream()
                .mapToDouble(link -> link.sensitivity() * link.limits().middle())
                .sum();
        return new Stack(links, requirement, settings, correlations, mechanism.probe.middle() - linear, this);
    }

    @Override
    public void evaluate(Stack stack, double[][] columns, int rows, double[] values) {
        evaluate(stack, columns, rows, Seating.Place.BY_CHANCE, 0.5, values, (play, row, seating) -> {});
    }

    void evaluate(
            Stack stack,
            double[][] draws,
            int rows,
            Seating.Place place,
            double end,
            double[] values,
            Builds.Watcher watcher) {
        Builds builds = idle.poll();
        if (builds == null) {
            builds = new Builds(
                    mechanism.probe.start(), mechanism.probe.gauge(), mechanism.probe.plays(), varying, Builds.BATCH);
            Stream.of(builds.shares).forEach(shares -> Arrays.fill(shares, 0.5));
        }
        builds.watcher = watcher;
        double[][] columns = leeways.isEmpty() ? draws : withLeeways(stack, draws, rows);
        for (int first = 0; first < rows; first += Builds.BATCH) {
            int count = Math.min(Builds.BATCH, rows - first);
            for (Term variable : varying) {
                Arrays.fill(builds.batch.column(variable), 0);
            }
            for (int i = 0; i < amounts.size(); i++) {
                Drive drive = mechanism.drives().get(i);
                for (int j = 0; j < drive.variables().size(); j++) {
                    amounts.get(i)
                            .add(
                                    columns,
                                    first,
                                    count,
                                    drive.way().get(j),
                                    builds.batch.column(drive.variables().get(j)));
                }
            }
            for (int i = 0; i < floatLinks.size(); i++) {
                Mechanism.Floating floating = mechanism.floats().get(i);
                for (int row = 0; row < count; row++) {
                    builds.shares[floating.play()][row] =
                            0.5 + columns[floatLinks.get(i)][first + row] / floating.widest();
                }
            }
            builds.measure(count, place, end, values, first);
        }
        idle.add(builds);
    }

    private double[][] withLeeways(Stack stack, double[][] draws, int rows) {
        int links = stack.links().size();
        double[][] columns = Arrays.copyOf(draws, links);
        leeways.forEach(leeway -> columns[leeway.link()] = new double[rows]);
        double[] drawn = new double[links];
        double[] values = new double[links];
        for (int row = 0; row < rows; row++) {
            for (int link = 0; link < links; link++) {
                drawn[link] = draws[link][row];
            }
            Leeway.apply(leeways, drawn, values);
            for (Leeway leeway : leeways) {
                columns[leeway.link()][row] = values[leeway.link()];
            }
        }
        return columns;
    }

    @Override
    public double nominal(Stack stack) {
        return mechanism.nominal();
    }

    /** The greatest build if {@code sign} is 1, and the least if it is −1. */
    public PlanarExtreme extreme(Stack stack, int sign) {
        boolean twoEnds = mechanism.probe.gauge().ends().size() > 1;
        PlanarExtreme found = DoubleStream.of(0.5, 0, 1)
                .limit(twoEnds && !floatLinks.isEmpty() ? 3 : 1)
                .mapToObj(end -> new ExtremeClimb(
                                stack,
                                zones,
                                sign,
                                (columns, rows, values) -> evaluate(
                                        stack,
                                        columns,
                                        rows,
                                        Seating.Place.BY_SHARE,
                                        end,
                                        values,
                                        (play, row, seating) -> {}))
                        .best(twoEnds || mechanism.seats()))
                .max(comparingDouble(each -> sign * each.value()))
                .orElseThrow();
        double[] values = new double[stack.links().size()];
        Leeway.apply(
                leeways, found.sizes().stream().mapToDouble(Double::doubleValue).toArray(), values);
        return new PlanarExtreme(
                Math.rint(found.value() * 1e10) / 1e10 + 0.0,
                Arrays.stream(values).boxed().toList(),
                found.hasHoles());
    }

    /** How far each drive is from its nominal in a build whose links have these values. */
    public Map<Drive, Double> deviations(double[] values) {
        return IntStream.range(0, amounts.size())
                .filter(i -> !amounts.get(i).equals(LinearForm.ZERO))
                .boxed()
                .collect(toMap(
                        mechanism.drives()::get,
                        i -> amounts.get(i).at(values)
                                - mechanism
                                        .setup()
                                        .ranges()
                                        .apply(mechanism.drives().get(i).cause())
                                        .nominal()));
    }

    @Override
    public Estimate worstCase(Stack stack) {
        PlanarExtreme least = extreme(stack, -1);
        PlanarExtreme most = extreme(stack, 1);
        Estimate estimate = Estimate.of(new Interval(least.value(), most.value()));
        return least.hasHoles() || most.hasHoles()
                ? estimate.warning(
                        "no-value",
                        "Some parts within their limits cannot be put together; the worst case covers the others.")
                : estimate;
    }

    @Override
    public Optional<String> nonlinearity() {
        return Optional.of("the assembly in the plane");
    }

    @Override
    public String noValue() {
        return "The parts cannot be put together in";
    }

    /** Where the slopes say little, each link's part is Jansen's total effect: half the mean square change on drawing it anew. */
    @Override
    public double[] variances(Stack stack) {
        List<Link> links = stack.links();
        boolean smooth = !mechanism.seats() && mechanism.probe.gauge().ends().size() == 1;
        if (smooth && floatLinks.isEmpty() && links.stream().allMatch(link -> link.sensitivity() != 0)) {
            return new SeatedSum(SeatedSum.of(links).sum(), leeways, List.of()).variances(stack);
        }
        double[][] builds = draws(stack, 1);
        double[][] others = draws(stack, 2);
        double[] values = new double[SURVEYED];
        double[] changed = new double[SURVEYED];
        evaluate(stack, builds, SURVEYED, Seating.Place.BY_SHARE, 0.5, values, (play, row, seating) -> {});
        double[] simulated = IntStream.range(0, links.size())
                .mapToDouble(link -> {
                    double[][] one = builds.clone();
                    one[link] = others[link];
                    evaluate(stack, one, SURVEYED, Seating.Place.BY_SHARE, 0.5, changed, (play, row, seating) -> {});
                    return IntStream.range(0, SURVEYED)
                            .mapToDouble(row -> Math.pow(changed[row] - values[row], 2) / 2)
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0);
                })
                .toArray();
        double curved = IntStream.range(0, links.size())
                .filter(link -> links.get(link).sensitivity() == 0)
                .mapToDouble(link -> simulated[link])
                .sum();
        return smooth
                        && floatLinks.isEmpty()
                        && curved < 0.01 * Arrays.stream(simulated).sum()
                ? new SeatedSum(SeatedSum.of(links).sum(), leeways, List.of()).variances(stack)
                : simulated;
    }

    private static double[][] draws(Stack stack, long seed) {
        double[][] columns = new double[stack.links().size()][SURVEYED];
        Stack.sampler(stack.links(), stack.correlations()).draw(new SplittableRandom(seed), columns, SURVEYED);
        return columns;
    }

    /** For each joint in a play, the share of builds in which it bears, and the share in which it has to be pressed. */
    public List<Share> shares(Stack stack) {
        List<Plays.Found> plays = mechanism.probe.plays();
        Map<Joint, int[]> counts = new LinkedHashMap<>();
        if (!plays.isEmpty()) {
            evaluate(
                    stack,
                    draws(stack, 1),
                    SURVEYED,
                    Seating.Place.BY_CHANCE,
                    0.5,
                    new double[SURVEYED],
                    (play, row, seating) -> {
                        List<Joint> joints = plays.get(play).joints();
                        for (int stop = 0; stop < joints.size(); stop++) {
                            // The two ends of a face are neighbours.
                            int last = stop + 1 < joints.size()
                                            && joints.get(stop + 1).equals(joints.get(stop))
                                    ? stop + 1
                                    : stop;
                            int[] count = counts.computeIfAbsent(joints.get(stop), joint -> new int[2]);
                            count[0] += seating.closes(stop) || seating.closes(last) ? 1 : 0;
                            count[1] += seating.isPressed(stop) || seating.isPressed(last) ? 1 : 0;
                            stop = last;
                        }
                    });
        }
        return counts.entrySet().stream()
                .map(joint -> new Share(
                        joint.getKey(),
                        joint.getValue()[0] / (double) SURVEYED,
                        joint.getValue()[1] / (double) SURVEYED))
                .toList();
    }
}
