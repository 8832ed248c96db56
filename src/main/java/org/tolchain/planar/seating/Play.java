package org.tolchain.planar.seating;

import java.util.List;
import java.util.stream.Stream;
import org.tolchain.planar.solver.Term;

/**
 * Contacts that compete, or leave parts room to float and rock. The contacts that were taken to hold the parts may open by
 * the {@code slacks}; in those, every stop is linear, since they are small beside the parts.
 *
 * @param pull what seating makes least: the gaps of the contacts drawn closed, less the travel of a pushed part
 * @param measure the slopes of the stack's value, or of each end of a gap
 * @param size the drawing's, which no slack passes
 */
@SuppressWarnings("ArrayRecordComponent") // Read in inner loops, and never compared.
public record Play(
        List<Term> slacks, List<Wall> walls, List<Ring> rings, double[] pull, List<double[]> measure, double size) {
    /** A gap that may not be negative, with its slope in each slack. */
    public record Wall(Term gap, double[] slopes) {}

    /** A pin whose offset from its hole's centre may not be longer than the room. */
    public record Ring(Wall x, Wall y, Term room) {}

    /** The walls, then the rings. */
    public int stops() {
        return walls.size() + rings.size();
    }

    /** All that seating reads of a build. */
    public Stream<Term> terms() {
        return Stream.concat(
                walls.stream().map(Wall::gap),
                rings.stream()
                        .flatMap(ring -> Stream.of(ring.x().gap(), ring.y().gap(), ring.room())));
    }

    /** True for one pin that is free in its hole. */
    boolean isLonePin() {
        return walls.isEmpty() && rings.size() == 1 && slacks.size() == 2 && pull[0] == 0 && pull[1] == 0;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
