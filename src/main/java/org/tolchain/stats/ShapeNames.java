package org.tolchain.stats;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;

/** Shapes from their names in documents and tables. */
public final class ShapeNames {
    private ShapeNames() {}

    /** The shape that a document names. */
    public static Shape of(String type, Map<String, Double> given) {
        Shape shape = switch (type) {
            case "normal" ->
                given.containsKey("mean") || given.containsKey("sigma")
                        ? new Shape.Measured(needed(given, "mean"), needed(given, "sigma"))
                        : new Shape.Normal(given.getOrDefault("cp", 1.0));
            case "truncated-normal" -> new Shape.TruncatedNormal(given.getOrDefault("cp", 1.0));
            case "uniform" -> new Shape.Uniform();
            case "triangular" -> new Shape.Triangular(given.getOrDefault("mode", 0.5));
            case "sine" -> new Shape.Sine();
            case "moving-normal" -> new Shape.MovingNormal(needed(given, "drift"));
            case "beta" -> new Shape.Beta(needed(given, "alpha"), needed(given, "beta"));
            default -> throw unknown(type);
        };
        for (String name : given.keySet()) {
            BadInput.unless(
                    shape.parameters().stream().anyMatch(p -> p.name().equals(name)),
                    BadInput.quote(name) + " does not belong to " + shape.label());
        }
        return shape;
    }

    public static void checkType(String type) {
        if (Shape.usual().stream().noneMatch(shape -> shape.type().equals(type))) {
            throw unknown(type);
        }
    }

    private static BadInput unknown(String type) {
        return new BadInput("the distribution " + BadInput.quote(type) + " is not one of "
                + Shape.usual().stream().map(Shape::type).collect(joining(", ")) + ", kernel, lambda, lambda5");
    }

    /** Reads a {@link Shape#label()} back. A bare type takes its usual parameters. */
    public static Shape parse(String label) {
        Matcher parts = Pattern.compile("([a-z-]+) *(?:\\((.*)\\))?")
                .matcher(label.strip().toLowerCase(Locale.ROOT).replace("rectangular", "uniform"));
        BadInput.unless(parts.matches(), BadInput.quote(label) + " is not a shape such as uniform or beta(4, 4)");
        Shape usual = Shape.usual().stream()
                .filter(shape -> shape.type().equals(parts.group(1)))
                .findFirst()
                .orElseThrow(() -> unknown(parts.group(1)));
        if (parts.group(2) == null) {
            return usual;
        }
        List<Double> values = Arrays.stream(
                        parts.group(2).replace("cp", "").split(parts.group(2).contains(";") ? ";" : ",", -1))
                .map(Decimals::parse)
                .toList();
        return (usual instanceof Shape.Normal && values.size() == 2 ? new Shape.Measured(0, 0) : usual).with(values);
    }

    private static double needed(Map<String, Double> given, String name) {
        Double value = given.get(name);
        if (value == null) {
            throw new BadInput("the distribution needs \"" + name + "\"");
        }
        return value;
    }
}
