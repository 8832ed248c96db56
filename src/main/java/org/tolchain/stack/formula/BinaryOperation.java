package org.tolchain.stack.formula;

import static org.tolchain.stack.formula.Enclosure.ANYTHING;
import static org.tolchain.stack.formula.Enclosure.ONE;
import static org.tolchain.stack.formula.Enclosure.ZERO;
import static org.tolchain.stack.formula.Enclosure.corners;
import static org.tolchain.stack.formula.Enclosure.holdsZero;
import static org.tolchain.stack.formula.Enclosure.magnitude;
import static org.tolchain.stack.formula.Enclosure.monotone;
import static org.tolchain.stack.formula.Enclosure.product;
import static org.tolchain.stack.formula.Enclosure.reciprocal;
import static org.tolchain.stack.formula.Enclosure.square;

import org.tolchain.size.Interval;

/** The operators, and the functions of two or more arguments. */
enum BinaryOperation {
    PLUS,
    MINUS,
    TIMES,
    OVER,
    POWER,
    MIN,
    MAX,
    HYPOT,
    ATAN2;

    double at(double a, double b) {
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            case POWER -> Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case HYPOT -> Math.sqrt(a * a + b * b);
            case ATAN2 -> Math.toDegrees(Math.atan2(a, b));
        };
    }

    Enclosure over(Enclosure left, Enclosure right) {
        Interval a = left.value();
        Interval b = right.value();
        return switch (this) {
            case PLUS -> left.with(right, a.plus(b), ONE, ONE);
            case MINUS -> left.with(right, a.plus(b.times(-1)), ONE, ONE.times(-1));
            case TIMES -> left.with(right, product(a, b), b, a);
            case OVER ->
                left.with(
                        right,
                        product(a, reciprocal(b)),
                        reciprocal(b),
                        product(a, reciprocal(square(b))).times(-1));
            case POWER ->
                left.with(
                        right,
                        power(a, b),
                        a.lower() < 0 && !isWhole(b) ? ANYTHING : product(b, power(a, b.plus(ONE.times(-1)))),
                        a.lower() > 0 ? product(power(a, b), monotone(a, Math::log)) : ANYTHING);
            case MIN -> left.with(right, corners(a, b, this::at), isLess(a, b), isLess(b, a));
            case MAX -> left.with(right, corners(a, b, this::at), isLess(b, a), isLess(a, b));
            case HYPOT -> left.with(right, corners(magnitude(a), magnitude(b), this::at), cosine(a, b), cosine(b, a));
            case ATAN2 -> {
                Interval scale = reciprocal(square(a).plus(square(b))).times(UnaryOperation.RADIAN);
                yield holdsZero(a) && b.lower() <= 0
                        ? left.with(right, Interval.around(0, 180), ANYTHING, ANYTHING)
                        : left.with(
                                right,
                                corners(a, b, this::at),
                                product(b, scale),
                                product(a, scale).times(-1));
            }
        };
    }

    private static Interval isLess(Interval a, Interval b) {
        return a.upper() < b.lower() ? ONE : a.lower() > b.upper() ? ZERO : new Interval(0, 1);
    }

    private static Interval cosine(Interval along, Interval across) {
        Interval sides = holdsZero(across) ? ZERO.union(magnitude(across)) : magnitude(across);
        return corners(
                along, sides, (x, y) -> x == 0 ? 0 : Double.isInfinite(x) ? Math.signum(x) : x / Math.hypot(x, y));
    }

    private static boolean isWhole(Interval exponent) {
        return exponent.width() == 0 && exponent.lower() == Math.rint(exponent.lower());
    }

    private static Interval power(Interval base, Interval exponent) {
        if (isWhole(exponent)) {
            double n = Math.abs(exponent.lower());
            Interval raised = monotone(n % 2 == 0 ? magnitude(base) : base, x -> Math.pow(x, n));
            return exponent.lower() < 0 ? reciprocal(raised) : raised;
        }
        return base.upper() < 0
                ? Enclosure.NOTHING
                : corners(new Interval(Math.max(0, base.lower()), base.upper()), exponent, Math::pow);
    }
}
