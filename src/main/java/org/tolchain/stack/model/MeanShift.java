package org.tolchain.stack.model;

import org.tolchain.size.Interval;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.Trial;

/** Greenwood and Chase: Σ fᵢwᵢ + (Z/3)·√Σ (1 − fᵢ)²wᵢ². */
public final class MeanShift implements StackModel {
    @Override
    public String id() {
        return "mean-shift";
    }

    @Override
    public String summary() {
        return "Each process's mean shift added as a worst case, the rest as RSS.";
    }

    @Override
    public Estimate estimate(Stack stack, Trial trial) {
        double shift = stack.links().stream()
                .mapToDouble(link -> link.meanShift() * Math.abs(stack.weight(link)))
                .sum();
        double scatter = stack.rootSumSquare(link -> (1 - link.meanShift()) * stack.weight(link));
        return Estimate.of(
                Interval.around(stack.centre(), shift + stack.settings().z() / 3 * scatter));
    }
}
