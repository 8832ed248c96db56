package org.tolchain.stack.model;

import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Models;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stack.formula.Extremes;
import org.tolchain.stack.formula.Formula;
import org.tolchain.stats.Trial;

/** Σ wᵢ; for a formula, its true extremes over the limits. */
public final class WorstCase implements StackModel {
    @Override
    public String id() {
        return Models.WORST_CASE;
    }

    @Override
    public String summary() {
        return "Every size at its worst limit at once. No build of good parts can be outside.";
    }

    @Override
    public boolean linearises() {
        return false;
    }

    static double halfWidth(Stack stack) {
        return stack.links().stream()
                .mapToDouble(link -> Math.abs(stack.weight(link)))
                .sum();
    }

    @Override
    public Estimate estimate(Stack stack, Trial trial) {
        Formula formula = stack.formula();
        if (formula == null) {
            // In decimal, so that the answer is the one on paper.
            return Estimate.of(stack.links().stream()
                    .map(link -> stack.basis(link).times(link.sensitivity()))
                    .reduce(
                            new Interval(0, 0),
                            (a, b) -> new Interval(
                                    Decimals.sum(a.lower(), b.lower()), Decimals.sum(a.upper(), b.upper()))));
        }
        Extremes extremes =
                formula.extremes(stack.links().stream().map(stack::basis).toList());
        BadInput.unless(
                Double.isFinite(extremes.bounds().width()),
                "the formula has no bound within the limits: it may divide by zero there");
        Estimate estimate = Estimate.of(extremes.bounds());
        if (extremes.hasHoles()) {
            estimate = estimate.warning(
                    "no-value",
                    "The formula has no value for some sizes within their limits; the worst case covers the others.");
        }
        if (extremes.bounds().width() > extremes.reached().width() * 1.00001) {
            estimate = estimate.warning(
                    "outer-bound",
                    "The worst case is a safe outer bound; the widest values found are %s to %s."
                            .formatted(
                                    Decimals.significant(extremes.reached().lower(), 7),
                                    Decimals.significant(extremes.reached().upper(), 7)));
        }
        return estimate;
    }
}
