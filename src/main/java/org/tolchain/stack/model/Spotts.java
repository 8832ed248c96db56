package org.tolchain.stack.model;

import org.tolchain.size.Interval;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.Trial;

/** (worst + rss)/2. */
public final class Spotts implements StackModel {
    @Override
    public String id() {
        return "spotts";
    }

    @Override
    public String summary() {
        return "Halfway between the worst case and RSS. A rule of thumb.";
    }

    @Override
    public Estimate estimate(Stack stack, Trial trial) {
        return Estimate.of(Interval.around(stack.centre(), (WorstCase.halfWidth(stack) + Rss.halfWidth(stack)) / 2));
    }
}
