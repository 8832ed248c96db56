package org.tolchain.planar;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.tolchain.planar.seating.Seating;
import org.tolchain.planar.solver.Batch;
import org.tolchain.planar.solver.Solution;
import org.tolchain.planar.solver.Term;

/** Puts builds together, a batch at a time: solves them, seats them and measures them. Not for two threads. */
final class Builds {
    static final int BATCH = 256;

    /** How to read the measure: {@code offset + factor · the least of its ends}. */
    record Gauge(List<Term> ends, double factor, double offset) {}

    /** Hears of each play of each build as it is seated. */
    interface Watcher {
        void seated(int play, int row, Seating seating);
    }

    /** For each play and build, where in the play its parts lie, from 0 to 1. */
    final double[][] shares;

    final Batch batch;
    Watcher watcher = (play, row, seating) -> {};

    private final Gauge gauge;
    private final List<Seating> seatings;
    private final double[][] ends;

    Builds(Solution start, Gauge gauge, List<Plays.Found> plays, Collection<Term> varying, int capacity) {
        this.gauge = gauge;
        batch = new Batch(
                start,
                Stream.concat(varying.stream(), plays.stream().flatMap(found -> found.play().slacks().stream()))
                        .toList(),
                Stream.concat(
                                gauge.ends().stream(),
                                plays.stream().flatMap(found -> found.play().terms()))
                        .toList(),
                capacity);
        seatings = plays.stream().map(found -> new Seating(found.play(), batch)).toList();
        shares = new double[plays.size()][capacity];
        ends = gauge.ends().stream().map(batch::column).toArray(double[][]::new);
    }

    /** Seating is linear in the slacks. Where it has to be exact, it is repeated from where the last round left the parts. */
    void seat(int rows, Seating.Place place, double end) {
        seatings.forEach(seating -> seating.start(rows, end));
        batch.solve(rows);
        for (int round = place == Seating.Place.BY_CHANCE ? 1 : 2; round > 0 && !seatings.isEmpty(); round--) {
            for (int play = 0; play < seatings.size(); play++) {
                for (int row = 0; row < rows; row++) {
                    seatings.get(play).seat(row, place, shares[play][row]);
                    if (round == 1) {
                        watcher.seated(play, row, seatings.get(play));
                    }
                }
            }
            batch.solve(rows);
        }
    }

    /** NaN for a build that cannot be put together. {@code end} says which end of a gap a float goes by, from 0 to 1. */
    void measure(int rows, Seating.Place place, double end, double[] into, int at) {
        seat(rows, place, end);
        double[] first = ends[0];
        double[] last = ends[ends.length - 1];
        for (int row = 0; row < rows; row++) {
            into[at + row] = gauge.offset() + gauge.factor() * Math.min(first[row], last[row]);
        }
    }
}
