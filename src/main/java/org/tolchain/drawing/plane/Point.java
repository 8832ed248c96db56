package org.tolchain.drawing.plane;

import java.util.List;
import java.util.stream.IntStream;
import org.tolchain.size.Decimals;

/** A point or a vector. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);

    public Point {
        // −0.0 would make equal points unequal.
        x += 0.0;
        y += 0.0;
    }

    /** Exact at multiples of 90°, so that upright edges stay upright. */
    public static Point polar(double length, double degrees) {
        double radians = Math.toRadians(degrees);
        boolean square = degrees % 90 == 0;
        return new Point(
                        square ? Math.rint(Math.cos(radians)) : Math.cos(radians),
                        square ? Math.rint(Math.sin(radians)) : Math.sin(radians))
                .times(length);
    }

    /** From x and y in turn. */
    public static List<Point> path(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    public double angle() {
        return Math.toDegrees(Math.atan2(y, x));
    }

    /** Of length 1; along x if this is the null vector. */
    public Point unit() {
        return length() == 0 ? new Point(1, 0) : new Point(x / length(), y / length());
    }

    /** Turned a quarter anticlockwise. */
    public Point left() {
        return new Point(-y, x);
    }

    public Point toward(Point other, double share) {
        return share == 1 ? other : plus(other.minus(this).times(share));
    }

    public Point middle(Point other) {
        return toward(other, 0.5);
    }

    @Override
    public String toString() {
        return Decimals.upTo(x, 4) + ", " + Decimals.upTo(y, 4);
    }
}
