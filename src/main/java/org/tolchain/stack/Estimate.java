package org.tolchain.stack;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.notice.Warning;
import org.tolchain.size.Interval;
import org.tolchain.stats.Distribution;

/**
 * What one model makes of a stack.
 *
 * @param distribution null for a model that gives limits only
 * @param outside the shares of builds outside the requirement; null if the model gives none
 * @param figures the model's own figures, by their names in JSON
 */
public record Estimate(
        Interval limits,
        @Nullable Distribution distribution,
        @Nullable Outside outside,
        Map<String, Double> figures,
        List<Warning> warnings) {
    /** Undefined builds are those for which a formula has no value. */
    public record Outside(double below, double above, double undefined) {
        public double total() {
            return Math.min(1, below + above + undefined);
        }
    }

    public static Estimate of(Interval limits) {
        return new Estimate(limits, null, null, Map.of(), List.of());
    }

    /** The distribution's limits at the stack's confidence. */
    public static Estimate of(Stack stack, Distribution distribution) {
        double tail = stack.settings().tail();
        return of(stack, distribution, new Interval(distribution.lowerLimit(tail), distribution.upperLimit(tail)));
    }

    public static Estimate of(Stack stack, Distribution distribution, Interval limits) {
        Requirement required = stack.requirement();
        return new Estimate(
                limits,
                distribution,
                new Outside(required.below(distribution), required.above(distribution), 0),
                Map.of(),
                List.of());
    }

    public Estimate with(String figure, double value) {
        Map<String, Double> more = new LinkedHashMap<>(figures);
        more.put(figure, value);
        return new Estimate(limits, distribution, outside, Collections.unmodifiableMap(more), warnings);
    }

    public Estimate warning(String code, String message) {
        return new Estimate(
                limits,
                distribution,
                outside,
                figures,
                Stream.concat(warnings.stream(), Stream.of(new Warning(code, message)))
                        .toList());
    }

    /** The distance from the mean to the nearer limit, in units of 3σ. */
    public OptionalDouble cpk(Requirement required) {
        if (distribution == null || !required.isSet() || distribution.sigma() == 0) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                Math.min(required.upper() - distribution.mean(), distribution.mean() - required.lower())
                        / (3 * distribution.sigma()));
    }
}
