package org.tolchain.stats;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;

/** How a size is distributed over its band. */
public sealed interface Shape {
    static Shape standard() {
        return new Normal(1);
    }

    /** The name in a document. */
    String type();

    /** The parameters by their names in a document, in the order written. */
    default List<Parameter> parameters() {
        return List.of();
    }

    Spread on(Interval band);

    /** The type with its parameters: "beta(3.1, 4.5)". */
    default String label() {
        return equals(standard()) || parameters().isEmpty()
                ? type()
                : parameters().stream()
                        .map(p -> (p.name().equals("cp") ? "Cp " : "") + Decimals.plain(p.value()))
                        .collect(joining(", ", type() + "(", ")"));
    }

    record Parameter(String name, double value) {}

    /** One shape of each type, with usual parameters. */
    static List<Shape> usual() {
        return List.of(
                standard(),
                new TruncatedNormal(1),
                new Uniform(),
                new Triangular(0.5),
                new Sine(),
                new MovingNormal(0.5),
                new Beta(4, 4));
    }

    /** The shape that a document names. */
    static Shape of(String type, Map<String, Double> given) {
        Shape shape = switch (type) {
            case "normal" ->
                given.containsKey("mean") || given.containsKey("sigma")
                        ? new Measured(needed(given, "mean"), needed(given, "sigma"))
                        : new Normal(given.getOrDefault("cp", 1.0));
            case "truncated-normal" -> new TruncatedNormal(given.getOrDefault("cp", 1.0));
            case "uniform" -> new Uniform();
            case "triangular" -> new Triangular(given.getOrDefault("mode", 0.5));
            case "sine" -> new Sine();
            case "moving-normal" -> new MovingNormal(needed(given, "drift"));
            case "beta" -> new Beta(needed(given, "alpha"), needed(given, "beta"));
            default -> throw unknown(type);
        };
        for (String name : given.keySet()) {
            BadInput.unless(
                    shape.parameters().stream().anyMatch(p -> p.name().equals(name)),
                    BadInput.quote(name) + " does not belong to " + shape.label());
        }
        return shape;
    }

    static void checkType(String type) {
        if (usual().stream().noneMatch(shape -> shape.type().equals(type))) {
            throw unknown(type);
        }
    }

    private static BadInput unknown(String type) {
        return new BadInput("the distribution " + BadInput.quote(type) + " is not one of "
                + usual().stream().map(Shape::type).collect(joining(", ")));
    }

    /** Reads a {@link #label()} back. A bare type takes its usual parameters. */
    static Shape parse(String label) {
        Matcher parts = Pattern.compile("([a-z-]+) *(?:\\((.*)\\))?")
                .matcher(label.strip().toLowerCase(Locale.ROOT).replace("rectangular", "uniform"));
        BadInput.unless(parts.matches(), BadInput.quote(label) + " is not a shape such as uniform or beta(4, 4)");
        Shape usual = usual().stream()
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
        return (usual instanceof Normal && values.size() == 2 ? new Measured(0, 0) : usual).with(values);
    }

    /** The same type with other values of its parameters. */
    default Shape with(List<Double> values) {
        BadInput.unless(
                values.size() == parameters().size(),
                type() + " takes " + parameters().size() + " numbers");
        return of(
                type(),
                IntStream.range(0, values.size())
                        .boxed()
                        .collect(Collectors.toMap(i -> parameters().get(i).name(), values::get)));
    }

    private static double needed(Map<String, Double> given, String name) {
        Double value = given.get(name);
        if (value == null) {
            throw new BadInput("the distribution needs \"" + name + "\"");
        }
        return value;
    }

    private static void check(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new BadInput("%s must be from %s to %s, not %s"
                    .formatted(name, Decimals.plain(least), Decimals.plain(most), Decimals.plain(value)));
        }
    }

    /** Centred, σ = t/(3·cp), and not cut off. */
    record Normal(double cp) implements Shape {
        public Normal {
            check("cp", cp, 0.01, 1000);
        }

        @Override
        public String type() {
            return "normal";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(new Parameter("cp", cp));
        }

        @Override
        public Spread on(Interval band) {
            return Spread.normal(band.middle(), band.halfWidth() / (3 * cp));
        }
    }

    /** A normal in absolute size, whatever the band. */
    record Measured(double mean, double sigma) implements Shape {
        public Measured {
            check("sigma", sigma, 0, 1e9);
            check("mean", mean, -1e9, 1e9);
        }

        @Override
        public String type() {
            return "normal";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(new Parameter("mean", mean), new Parameter("sigma", sigma));
        }

        @Override
        public Spread on(Interval band) {
            return Spread.normal(mean, sigma);
        }
    }

    /** A normal cut at the band: inspected parts. */
    record TruncatedNormal(double cp) implements Shape {
        public TruncatedNormal {
            check("cp", cp, 0.01, 1000);
        }

        @Override
        public String type() {
            return "truncated-normal";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(new Parameter("cp", cp));
        }

        @Override
        public Spread on(Interval band) {
            return Spread.over(band, Bodies.Bell.cutAt(3 * cp));
        }
    }

    record Uniform() implements Shape {
        @Override
        public String type() {
            return "uniform";
        }

        @Override
        public Spread on(Interval band) {
            return Spread.over(band, new Bodies.Flat());
        }
    }

    record Triangular(double mode) implements Shape {
        public Triangular {
            check("mode", mode, 0, 1);
        }

        @Override
        public String type() {
            return "triangular";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(new Parameter("mode", mode));
        }

        @Override
        public Spread on(Interval band) {
            return Spread.over(band, new Bodies.Triangle(mode));
        }
    }

    record Sine() implements Shape {
        @Override
        public String type() {
            return "sine";
        }

        @Override
        public Spread on(Interval band) {
            return Spread.over(band, new Bodies.Arch());
        }
    }

    /** A wearing tool: uniform on ±drift·t, plus a normal with σ = (1 − drift)·t/3. */
    record MovingNormal(double drift) implements Shape {
        public MovingNormal {
            check("drift", drift, 0, 1);
        }

        @Override
        public String type() {
            return "moving-normal";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(new Parameter("drift", drift));
        }

        @Override
        public Spread on(Interval band) {
            double t = band.halfWidth();
            return new Spread(band.middle() - drift * t, 2 * drift * t, new Bodies.Flat(), (1 - drift) * t / 3);
        }
    }

    record Beta(double alpha, double beta) implements Shape {
        public Beta {
            check("alpha", alpha, 0.01, 100_000);
            check("beta", beta, 0.01, 100_000);
        }

        @Override
        public String type() {
            return "beta";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(new Parameter("alpha", alpha), new Parameter("beta", beta));
        }

        @Override
        public Spread on(Interval band) {
            return Spread.over(band, Bodies.Skewed.of(alpha, beta));
        }
    }
}
