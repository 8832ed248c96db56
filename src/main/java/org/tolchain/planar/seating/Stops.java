package org.tolchain.planar.seating;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tolchain.planar.solver.Batch;

/** The walls and rings of a {@link Play} in one build, numbered as it has them. Not for two threads. */
final class Stops {
    final Play play;

    /** How far each has to give for the parts to go together. */
    final double[] pressed;

    /** Shorter than this is rounding. */
    final double dust;

    private final int walls;
    private final double[][] slopes;
    private final double[][] columns;
    private final double[][] roomColumns;

    /** With no slack: each wall's gap, then each ring's two offsets. */
    private final double[] values;

    private final double[] rooms;

    Stops(Play play, Batch batch) {
        this.play = play;
        walls = play.walls().size();
        dust = 1e-11 * play.size();
        List<Play.Wall> linear = Stream.concat(
                        play.walls().stream(), play.rings().stream().flatMap(ring -> Stream.of(ring.x(), ring.y())))
                .toList();
        slopes = linear.stream().map(Play.Wall::slopes).toArray(double[][]::new);
        columns = linear.stream().map(wall -> batch.column(wall.gap())).toArray(double[][]::new);
        roomColumns =
                play.rings().stream().map(ring -> batch.column(ring.room())).toArray(double[][]::new);
        values = new double[linear.size()];
        rooms = new double[roomColumns.length];
        pressed = new double[play.stops()];
    }

    /** From a build that was solved at these slacks. False if it has no solution. */
    boolean read(int row, double[] slacks) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = columns[i][row] - Play.dot(slopes[i], slacks);
            sum += values[i];
        }
        Arrays.fill(pressed, 0);
        for (int ring = 0; ring < rooms.length; ring++) {
            rooms[ring] = roomColumns[ring][row];
            pressed[walls + ring] = Math.max(0, -rooms[ring]);
            sum += rooms[ring];
        }
        return Double.isFinite(sum);
    }

    private double at(int linear, double[] slacks) {
        return values[linear] + Play.dot(slopes[linear], slacks);
    }

    private int offset(int stop) {
        return walls + 2 * (stop - walls);
    }

    /** Of a ring, with what it was pressed by. */
    double room(int stop) {
        return rooms[stop - walls] + pressed[stop];
    }

    double gap(int stop, double[] slacks) {
        if (stop < walls) {
            return at(stop, slacks) + pressed[stop];
        }
        double x = at(offset(stop), slacks);
        double y = at(offset(stop) + 1, slacks);
        return room(stop) - Math.sqrt(x * x + y * y);
    }

    /** The stop that is overlapped most; −1 if none is, a ring being allowed this share of its room. */
    int worst(double[] slacks, double leniency) {
        int worst = -1;
        double deepest = -dust;
        for (int stop = 0; stop < pressed.length; stop++) {
            double gap = gap(stop, slacks) + (stop < walls ? 0 : leniency * room(stop));
            if (gap < deepest) {
                deepest = gap;
                worst = stop;
            }
        }
        return worst;
    }

    /** The direction in which a ring's pin lies, along which a tangent stands in for the ring. */
    void aim(int stop, double[] slacks, double[] into) {
        if (stop >= walls) {
            double x = at(offset(stop), slacks);
            double y = at(offset(stop) + 1, slacks);
            double length = Math.sqrt(x * x + y * y);
            into[0] = x / length;
            into[1] = y / length;
        }
    }

    /** The slope of a wall's or a tangent's gap along a direction of the slacks. */
    double rate(int stop, double[] aim, double[] direction) {
        return stop < walls
                ? Play.dot(slopes[stop], direction)
                : -aim[0] * Play.dot(slopes[offset(stop)], direction)
                        - aim[1] * Play.dot(slopes[offset(stop) + 1], direction);
    }

    /** That gap with no slack. */
    double level(int stop, double[] aim) {
        return stop < walls
                ? values[stop] + pressed[stop]
                : room(stop) - aim[0] * values[offset(stop)] - aim[1] * values[offset(stop) + 1];
    }

    /** How many times the direction, or its opposite if {@code sign} is −1, can be added to the slacks; it may be without end. */
    double travel(double[] slacks, double[] direction, int sign) {
        double least = Double.POSITIVE_INFINITY;
        for (int wall = 0; wall < walls; wall++) {
            double rate = sign * Play.dot(slopes[wall], direction);
            if (rate < 0) {
                least = Math.min(least, (Math.max(0, gap(wall, slacks)) + dust) / -rate);
            }
        }
        for (int ring = walls; ring < pressed.length; ring++) {
            double x = at(offset(ring), slacks);
            double y = at(offset(ring) + 1, slacks);
            double dx = sign * Play.dot(slopes[offset(ring)], direction);
            double dy = sign * Play.dot(slopes[offset(ring) + 1], direction);
            double speed = dx * dx + dy * dy;
            double outward = x * dx + y * dy;
            double spare = Math.max(0, room(ring) * room(ring) - x * x - y * y) + dust * dust;
            if (speed > 0) {
                least = Math.min(least, (Math.sqrt(outward * outward + speed * spare) - outward) / speed);
            }
        }
        return least;
    }
}
