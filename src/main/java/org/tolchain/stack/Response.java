package org.tolchain.stack;

import java.util.Optional;
import java.util.Set;
import org.tolchain.stats.Spread;

/**
 * How a stack's value follows from its links in one build. A plain sum, a formula and a seated assembly are three
 * responses. The {@link Stack} holds the slopes; the models ask here for whatever slopes cannot tell.
 *
 * <p>A response is a value, and safe to share between threads.
 */
public interface Response {
    /** The value of each build whose draws stand in the columns, a column to a link. */
    void evaluate(Stack stack, double[][] columns, int rows, double[] values);

    /** The value with every size at its nominal. */
    double nominal(Stack stack);

    /** The least and the greatest value over all good parts. */
    Estimate worstCase(Stack stack);

    /** What the slopes stand in for, such as "the formula"; empty if a model may rely on them. */
    default Optional<String> nonlinearity() {
        return Optional.empty();
    }

    /** How a sentence begins that goes on to count the builds with no value. */
    default String noValue() {
        return "The formula has no value for";
    }

    /** Why only simulation can give the distribution. */
    default Optional<String> needsSimulation(Stack stack) {
        return Optional.empty();
    }

    /** The links that do not simply add, by their place in the stack: a bonus, a float, and the sizes behind them. */
    default Set<Integer> coupled() {
        return Set.of();
    }

    /** The distribution of what the coupled links add together, blurred by a normal of this σ. */
    default Spread coupledSum(Stack stack, double noise) {
        return Spread.normal(0, noise);
    }

    /** A normal with the mean and σ of what the coupled links add. */
    default Spread coupledMoments(Stack stack) {
        return Spread.normal(0, 0);
    }

    /** Each link's part of the variance, on any scale. */
    default double[] variances(Stack stack) {
        return stack.covariances(link -> link.sensitivity() * link.spread().sigma());
    }
}
