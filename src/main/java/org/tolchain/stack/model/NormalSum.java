package org.tolchain.stack.model;

import java.util.Optional;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.Gaussian;
import org.tolchain.stats.Trial;

/** The Six Sigma estimate. */
public final class NormalSum implements StackModel {
    @Override
    public String id() {
        return "normal";
    }

    @Override
    public String summary() {
        return "A bell curve with the sum's true mean and variance.";
    }

    @Override
    public Optional<String> objection(Stack stack) {
        return stack.needsSimulation();
    }

    @Override
    public Estimate estimate(Stack stack, Trial trial) {
        return Estimate.of(stack, new Gaussian(stack.mean(), stack.sigma()));
    }
}
