package org.tolchain.planar.seating;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.tolchain.planar.solver.Batch;

/**
 * Seats one {@link Play}, build after build: no stop is overlapped, the pull is least, and what is still free floats.
 * Not for two threads.
 */
public final class Seating {
    /** Where in their play the parts are put. */
    public enum Place {
        /** Each way of sitting is as likely as any other. */
        BY_CHANCE,
        /** A share of the way from where the measure is least to where it is greatest. */
        BY_SHARE,
        MIDDLE
    }

    /** A pin may overlap its hole by this share of its room: a little in a simulation, next to nothing otherwise. */
    private static final double ROUGH = 2e-3;

    private static final double FINE = 1e-8;

    private final Play play;
    private final Stops stops;
    private final DualSimplex seat;
    private final DualSimplex extreme;
    private final double[][] columns;
    private final int size;
    private final double[] slacks;
    private final double[] direction;
    private final double[] lean;
    private final double[][] corners;
    private double leniency = FINE;
    private double width;

    public Seating(Play play, Batch batch) {
        this.play = play;
        stops = new Stops(play, batch);
        seat = new DualSimplex(stops);
        extreme = new DualSimplex(stops);
        columns = play.slacks().stream().map(batch::column).toArray(double[][]::new);
        size = columns.length;
        slacks = new double[size];
        direction = new double[size];
        lean = new double[size];
        corners = new double[2 * size + 4][size];
    }

    /**
     * Closes every slack, and forgets earlier builds, lest the answer depend on which thread had which.
     *
     * @param end which end of a gap the measure means, from 0 to 1
     */
    public void start(int rows, double end) {
        for (double[] column : columns) {
            Arrays.fill(column, 0, rows, 0);
        }
        double[] last = play.measure().get(play.measure().size() - 1);
        Arrays.setAll(lean, i -> (1 - end) * play.measure().get(0)[i] + end * last[i]);
        seat.start(play.pull());
    }

    /** Reads a solved build's stops, and writes its slacks: NaN if it cannot be seated. */
    public void seat(int row, Place place, double share) {
        for (int i = 0; i < size; i++) {
            slacks[i] = columns[i][row];
        }
        leniency = place == Place.BY_CHANCE ? ROUGH : FINE;
        width = 0;
        if (!stops.read(row, slacks) || !(play.isLonePin() ? floatPin(place, share) : seat(place, share))) {
            Arrays.fill(slacks, Double.NaN);
            seat.start(play.pull());
        }
        for (int i = 0; i < size; i++) {
            columns[i][row] = slacks[i];
        }
    }

    /** As along one line, it is uniform in the direction that matters. */
    private boolean floatPin(Place place, double share) {
        double steepness = Math.sqrt(Play.dot(lean, lean));
        width = 2 * stops.room(0) * steepness;
        for (int i = 0; i < size; i++) {
            slacks[i] =
                    place == Place.MIDDLE || steepness == 0 ? 0 : (2 * share - 1) * stops.room(0) * lean[i] / steepness;
        }
        return true;
    }

    private boolean seat(Place place, double share) {
        if (!seat.solve(leniency, true)) {
            seat.start(play.pull());
            if (!seat.solve(leniency, true)) {
                return false;
            }
        }
        System.arraycopy(seat.slacks, 0, slacks, 0, size);
        int free = 0;
        int edge = -1;
        for (int i = 0; i < size; i++) {
            free += seat.isFree(i) ? 1 : 0;
            edge = seat.isFree(i) && matters(seat.edges[i]) ? i : edge;
        }
        if (edge >= 0 && free == 1) {
            slide(seat.edges[edge], place == Place.MIDDLE ? 0.5 : share);
        } else if (edge >= 0 && place == Place.BY_CHANCE) {
            wander(share);
        } else if (edge >= 0) {
            between(place, share);
        }
        return !seat.runsAway();
    }

    private boolean matters(double[] edge) {
        double length = Math.sqrt(Play.dot(edge, edge));
        for (double[] slopes : play.measure()) {
            if (Math.abs(Play.dot(slopes, edge)) > 1e-7 * length) {
                return true;
            }
        }
        return false;
    }

