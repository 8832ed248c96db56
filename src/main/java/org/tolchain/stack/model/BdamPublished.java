package org.tolchain.stack.model;

import java.util.List;
import java.util.Optional;
import org.tolchain.size.Interval;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Link;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.ScaledBeta;
import org.tolchain.stats.Trial;

/** BDAM as printed: the links' means on 0..1 are averaged (Σμ/n) and their variances too (Σv/n²). */
public final class BdamPublished implements StackModel {
    @Override
    public String id() {
        return "bdam-published";
    }

    @Override
    public String summary() {
        return "BDAM with the paper's errors, to reproduce its figures. Not for design.";
    }

    @Override
    public boolean byNameOnly() {
        return true;
    }

    @Override
    public Optional<String> objection(Stack stack) {
        return stack.correlations().isEmpty() ? Optional.empty() : Optional.of("it cannot honour correlations");
    }

    @Override
    public Estimate estimate(Stack stack, Trial trial) {
        List<Link> links = stack.links().stream()
                .filter(link -> link.sensitivity() * link.band().width() != 0)
                .toList();
        double mean = links.stream()
                        .mapToDouble(link -> (link.spread().mean() - link.band().lower())
                                / link.band().width())
                        .sum()
                / links.size();
        double sigma = Math.sqrt(links.stream()
                        .mapToDouble(link ->
                                link.spread().variance() / Math.pow(link.band().width(), 2))
                        .sum())
                / links.size();
        Interval range = stack.range();
        ScaledBeta beta = Bdam.fit(range, range.lower() + mean * range.width(), sigma * range.width());
        return Bdam.withShape(Estimate.of(stack, beta), beta)
                .warning(
                        "published-error",
                        "bdam-published repeats its source's errors: it neither weights links by their width nor mirrors subtracted ones. Design with exact.");
    }
}
