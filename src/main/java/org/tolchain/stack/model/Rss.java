package org.tolchain.stack.model;

import org.tolchain.size.Interval;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.Gaussian;
import org.tolchain.stats.Trial;

/** (Z/3)·√Σ wᵢ², with the cross terms of correlated links. */
public final class Rss implements StackModel {
    @Override
    public String id() {
        return "rss";
    }

    @Override
    public String summary() {
        return "Root sum of squares. Takes every size as normal and centred, with its limits at 3σ.";
    }

    static double halfWidth(Stack stack) {
        return stack.settings().z() / 3 * stack.rootSumSquare(stack::weight);
    }

    static Estimate widenedBy(Stack stack, double factor) {
        Gaussian sum = new Gaussian(stack.centre(), factor * stack.rootSumSquare(stack::weight) / 3);
        return Estimate.of(stack, sum, Interval.around(stack.centre(), factor * halfWidth(stack)));
    }

    @Override
    public Estimate estimate(Stack stack, Trial trial) {
        return widenedBy(stack, 1);
    }
}
