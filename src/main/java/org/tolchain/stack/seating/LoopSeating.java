package org.tolchain.stack.seating;

import java.util.Arrays;

/**
 * Seats one build of a {@link ContactLoop} after another. Not for two threads.
 *
 * <p>The least Σ pull·gap is the dual of a least-cost flow, whose flows are the forces at the contacts. They do not
 * depend on the sizes until another contact takes over, so each build starts from the last one's and cancels negative
 * cycles. A ring of stops that is too tight is pressed: its contacts share the overlap evenly, the tightest ring first.
 */
final class LoopSeating {
    static final double CLOSED = 1e-10;

    private final ContactLoop loop;
    private final int[] low;
    private final int[] high;
    private final int[] force;
    /** The gap at each stop with every part at 0, made up to nothing where it is pressed. */
    private final double[] gaps;

    private final boolean[] pressed;
    private final double[] places;
    /** The stop by which each part was last moved, as ~stop if against its direction. */
    private final int[] movedBy;

    private final int[] cycle;
    private int cycleLength;

    LoopSeating(ContactLoop loop) {
        this.loop = loop;
        low = loop.stops().stream().mapToInt(ContactLoop.Stop::low).toArray();
        high = loop.stops().stream().mapToInt(ContactLoop.Stop::high).toArray();
        force = loop.stops().stream().mapToInt(ContactLoop.Stop::pull).toArray();
        gaps = new double[low.length];
        pressed = new boolean[low.length];
        places = new double[loop.parts()];
        movedBy = new int[loop.parts()];
        cycle = new int[loop.parts()];
    }

    /** With the links at these values. */
    LoopSeating seat(double[] values) {
        for (int stop = 0; stop < gaps.length; stop++) {
            gaps[stop] = loop.stops().get(stop).gap().at(values);
        }
        return settle();
    }

    LoopSeating seatGaps(double[] given) {
        System.arraycopy(given, 0, gaps, 0, gaps.length);
        return settle();
    }

    private LoopSeating settle() {
        Arrays.fill(pressed, false);
        while (findCycle(true, 0)) {
            int most = Integer.MAX_VALUE;
            for (int i = 0; i < cycleLength; i++) {
                most = cycle[i] < 0 ? Math.min(most, force[~cycle[i]]) : most;
            }
            if (most == Integer.MAX_VALUE) {
                if (!press()) {
                    break;
                }
                continue;
            }
            for (int i = 0; i < cycleLength; i++) {
                force[cycle[i] < 0 ? ~cycle[i] : cycle[i]] += cycle[i] < 0 ? -most : most;
            }
        }
        return this;
    }

    /** Presses the tightest ring, found by Dinkelbach's iteration. False if what was found is only rounding. */
    private boolean press() {
        int[] ring = new int[0];
        double overlap = 0;
        do {
            double sum = 0;
            int fresh = 0;
            for (int i = 0; i < cycleLength; i++) {
                sum += gaps[cycle[i]];
                fresh += pressed[cycle[i]] ? 0 : 1;
            }
            if (fresh == 0 || -sum / fresh <= overlap) {
                break;
            }
            overlap = -sum / fresh;
            ring = Arrays.copyOf(cycle, cycleLength);
        } while (findCycle(false, overlap));
        for (int stop : ring) {
            gaps[stop] += pressed[stop] ? 0 : overlap;
            pressed[stop] = true;
        }
        return ring.length > 0;
    }

    /**
     * Bellman and Ford's method. With no negative cycle, it leaves the parts in places that no stop forbids.
     *
     * @param held true if a stop that bears a force must also be closed
     * @param give how far each stop that is not yet pressed may overlap
     */
    private boolean findCycle(boolean held, double give) {
        Arrays.fill(places, 0);
        int last = -1;
        for (int pass = 0; pass < places.length; pass++) {
            last = -1;
            for (int stop = 0; stop < gaps.length; stop++) {
                double gap = gap(stop) + (pressed[stop] ? 0 : give);
                if (gap < -CLOSED) {
                    last = high[stop];
                    places[last] -= gap;
                    movedBy[last] = stop;
                } else if (held && force[stop] > 0 && gap > CLOSED) {
                    last = low[stop];
                    places[last] += gap;
                    movedBy[last] = ~stop;
                }
            }
            if (last < 0) {
                return false;
            }
        }
        for (int i = 0; i < places.length; i++) {
            last = mover(last);
        }
        cycleLength = 0;
        int part = last;
        do {
            cycle[cycleLength++] = movedBy[part];
            part = mover(part);
        } while (part != last);
        return true;
    }

    private int mover(int part) {
        return movedBy[part] < 0 ? high[~movedBy[part]] : low[movedBy[part]];
    }

    /** One of the ways in which the build can sit. */
    double place(int part) {
        return places[part] - places[0];
    }

    double gap(int stop) {
        return gaps[stop] + places[high[stop]] - places[low[stop]];
    }

    boolean isPressed(int stop) {
        return pressed[stop];
    }

    /** True if the stop is closed however the build sits. */
    boolean holds(int stop) {
        return force[stop] > 0 || pressed[stop];
    }
}
