package org.tolchain.stack.model;

import org.tolchain.stack.Estimate;
import org.tolchain.stack.Models;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.Trial;

/** Σ wᵢ for a plain sum; otherwise the true extremes over all good parts. */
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
        return stack.response().worstCase(stack);
    }
}
