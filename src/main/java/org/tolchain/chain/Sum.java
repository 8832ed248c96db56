package org.tolchain.chain;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.tolchain.size.Decimals;
import org.tolchain.stack.LinkId;

/** A constant and some links, each with a weight. It is built up in place. */
final class Sum {
    private final Map<LinkId, Double> terms = new LinkedHashMap<>(4);
    private double constant;

    static Sum of(LinkId link) {
        Sum sum = new Sum();
        sum.terms.put(link, 1.0);
        return sum;
    }

    static Sum of(double constant) {
        Sum sum = new Sum();
        sum.constant = constant;
        return sum;
    }

    /** Adds the other, so many times over, and returns this. */
    Sum add(Sum other, double times) {
        constant += times * other.constant;
        other.terms.forEach((link, weight) ->
                terms.merge(link, times * weight, (a, b) -> Decimals.sum(new double[] {a, b})));
        return this;
    }

    Sum times(double factor) {
        return new Sum().add(this, factor);
    }

    Sum plus(Sum other, double times) {
        return times(1).add(other, times);
    }

    /** Without the links that cancel. */
    Sum trimmed() {
        Sum sum = times(1);
        sum.terms.values().removeIf(weight -> Math.abs(weight) < 1e-12);
        return sum;
    }

    Map<LinkId, Double> terms() {
        return terms;
    }

    double constant() {
        return constant;
    }

    double at(ToDoubleFunction<LinkId> values) {
        return constant
                + terms.entrySet().stream()
                        .mapToDouble(term -> term.getValue() * values.applyAsDouble(term.getKey()))
                        .sum();
    }
}
