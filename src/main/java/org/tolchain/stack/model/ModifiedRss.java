package org.tolchain.stack.model;

import org.tolchain.stack.Estimate;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.Trial;

/** A correction times rss: Bender's 1.5, or Drake's 1 + (worst − rss)/(2·rss·(√n − 1)). */
public final class ModifiedRss implements StackModel {
    @Override
    public String id() {
        return "modified-rss";
    }

    @Override
    public String summary() {
        return "RSS times a safety factor, for processes that are not known to be centred.";
    }

    @Override
    public Estimate estimate(Stack stack, Trial trial) {
        Double given = stack.settings().correction();
        double correction = given == null ? drake(stack) : given;
        Estimate estimate = Rss.widenedBy(stack, correction).with("correction", correction);
        return correction * Rss.halfWidth(stack) > WorstCase.halfWidth(stack) * (1 + 1e-9)
                ? estimate.warning(
                        "exceeds-worst-case", "modified-rss is wider than the worst case, so it says nothing here.")
                : estimate;
    }

    /** n counts the links that vary. */
    private static double drake(Stack stack) {
        long n = stack.links().stream().filter(link -> stack.weight(link) != 0).count();
        double rss = Rss.halfWidth(stack);
        return n < 2 || rss == 0
                ? 1
                : Math.max(1, 1 + (WorstCase.halfWidth(stack) - rss) / (2 * rss * (Math.sqrt((double) n) - 1)));
    }
}