    private void slide(double[] edge, double share) {
        double ahead = stops.travel(slacks, edge, 1);
        double behind = stops.travel(slacks, edge, -1);
        width = Math.abs(Play.dot(lean, edge)) * (ahead + behind);
        if (Double.isFinite(ahead + behind)) {
            move(edge, (Play.dot(lean, edge) < 0 ? 1 - share : share) * (ahead + behind) - behind);
        }
    }

    private void move(double[] along, double times) {
        for (int i = 0; i < size; i++) {
            slacks[i] += times * along[i];
        }
    }

    private void between(Place place, double share) {
        int found = 0;
        for (double[] slopes : place == Place.MIDDLE ? play.measure() : List.of(lean)) {
            found = extremes(slopes, found);
        }
        width = Math.abs(Play.dot(lean, corners[1]) - Play.dot(lean, corners[0]));
        if (width > play.size() / 4) {
            width = Double.POSITIVE_INFINITY;
            return;
        }
        Arrays.fill(slacks, 0);
        for (int i = 0; i < found; i++) {
            move(corners[i], place == Place.MIDDLE ? 1.0 / found : i == 0 ? 1 - share : share);
        }
    }

    /** Adds the two ways of sitting in which a cost is least and greatest to the corners found. */
    private int extremes(double[] cost, int found) {
        for (int end = 0; end < 2; end++) {
            extreme.start(seat, cost, 1 - 2 * end);
            System.arraycopy(
                    extreme.solve(leniency, false) ? extreme.slacks : seat.slacks, 0, corners[found + end], 0, size);
        }
        return found + 2;
    }

    /**
     * Hit and run, from the middle of some far corners and in turn along the lines between them, which suit a play of any
     * proportions, and in any direction. The build's own figures seed it, so the answer does not depend on threads.
     */
    private void wander(double share) {
        SplittableRandom random = new SplittableRandom(
                31 * Double.doubleToLongBits(share) + Double.doubleToLongBits(Play.dot(slacks, slacks)));
        int found = extremes(lean, 0);
        for (int i = 0, free = 0; i < size; i++) {
            if (seat.isFree(i) && free++ > 0) {
                for (int j = 0; j < size; j++) {
                    direction[j] = random.nextDouble() - 0.5;
                }
                found = extremes(direction, found);
            }
        }
        Arrays.fill(slacks, 0);
        for (int i = 0; i < found; i++) {
            move(corners[i], 1.0 / found);
        }
        for (int step = 0; step < 6 * found; step++) {
            if (step % 2 == 0) {
                int from = step / 2 % found;
                int to = (from + 1 + random.nextInt(found - 1)) % found;
                for (int j = 0; j < size; j++) {
                    direction[j] = corners[to][j] - corners[from][j];
                }
            } else {
                aimAnywhere(random);
            }
            if (Play.dot(direction, direction) > 1e4 * stops.dust * stops.dust) {
                slide(direction, random.nextDouble());
            }
        }
    }

    /** Along any of the free edges, or if no stop is held, along any slack. */
    private void aimAnywhere(SplittableRandom random) {
        int edge = random.nextInt(size);
        while (!seat.isFree(edge)) {
            edge = (edge + 1) % size;
        }
        boolean held = false;
        for (int i = 0; i < size; i++) {
            held |= !seat.isFree(i);
        }
        for (int j = 0; j < size; j++) {
            direction[j] = held ? seat.edges[edge][j] : j == edge ? 1 : 0;
        }
    }

    /** How far the last build's play lets the measure move, which may be without end; not known of one that was placed by chance. */
    public double width() {
        return width;
    }

    /** True if this stop bears in the last build. */
    public boolean closes(int stop) {
        return stops.gap(stop, slacks) < 100 * stops.dust;
    }

    public boolean isPressed(int stop) {
        return stops.pressed[stop] > 100 * stops.dust;
    }
}
