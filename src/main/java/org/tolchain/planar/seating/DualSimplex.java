package org.tolchain.planar.seating;

import java.util.Arrays;

/**
 * Makes a cost least among {@link Stops}, by the dual simplex method: from a corner that is best but overlaps a stop, it
 * takes that stop in. A ring comes in as its tangents. The cost is the same in every build, so each starts from the last
 * one's corner and mostly needs no step; a library's solver would start anew. Not for two threads.
 */
final class DualSimplex {
    /** A price below this is a tie, which leaves a part free. */
    static final double TIE = 1e-4;

    private static final int FAR = -1;

    final double[] slacks;

    /** For each stop that makes the corner, the direction that opens it alone, by 1. */
    final double[][] edges;

    private final Stops stops;
    private final int size;

    /** Those stops, or {@link #FAR} for a bound beyond the drawing. */
    private final int[] corner;

    private final double[][] aims;
    private final double[] levels;
    private final double[] prices;
    private final boolean[] held;
    private final double[] rates;
    private final double[] aim = new double[2];

    DualSimplex(Stops stops) {
        this.stops = stops;
        size = stops.play.slacks().size();
        slacks = new double[size];
        edges = new double[size][size];
        corner = new int[size];
        aims = new double[size][2];
        levels = new double[size];
        prices = new double[size];
        held = new boolean[size];
        rates = new double[size];
    }

    void start(double[] cost) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(edges[i], 0);
            edges[i][i] = cost[i] < 0 ? -1 : 1;
            corner[i] = FAR;
            levels[i] = stops.play.size();
            prices[i] = Math.abs(cost[i]);
            held[i] = false;
        }
    }

    /** Starts on another cost, among the ways of sitting that are as good as the one that {@code seated} found. */
    void start(DualSimplex seated, double[] cost, int sign) {
        for (int i = 0; i < size; i++) {
            System.arraycopy(seated.edges[i], 0, edges[i], 0, size);
            System.arraycopy(seated.aims[i], 0, aims[i], 0, 2);
            corner[i] = seated.corner[i];
            levels[i] = seated.levels[i];
            held[i] = !seated.isFree(i);
            prices[i] = sign * Play.dot(cost, edges[i]);
            if (!held[i] && prices[i] < 0) {
                corner[i] = FAR;
                levels[i] = 2 * stops.play.size() - levels[i];
                prices[i] = -prices[i];
                for (int j = 0; j < size; j++) {
                    edges[i][j] = -edges[i][j];
                }
            }
        }
    }

    boolean isFree(int edge) {
        return prices[edge] < TIE;
    }

    /** True if nothing stops the parts. */
    boolean runsAway() {
        for (double slack : slacks) {
            if (Math.abs(slack) > stops.play.size() / 2) {
                return true;
            }
        }
        return false;
    }

    /** False if no answer was reached. Stops that cannot all be met are pressed, if that is allowed. */
    boolean solve(double leniency, boolean mayPress) {
        for (int step = 0; step < 200 + 40 * size; step++) {
            Arrays.fill(slacks, 0);
            for (int i = 0; i < size; i++) {
                levels[i] = corner[i] == FAR ? levels[i] : stops.level(corner[i], aims[i]);
                for (int j = 0; levels[i] != 0 && j < size; j++) {
                    slacks[j] -= levels[i] * edges[i][j];
                }
            }
            int stop = stops.worst(slacks, leniency);
            if (stop < 0) {
                return true;
            }
            stops.aim(stop, slacks, aim);
            int leaving = leaving(stop);
            if (leaving >= 0) {
                exchange(leaving, stop);
            } else if (mayPress) {
                press(stop, -stops.gap(stop, slacks));
            } else {
                return stops.gap(stop, slacks) > -1e4 * stops.dust;
            }
        }
        return false;
    }

    private int leaving(int stop) {
        double steepest = 0;
        for (int i = 0; i < size; i++) {
            rates[i] = stops.rate(stop, aim, edges[i]);
            steepest = Math.max(steepest, Math.abs(rates[i]));
        }
        int leaving = -1;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            if (!held[i] && rates[i] > 1e-7 * Math.max(1, steepest)) {
                double price = Math.max(0, prices[i]) / rates[i];
                if (price < cheapest - 1e-12 || (price < cheapest + 1e-12 && rates[i] > rates[leaving])) {
                    cheapest = price;
                    leaving = i;
                }
            }
        }
        return leaving;
    }

    private void exchange(int leaving, int stop) {
        double[] pivot = edges[leaving];
        for (int j = 0; j < size; j++) {
            pivot[j] /= rates[leaving];
        }
        prices[leaving] /= rates[leaving];
        for (int i = 0; i < size; i++) {
            if (i != leaving && rates[i] != 0) {
                for (int j = 0; j < size; j++) {
                    edges[i][j] -= rates[i] * pivot[j];
                }
                prices[i] -= rates[i] * prices[leaving];
            }
        }
        corner[leaving] = stop;
        System.arraycopy(aim, 0, aims[leaving], 0, 2);
    }

    /** The stops that oppose each other give way to one depth, the least that will do, which centres what is between them. */
    private void press(int stop, double overlap) {
        double depth = Double.POSITIVE_INFINITY;
        for (int round = 0; round <= size; round++) {
            double weight = stops.pressed[stop] < depth ? 1 : 0;
            double given = overlap + weight * stops.pressed[stop];
            for (int i = 0; i < size; i++) {
                if (opposes(i) && stops.pressed[corner[i]] < depth) {
                    weight -= rates[i];
                    given -= rates[i] * stops.pressed[corner[i]];
                }
            }
            if (given / weight >= depth) {
                break;
            }
            depth = given / weight;
        }
        stops.pressed[stop] = Math.max(stops.pressed[stop], depth);
        for (int i = 0; i < size; i++) {
            if (opposes(i)) {
                stops.pressed[corner[i]] = Math.max(stops.pressed[corner[i]], depth);
            }
        }
    }

    private boolean opposes(int edge) {
        return corner[edge] != FAR && rates[edge] < -1e-7;
    }
}
