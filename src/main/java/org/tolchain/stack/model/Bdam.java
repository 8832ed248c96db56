package org.tolchain.stack.model;

import java.util.Optional;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Interval;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.ScaledBeta;
import org.tolchain.stats.Trial;

/** The beta distribution approximation method, with links weighted by width and mirrored when subtracted. */
public final class Bdam implements StackModel {
    @Override
    public String id() {
        return "bdam";
    }

    @Override
    public String summary() {
        return "A beta distribution on the sum's range, with its true mean and variance.";
    }

    @Override
    public Optional<String> objection(Stack stack) {
        return stack.needsSimulation();
    }

    static ScaledBeta fit(Interval range, double mean, double sigma) {
        BadInput.unless(range.width() > 0 && sigma > 0, "nothing in the stack varies");
        return ScaledBeta.byMoments(range.lower(), range.upper(), mean, sigma)
                .orElseThrow(() -> new BadInput("no beta on the sum of the bands has the sum's mean and variance"));
    }

    static Estimate withShape(Estimate estimate, ScaledBeta beta) {
        return estimate.with("alpha", beta.alpha()).with("beta", beta.beta());
    }

    @Override
    public Estimate estimate(Stack stack, Trial trial) {
        ScaledBeta beta = fit(stack.range(), stack.mean(), stack.sigma());
        return withShape(Estimate.of(stack, beta), beta);
    }
}
