package org.tolchain.stack.formula;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.tolchain.size.Interval;

/** Bounds on an expression's value and on each of its slopes over a box. A NaN value means that it has none there. */
record Enclosure(Interval value, List<Interval> slopes) {
    static final Interval ANYTHING = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final Interval NOTHING = new Interval(Double.NaN, Double.NaN);
    static final Interval ZERO = new Interval(0, 0);
    static final Interval ONE = new Interval(1, 1);

    static Enclosure of(Interval value, int variables, int own) {
        return new Enclosure(
                value,
                IntStream.range(0, variables)
                        .mapToObj(i -> i == own ? ONE : ZERO)
                        .toList());
    }

    /** The chain rule. */
    Enclosure then(Interval result, Interval derivative) {
        return with(this, result, derivative, ZERO);
    }

    Enclosure with(Enclosure other, Interval result, Interval byThis, Interval byOther) {
        return new Enclosure(
                isEmpty() || other.isEmpty() ? NOTHING : result,
                IntStream.range(0, slopes.size())
                        .mapToObj(i -> product(byThis, slopes.get(i)).plus(product(byOther, other.slopes.get(i))))
                        .toList());
    }

    boolean isEmpty() {
        return Double.isNaN(value.lower());
    }

    static Interval corners(Interval a, Interval b, DoubleBinaryOperator f) {
        return span(f.applyAsDouble(a.lower(), b.lower()), f.applyAsDouble(a.lower(), b.upper()))
                .union(span(f.applyAsDouble(a.upper(), b.lower()), f.applyAsDouble(a.upper(), b.upper())));
    }

    static Interval span(double a, double b) {
        return new Interval(Math.min(a, b), Math.max(a, b));
    }

    static Interval monotone(Interval x, DoubleUnaryOperator f) {
        return span(f.applyAsDouble(x.lower()), f.applyAsDouble(x.upper()));
    }

    static Interval product(Interval a, Interval b) {
        return corners(a, b, (x, y) -> x == 0 || y == 0 ? 0 : x * y);
    }

    static Interval reciprocal(Interval x) {
        return holdsZero(x) ? ANYTHING : monotone(x, v -> 1 / v);
    }

    static Interval magnitude(Interval x) {
        return holdsZero(x) ? new Interval(0, Math.max(-x.lower(), x.upper())) : monotone(x, Math::abs);
    }

    static Interval square(Interval x) {
        return monotone(magnitude(x), v -> v * v);
    }

    static boolean holdsZero(Interval x) {
        return x.lower() <= 0 && x.upper() >= 0;
    }
}
