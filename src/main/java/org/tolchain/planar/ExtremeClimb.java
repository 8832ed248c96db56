package org.tolchain.planar;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Interval;
import org.tolchain.stack.Stack;

/**
 * Searches the box of the links' limits for an extreme, which may lie inside it. From the corner that the slopes point to,
 * and from some others, it moves each link to its best place until none gains. Every value is one that parts reach; with
 * tolerances small beside the parts the measure is nearly linear, and no better one is left.
 */
final class ExtremeClimb {
    interface Evaluation {
        void of(double[][] columns, int rows, double[] values);
    }

    private static final double[] GRID = {-1, -0.5, 0, 0.5, 1};
    private static final int MOST_ROUNDS = 200;
    private static final double FINEST = 1e-5;

    private final Stack stack;
    private final List<Interval> box;
    private final List<PlanarResponse.RoundZone> zones;
    private final int sign;
    private final Evaluation evaluation;
    private final int links;
    private boolean hasHoles;

    /** Each link from −1 to 1, and the value there times the sign. */
    @SuppressWarnings("ArrayRecordComponent") // Read in inner loops, and never compared.
    private record Place(double[] shares, double height) {}

    ExtremeClimb(Stack stack, List<PlanarResponse.RoundZone> zones, int sign, Evaluation evaluation) {
        this.stack = stack;
        this.zones = zones;
        this.sign = sign;
        this.evaluation = evaluation;
        box = stack.links().stream().map(stack::basis).toList();
        links = box.size();
    }

    /** @param kinked true if the measure has corners, on either side of which there may be a peak */
    PlanarExtreme best(boolean kinked) {
        List<double[]> starts = new ArrayList<>(List.of(
                stack.links().stream()
                        .mapToDouble(link -> sign * Math.signum(link.sensitivity()))
                        .toArray(),
                new double[links]));
        boolean doubtful = kinked || stack.links().stream().anyMatch(link -> link.sensitivity() == 0);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < (doubtful ? 126 : 14); i++) {
            double[] guided = starts.get(0);
            boolean free = i % 2 == 0;
            starts.add(IntStream.range(0, links)
                    .mapToDouble(link -> free || guided[link] == 0 ? (random.nextBoolean() ? 1 : -1) : guided[link])
                    .toArray());
        }
        List<Place> tried = at(starts);
        Place best = Stream.concat(
                        Stream.of(tried.get(0)),
                        tried.stream()
                                .skip(1)
                                .sorted(comparingDouble(place -> -place.height()))
                                .limit(doubtful ? Math.max(2, Math.min(8, 120 / links)) : links > 100 ? 0 : 1))
                .filter(start -> Double.isFinite(start.height()))
                .map(this::climb)
                .max(comparingDouble(Place::height))
                .orElseThrow(() -> new BadInput("the parts cannot be put together"));
        return new PlanarExtreme(
                sign * best.height(),
                Arrays.stream(sizes(best.shares())).boxed().toList(),
                hasHoles);
    }

    private Place climb(Place start) {
        Place here = start;
        double step = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Place next = better(here, step);
            if (next.height() > here.height() + noise(here)) {
                here = next;
            } else if (step == 0 || step > FINEST) {
                boolean inside = Arrays.stream(here.shares()).anyMatch(share -> Math.abs(share) < 1);
                if (step > 0 && step < 0.01 && !inside) {
                    break;
                }
                step = step == 0 ? 0.2 : step / 5;
            } else {
                break;
            }
        }
        return here;
    }

    private static double noise(Place place) {
        return 1e-13 * (1 + Math.abs(place.height()));
    }

    /** The best of moving one link, and of moving all that gain at once: over the whole grid, or else by a step. */
    private Place better(Place here, double step) {
        List<double[]> moves = new ArrayList<>();
        List<Integer> moved = new ArrayList<>();
        for (int link = 0; link < links; link++) {
            double now = here.shares()[link];
            for (double share : step == 0 ? GRID : new double[] {now - step, now + step}) {
                if (Math.abs(share) <= 1 + step
                        && Math.max(-1, Math.min(1, share)) != now
                        && box.get(link).width() > 0) {
                    double[] shares = here.shares().clone();
                    shares[link] = Math.max(-1, Math.min(1, share));
                    moves.add(shares);
                    moved.add(link);
                }
            }
        }
        List<Place> singles = at(moves);
        double[] together = here.shares().clone();
        double[] gains = new double[links];
        for (int i = 0; i < singles.size(); i++) {
            int link = moved.get(i);
            if (singles.get(i).height() - here.height() > Math.max(noise(here), gains[link])) {
                gains[link] = singles.get(i).height() - here.height();
                together[link] = singles.get(i).shares()[link];
            }
        }
        // Moves that gain alone may spoil each other, so the better half of them is tried too, and the better half of
        // that.
        List<double[]> several = new ArrayList<>(List.of(together));
        List<Integer> gaining = IntStream.range(0, links)
                .filter(link -> gains[link] > 0)
                .boxed()
                .sorted(comparingDouble(link -> -gains[link]))
                .toList();
        for (int count = gaining.size() / 2; count > 1; count /= 2) {
            double[] shares = here.shares().clone();
            gaining.subList(0, count).forEach(link -> shares[link] = together[link]);
            several.add(shares);
        }
        return Stream.concat(at(several).stream(), singles.stream())
                .max(comparingDouble(Place::height))
                .orElseThrow();
    }

    private double[] sizes(double[] shares) {
        double[] inside = shares.clone();
        zones.forEach(zone -> inside[zone.across()] *= Math.sqrt(1 - shares[zone.along()] * shares[zone.along()]));
        return IntStream.range(0, links)
                .mapToDouble(link ->
                        box.get(link).middle() + inside[link] * box.get(link).halfWidth())
                .toArray();
    }

    private List<Place> at(List<double[]> places) {
        double[][] columns = new double[links][places.size()];
        for (int row = 0; row < places.size(); row++) {
            double[] sizes = sizes(places.get(row));
            for (int link = 0; link < links; link++) {
                columns[link][row] = sizes[link];
            }
        }
        double[] values = new double[places.size()];
        evaluation.of(columns, values.length, values);
        hasHoles |= Arrays.stream(values).anyMatch(Double::isNaN);
        return IntStream.range(0, values.length)
                .mapToObj(row -> new Place(
                        places.get(row), Double.isNaN(values[row]) ? Double.NEGATIVE_INFINITY : sign * values[row]))
                .toList();
    }
}
