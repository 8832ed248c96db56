package org.tolchain.stack.formula;

import static org.tolchain.stack.formula.Enclosure.monotone;
import static org.tolchain.stack.formula.Enclosure.reciprocal;
import static org.tolchain.stack.formula.Enclosure.square;

import org.tolchain.size.Interval;

/** The functions of one argument. Angles are in degrees. */
enum UnaryOperation {
    SQRT,
    ABS,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN;

    static final double RADIAN = Math.toDegrees(1);

    double at(double x) {
        return switch (this) {
            case SQRT -> Math.sqrt(x);
            case ABS -> Math.abs(x);
            case SIN -> Math.sin(x / RADIAN);
            case COS -> Math.cos(x / RADIAN);
            case TAN -> Math.tan(x / RADIAN);
            case ASIN -> RADIAN * Math.asin(x);
            case ACOS -> RADIAN * Math.acos(x);
            case ATAN -> RADIAN * Math.atan(x);
        };
    }

    Enclosure over(Enclosure argument) {
        Interval x = argument.value();
        return switch (this) {
            case SQRT -> within(argument, 0, Double.POSITIVE_INFINITY, monotone(x, v -> 0.5 / Math.sqrt(v)));
            case ABS ->
                argument.then(
                        Enclosure.magnitude(x),
                        new Interval(x.lower() >= 0 ? 1 : -1, x.upper() <= 0 && x.lower() < 0 ? -1 : 1));
            case SIN -> argument.then(sine(x, 0), sine(x, 90).times(1 / RADIAN));
            case COS -> argument.then(sine(x, 90), sine(x, 0).times(-1 / RADIAN));
            case TAN ->
                Enclosure.holdsZero(sine(x, 90))
                        ? argument.then(Enclosure.ANYTHING, Enclosure.ANYTHING)
                        : argument.then(
                                monotone(x, this::at),
                                reciprocal(square(sine(x, 90))).times(1 / RADIAN));
            case ASIN, ACOS ->
                within(argument, -1, 1, monotone(square(x), v -> (this == ASIN ? RADIAN : -RADIAN) / Math.sqrt(1 - v)));
            case ATAN -> argument.then(monotone(x, this::at), monotone(square(x), v -> RADIAN / (1 + v)));
        };
    }

    /** A monotone function with a domain. Where the argument may leave it, nothing is known of the slope. */
    private Enclosure within(Enclosure argument, double least, double most, Interval slope) {
        Interval x = argument.value();
        Interval inside = new Interval(Math.max(least, x.lower()), Math.min(most, x.upper()));
        return argument.then(
                inside.width() < 0 ? Enclosure.NOTHING : monotone(inside, this::at),
                x.lower() < least || x.upper() > most ? Enclosure.ANYTHING : slope);
    }

    private static Interval sine(Interval degrees, double phase) {
        Interval x = degrees.plus(Interval.around(phase, 0));
        Interval ends = monotone(x, SIN::at);
        return new Interval(reaches(x, 270) ? -1 : ends.lower(), reaches(x, 90) ? 1 : ends.upper());
    }

    private static boolean reaches(Interval x, double angle) {
        return Math.ceil((x.lower() - angle) / 360) * 360 + angle <= x.upper();
    }
}
