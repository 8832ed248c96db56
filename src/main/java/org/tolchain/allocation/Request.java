package org.tolchain.allocation;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.BadInput;
import org.tolchain.stack.Settings;

/**
 * What to allocate, and how.
 *
 * @param stacks the stacks to satisfy
 * @param undersize for capability: the share of each size, and of the sum, that may fall below its natural width
 * @param cp for capability: the Cp that the sizes should reach
 */
public record Request(List<String> stacks, Method method, String model, double undersize, double oversize, double cp) {
    public static final List<String> MODELS = List.of("exact", "worst-case", "rss", "mean-shift");

    public enum Method {
        EQUAL,
        PROPORTIONAL,
        PRECISION,
        WEIGHTS,
        CAPABILITY,
        LEAST_COST;

        public static Method named(String name) {
            return Arrays.stream(values())
                    .filter(method -> method.toString().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new BadInput("there is no method " + BadInput.quote(name) + "; the methods are "
                            + Arrays.stream(values()).map(Method::toString).collect(joining(", "))));
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public Request {
        BadInput.unless(
                MODELS.contains(model),
                "allocation is under one of " + String.join(", ", MODELS) + ", not " + BadInput.quote(model));
        BadInput.unless(
                Math.min(undersize, oversize) >= 1e-12 && undersize + oversize < 1,
                "the undersize and oversize shares are fractions above 0, such as 0.00135");
        BadInput.unless(cp > 0, "the target Cp must be above 0");
    }

    /** By the first stack's own model where allocation can use it, and at its confidence. */
    public static Request of(List<StackSpec> specs, Method method) {
        BadInput.unless(
                !specs.isEmpty()
                        && specs.stream().allMatch(spec -> spec.required().isSet()),
                "a stack needs limits before tolerances can be allocated");
        Settings settings = specs.get(0).settings();
        return new Request(
                specs.stream().map(StackSpec::id).toList(),
                method,
                settings.model() != null && MODELS.contains(settings.model()) ? settings.model() : MODELS.get(0),
                settings.tail(),
                settings.tail(),
                1);
    }

    public Request by(Method otherMethod, String otherModel) {
        return new Request(stacks, otherMethod, otherModel, undersize, oversize, cp);
    }

    public Request withCapability(double under, double over, double target) {
        return new Request(stacks, method, model, under, over, target);
    }

    public Request covering(List<String> others) {
        return new Request(others, method, model, undersize, oversize, cp);
    }
}
