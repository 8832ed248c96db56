package org.tolchain.stats;

import static java.util.stream.Collectors.joining;

import java.util.List;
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

    /** The list that a kernel or a lambda shape has in a document. */
    default List<Double> numbers() {
        return List.of();
    }

    /** True for a shape in absolute size, which does not follow its band. */
    default boolean isAbsolute() {
        return false;
    }

    /** The same shape with every length times this. */
    default Shape times(double factor) {
        return this;
    }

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

    /** The same type with other values of its parameters. */
    default Shape with(List<Double> values) {
        BadInput.unless(
                values.size() == parameters().size(),
                type() + " takes " + parameters().size() + " numbers");
        return ShapeNames.of(
                type(),
                IntStream.range(0, values.size())
                        .boxed()
                        .collect(Collectors.toMap(i -> parameters().get(i).name(), values::get)));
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
        @Override
        public boolean isAbsolute() {
            return true;
        }

        @Override
        public Shape times(double factor) {
            return new Measured(mean * factor, sigma * factor);
        }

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
            return Spread.over(band, Densities.Bell.cutAt(3 * cp));
        }
    }

    record Uniform() implements Shape {
        @Override
        public String type() {
            return "uniform";
        }

        @Override
        public Spread on(Interval band) {
            return Spread.over(band, new Densities.Flat());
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
            return Spread.over(band, new Densities.Triangle(mode));
        }
    }

    record Sine() implements Shape {
        @Override
        public String type() {
            return "sine";
        }

        @Override
        public Spread on(Interval band) {
            return Spread.over(band, new Densities.Arch());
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
            return new Spread(band.middle() - drift * t, 2 * drift * t, new Densities.Flat(), (1 - drift) * t / 3);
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
            return Spread.over(band, Densities.Skewed.of(alpha, beta));
        }
    }

    /** The Gaussian kernel estimate from measured values. */
    record Kernel(List<Double> numbers) implements Shape {
        public Kernel {
            numbers = Sample.of(
                            numbers.stream().mapToDouble(Double::doubleValue).toArray())
                    .values();
        }

        @Override
        public String type() {
            return "kernel";
        }

        @Override
        public String label() {
            return "kernel of " + numbers.size();
        }

        @Override
        public boolean isAbsolute() {
            return true;
        }

        @Override
        public Shape times(double factor) {
            return new Kernel(numbers.stream().map(x -> x * factor).toList());
        }

        @Override
        public Spread on(Interval band) {
            return Sample.of(numbers.stream().mapToDouble(Double::doubleValue).toArray())
                    .kernel();
        }
    }

    /** A {@link LambdaCurve} by its four or five numbers. */
    record Lambda(List<Double> numbers) implements Shape {
        public Lambda {
            BadInput.unless(numbers.size() == 4 || numbers.size() == 5, "lambda has four numbers, and lambda5 five");
            BadInput.unless(
                    LambdaCurve.of(numbers).isValid(),
                    "these lambda numbers give no distribution: the quantile function must rise, with exponents above -0.25");
            numbers = List.copyOf(numbers);
        }

        @Override
        public String type() {
            return numbers.size() == 4 ? "lambda" : "lambda5";
        }

        @Override
        public boolean isAbsolute() {
            return true;
        }

        @Override
        public Shape times(double f) {
            List<Double> l = numbers;
            return new Lambda(
                    l.size() == 4
                            ? List.of(l.get(0) * f, l.get(1) / f, l.get(2), l.get(3))
                            : List.of(l.get(0) * f, l.get(1) * f, l.get(2), l.get(3) * f, l.get(4)));
        }

        @Override
        public Spread on(Interval band) {
            return LambdaCurve.of(numbers).spread();
        }
    }

    /** One of several sizes measured together. A document keeps it with its measurements, not with its dimension. */
    record Together(Joint joint, int index) implements Shape {
        @Override
        public String type() {
            return "measured together";
        }

        @Override
        public boolean isAbsolute() {
            return true;
        }

        @Override
        public Spread on(Interval band) {
            return joint.marginal(index);
        }
    }
}
