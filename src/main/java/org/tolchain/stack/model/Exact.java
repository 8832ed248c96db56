package org.tolchain.stack.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Link;
import org.tolchain.stack.Models;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.Convolution;
import org.tolchain.stats.Joint;
import org.tolchain.stats.Shape;
import org.tolchain.stats.Spread;
import org.tolchain.stats.Trial;

/** The sum's own distribution, by convolution. */
public final class Exact implements StackModel {
    @Override
    public String id() {
        return Models.EXACT;
    }

    @Override
    public String summary() {
        return "The true distribution of the sum, from each link's own shape.";
    }

    @Override
    public Optional<String> objection(Stack stack) {
        return stack.needsSimulation();
    }

    @Override
    public Estimate estimate(Stack stack, Trial trial) {
        List<Spread> spreads = new ArrayList<>();
        Map<Joint, double[]> joints = new LinkedHashMap<>();
        Set<Integer> coupled = stack.response().coupled();
        for (int i = 0; i < stack.links().size(); i++) {
            Link link = stack.links().get(i);
            if (coupled.contains(i)) {
                continue;
            }
            if (link.shape() instanceof Shape.Together together) {
                joints.computeIfAbsent(together.joint(), joint -> new double[joint.size()])[together.index()] +=
                        link.sensitivity() * link.spread().sigma();
            }
            spreads.add(
                    link.shape() instanceof Shape.Together || stack.isCorrelated(link)
                            ? Spread.normal(link.contribution().mean(), 0)
                            : link.contribution());
        }
        joints.forEach((joint, weights) -> spreads.addAll(joint.sum(weights)));
        // The other correlated links are all normal here, so together they are one normal.
        spreads.add(Spread.normal(
                stack.constant(),
                stack.rootSumSquare(link -> stack.isCorrelated(link) && !(link.shape() instanceof Shape.Together)
                        ? link.sensitivity() * link.spread().sigma()
                        : 0)));
        if (!coupled.isEmpty()) {
            // The normal parts go with the coupled links, whose sum they smooth.
            double noise = Math.sqrt(spreads.stream()
                    .mapToDouble(spread -> spread.noise() * spread.noise())
                    .sum());
            spreads.replaceAll(spread -> new Spread(spread.offset(), spread.width(), spread.body(), 0));
            spreads.add(stack.response().coupledSum(stack, noise));
        }
        return Estimate.of(stack, Convolution.of(spreads));
    }
}
