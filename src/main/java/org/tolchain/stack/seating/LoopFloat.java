package org.tolchain.stack.seating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tolchain.size.Interval;

/**
 * The play that is left in a {@link ContactLoop} once it is seated. Not for two threads.
 *
 * <p>Parts that closed contacts join move as one body. Every way in which the bodies can sit is as likely as any other.
 * With more than two bodies that is drawn by Gibbs sampling, in which the bodies that have least play between them
 * also move together.
 */
final class LoopFloat {
    private final ContactLoop loop;
    private final int[] body;
    private final int[] leader;
    private int bodies;
    /** How far one body can move along the line while another is held. */
    private double[][] reach = new double[0][];

    LoopFloat(ContactLoop loop) {
        this.loop = loop;
        body = new int[loop.parts()];
        leader = new int[loop.parts()];
    }

    /** Where the exit can lie. */
    Interval range(LoopSeating seated) {
        join(seated);
        double place = seated.place(loop.exit());
        int exit = body[loop.exit()];
        if (exit == 0) {
            return new Interval(place, place);
        }
        measure(seated);
        return new Interval(place - reach[0][exit], place + reach[exit][0]);
    }

    /** @param share where in its play a lone floating body lies, from 0 to 1; NaN to have that drawn too */
    double draw(LoopSeating seated, double share) {
        Interval range = range(seated);
        if (range.width() <= LoopSeating.CLOSED) {
            return range.lower();
        }
        if (bodies == 2 && !Double.isNaN(share)) {
            return range.lower() + share * range.width();
        }
        // The build's own figures seed the draw, so the answer does not depend on threads.
        SplittableRandom random = new SplittableRandom(Double.doubleToLongBits(share) * 31
                + Double.doubleToLongBits(range.lower()) * 17
                + Double.doubleToLongBits(range.upper()));
        double[] shift = oneByOne(random);
        List<boolean[]> moves = moves();
        for (int sweep = 0; bodies > 2 && sweep < 8 + 2 * bodies; sweep++) {
            moves.forEach(moving -> move(seated, moving, shift, random));
        }
        return seated.place(loop.exit()) + shift[body[loop.exit()]] - shift[0];
    }

    private void join(LoopSeating seated) {
        Arrays.setAll(leader, part -> part);
        for (int stop = 0; stop < loop.stops().size(); stop++) {
            if (seated.holds(stop)) {
                int a = root(loop.stops().get(stop).low());
                int b = root(loop.stops().get(stop).high());
                leader[Math.max(a, b)] = Math.min(a, b);
            }
        }
        bodies = 0;
        for (int part = 0; part < body.length; part++) {
            body[part] = leader[part] == part ? bodies++ : body[leader[part]];
        }
    }

    private int root(int part) {
        return leader[part] == part ? part : root(leader[part]);
    }

    /** Floyd and Warshall's method. */
    private void measure(LoopSeating seated) {
        if (reach.length < bodies) {
            reach = new double[bodies][bodies];
        }
        for (int a = 0; a < bodies; a++) {
            Arrays.fill(reach[a], Double.POSITIVE_INFINITY);
            reach[a][a] = 0;
        }
        for (int i = 0; i < loop.stops().size(); i++) {
            ContactLoop.Stop stop = loop.stops().get(i);
            double[] row = reach[body[stop.low()]];
            row[body[stop.high()]] = Math.min(row[body[stop.high()]], Math.max(0, seated.gap(i)));
        }
        for (int via = 0; via < bodies; via++) {
            for (int a = 0; a < bodies; a++) {
                for (int b = 0; b < bodies; b++) {
                    reach[a][b] = Math.min(reach[a][b], reach[a][via] + reach[via][b]);
                }
            }
        }
    }

    /** A start from which no body is wedged: each in turn, anywhere that those before it allow. */
    private double[] oneByOne(SplittableRandom random) {
        double[] shift = new double[bodies];
        for (int a = 1; a < bodies; a++) {
            double least = Double.NEGATIVE_INFINITY;
            double most = Double.POSITIVE_INFINITY;
            for (int b = 0; b < a; b++) {
                least = Math.max(least, shift[b] - reach[b][a]);
                most = Math.min(most, shift[b] + reach[a][b]);
            }
            shift[a] = between(least, most, random);
        }
        return shift;
    }

    /** Each body alone, and the clusters that form as the two with least play between them are joined again and again. */
    private List<boolean[]> moves() {
        List<boolean[]> moves = new ArrayList<>();
        int[] cluster = IntStream.range(0, bodies).toArray();
        for (int step = 0; step < 2 * bodies - 2; step++) {
            int moving = step < bodies ? step : joinClosest(cluster);
            boolean[] move = new boolean[bodies];
            for (int a = 0; a < bodies; a++) {
                move[a] = cluster[a] == moving;
            }
            moves.add(move);
        }
        return moves;
    }

    private int joinClosest(int[] cluster) {
        int kept = 0;
        int joined = 0;
        double least = Double.NaN;
        for (int a = 0; a < bodies; a++) {
            for (int b = 0; b < a; b++) {
                if (cluster[a] != cluster[b] && !(reach[a][b] + reach[b][a] >= least)) {
                    least = reach[a][b] + reach[b][a];
                    kept = cluster[a];
                    joined = cluster[b];
                }
            }
        }
        for (int a = 0; a < bodies; a++) {
            cluster[a] = cluster[a] == joined ? kept : cluster[a];
        }
        return kept;
    }

    private void move(LoopSeating seated, boolean[] moving, double[] shift, SplittableRandom random) {
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (int i = 0; i < loop.stops().size(); i++) {
            int low = body[loop.stops().get(i).low()];
            int high = body[loop.stops().get(i).high()];
            double gap = seated.gap(i) + shift[high] - shift[low];
            most = moving[low] && !moving[high] ? Math.min(most, gap) : most;
            least = moving[high] && !moving[low] ? Math.max(least, -gap) : least;
        }
        double step = between(least, most, random);
        for (int a = 0; a < bodies; a++) {
            shift[a] += moving[a] ? step : 0;
        }
    }

    private static double between(double least, double most, SplittableRandom random) {
        return least + random.nextDouble() * (most - least);
    }
}
