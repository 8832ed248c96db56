package org.tolchain.stack;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.stack.formula.Formula;
import org.tolchain.stats.Sampler;
import org.tolchain.stats.Shape;

/**
 * The links of a stack, and how its value follows from them. Their sensitivities are the slopes at the middles, so
 * constant + Σ sᵢXᵢ is the value itself for a plain sum, and otherwise its linear form.
 *
 * @param constant zero for a plain sum
 */
public record Stack(
        List<Link> links,
        Requirement requirement,
        Settings settings,
        List<Correlation> correlations,
        double constant,
        Response response) {
    public static final int MOST_LINKS = 2000;

    public Stack {
        BadInput.unless(!links.isEmpty(), "the stack has no links");
        BadInput.unless(links.size() <= MOST_LINKS, "a stack has at most 2,000 links");
        links = List.copyOf(links);
        List<Correlation> all = Stream.concat(correlations.stream(), measuredCorrelations(links))
                .toList();
        Set<String> ids =
                all.isEmpty() ? Set.of() : links.stream().map(Link::id).collect(Collectors.toSet());
        correlations = all.stream()
                .filter(c -> c.rho() != 0 && ids.contains(c.first()) && ids.contains(c.second()))
                .distinct()
                .toList();
    }

    /** A plain sum if there is no formula. */
    public Stack(
            List<Link> links,
            Requirement requirement,
            Settings settings,
            List<Correlation> correlations,
            @Nullable Formula formula,
            double constant) {
        this(
                links,
                requirement,
                settings,
                correlations,
                constant,
                formula == null ? new PlainSum() : new FormulaResponse(formula));
    }

    public @Nullable Formula formula() {
        return response instanceof FormulaResponse given ? given.formula() : null;
    }

    /** True if the links' lines add up to the value in every build. */
    public boolean isPlainSum() {
        return response instanceof PlainSum;
    }

    private static Stream<Correlation> measuredCorrelations(List<Link> links) {
        List<Link> measured = links.stream()
                .filter(link -> link.shape() instanceof Shape.Together)
                .toList();
        return measured.stream()
                .flatMap(a -> measured.stream()
                        .flatMap(b -> a.shape() instanceof Shape.Together one
                                        && b.shape() instanceof Shape.Together other
                                        && one.index() < other.index()
                                        && one.joint().equals(other.joint())
                                ? Stream.of(new Correlation(
                                        a.id(), b.id(), one.joint().correlation(one.index(), other.index())))
                                : Stream.empty()));
    }

    /** Draws these links, which need not be of one stack. */
    public static Sampler sampler(List<Link> links, List<Correlation> correlations) {
        return new Sampler(
                links.stream().map(Link::spread).toList(),
                links.stream().map(Link::shape).toList(),
                Correlation.matrix(links.stream().map(Link::id).toList(), correlations));
    }

    /** A dimension met twice becomes one link, whose sensitivities add. */
    public static Stack of(
            List<Link> links, Requirement requirement, Settings settings, List<Correlation> correlations) {
        Map<String, Link> merged = new LinkedHashMap<>();
        links.forEach(link -> merged.merge(
                link.id(), link, (a, b) -> a.withSensitivity(Decimals.sum(a.sensitivity(), b.sensitivity()))));
        return new Stack(List.copyOf(merged.values()), requirement, settings, correlations, null, 0);
    }

    /** The links are the formula's variables, in its order. */
    public static Stack of(
            Formula formula,
            List<Link> links,
            Requirement requirement,
            Settings settings,
            List<Correlation> correlations) {
        double[] middles =
                links.stream().mapToDouble(link -> link.limits().middle()).toArray();
        double constant = formula.at(middles);
        BadInput.unless(
                Double.isFinite(constant), "the formula has no value with every size at the middle of its limits");
        List<Link> sloped = new ArrayList<>();
        for (int i = 0; i < links.size(); i++) {
            double slope = formula.slope(middles, i, links.get(i).limits().halfWidth());
            BadInput.unless(
                    Double.isFinite(slope),
                    "the formula has no slope in " + links.get(i).id() + " at the middle of its limits");
            sloped.add(links.get(i).withSensitivity(slope));
            constant -= slope * middles[i];
        }
        return new Stack(sloped, requirement, settings, correlations, formula, constant);
    }

    /** The value with every size at its nominal; at the middles if a formula has none there. */
    public double nominal() {
        return response.nominal(this);
    }

    /** The limits or the process band, as the settings ask. */
    public Interval basis(Link link) {
        return settings.basis() == Settings.Basis.PROCESS ? link.band() : link.limits();
    }

    public double centre() {
        return constant
                + links.stream()
                        .mapToDouble(link -> link.sensitivity() * basis(link).middle())
                        .sum();
    }

    /** sᵢtᵢ, with its sign. */
    public double weight(Link link) {
        return link.sensitivity() * basis(link).halfWidth();
    }

    /** The sum of the process bands. */
    public Interval range() {
        return links.stream()
                .map(link -> link.band().times(link.sensitivity()))
                .reduce(Interval.around(constant, 0), Interval::plus);
    }

    public double mean() {
        Set<Link> coupled = coupled();
        return constant
                + links.stream()
                        .filter(link -> !coupled.contains(link))
                        .mapToDouble(link -> link.sensitivity() * link.spread().mean())
                        .sum()
                + (coupled.isEmpty() ? 0 : response.coupledMoments(this).mean());
    }

    public double sigma() {
        Set<Link> coupled = coupled();
        double apart = rootSumSquare(link ->
                coupled.contains(link) ? 0 : link.sensitivity() * link.spread().sigma());
        return coupled.isEmpty()
                ? apart
                : Math.hypot(apart, response.coupledMoments(this).sigma());
    }

    /** Where only simulation can tell, the lines at their widest stand in. */
    private Set<Link> coupled() {
        return response.coupled().isEmpty() || needsSimulation().isPresent()
                ? Set.of()
                : response.coupled().stream().map(links::get).collect(toSet());
    }

    /** √Σ wᵢ², with the cross terms of correlated links. */
    public double rootSumSquare(ToDoubleFunction<Link> weight) {
        double variance = 0;
        for (double part : covariances(weight)) {
            variance += part;
        }
        return Math.sqrt(Math.max(0, variance));
    }

    /** Each link's share of the variance. They add to 1; a correlation can make one negative. */
    public List<Double> shares() {
        double[] parts = response.variances(this);
        double variance = Arrays.stream(parts).sum();
        return Arrays.stream(parts)
                .mapToObj(part -> variance > 0 ? part / variance : 0)
                .toList();
    }

    /** Each link's wᵢ², with its half of the cross terms. */
    public double[] covariances(ToDoubleFunction<Link> weight) {
        double[] weights = new double[links.size()];
        double[] parts = new double[links.size()];
        for (int i = 0; i < parts.length; i++) {
            weights[i] = weight.applyAsDouble(links.get(i));
            parts[i] = weights[i] * weights[i];
        }
        List<String> ids = correlations.isEmpty() ? List.of() : ids();
        for (Correlation correlation : correlations) {
            int i = ids.indexOf(correlation.first());
            int j = ids.indexOf(correlation.second());
            parts[i] += correlation.rho() * weights[i] * weights[j];
            parts[j] += correlation.rho() * weights[i] * weights[j];
        }
        return parts;
    }

    public List<String> ids() {
        return links.stream().map(Link::id).toList();
    }

    public boolean isCorrelated(Link link) {
        return !correlations.isEmpty()
                && correlations.stream()
                        .anyMatch(c -> c.first().equals(link.id()) || c.second().equals(link.id()));
    }

    /** Why the sum's distribution and variance have no closed form, if they have none. */
    public Optional<String> needsSimulation() {
        return links.stream()
                .filter(link -> !link.spread().isNormal() && isCorrelated(link))
                .findFirst()
                .map(link -> "it cannot honour the correlation of " + link.name()
                        + ", which is not normal; monte-carlo does")
                .or(() -> response.needsSimulation(this));
    }

    /** With no limits, for when only its range is wanted and no failures are to be counted. */
    public Stack unlimited() {
        return new Stack(links, Requirement.NONE, settings, correlations, constant, response);
    }

    /** The requirement, allowing for the rounding of this sum. */
    public Requirement lenientRequirement() {
        double magnitude = Math.abs(constant)
                + links.stream()
                        .mapToDouble(link -> Math.abs(link.sensitivity())
                                * (Math.abs(link.nominal()) + link.limits().width()))
                        .sum();
        return requirement.lenient(16 * Math.ulp(magnitude));
    }

    /** The stack's value for each of the builds whose sizes stand in the columns, a column to a link. */
    public void evaluate(double[][] columns, int rows, double[] values) {
        response.evaluate(this, columns, rows, values);
    }
}
