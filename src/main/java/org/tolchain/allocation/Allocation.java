package org.tolchain.allocation;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.chain.ChainFinder;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Warning;
import org.tolchain.process.Capability;
import org.tolchain.process.Catalogue;
import org.tolchain.size.Decimals;
import org.tolchain.size.Unit;
import org.tolchain.stack.Models;
import org.tolchain.stack.Result;
import org.tolchain.stats.Trial;

/**
 * Tolerances that meet the limits of some stacks, and what they do to every stack that shares them.
 *
 * @param applied the document with the tolerances as a designer writes them
 */
public record Allocation(List<Line> lines, List<Outcome> outcomes, Document applied, List<Warning> warnings) {
    public static final List<String> HEADINGS =
            List.of("link", "before", "after", "process before", "process after", "cost before", "cost after");

    /**
     * One dimension. A cost is NaN where it is not known.
     *
     * @param tolerance the ± found, unrounded
     * @param cost of that ±, while {@code costAfter} is of the one that is written
     */
    public record Line(
            Dimension before,
            Dimension after,
            boolean free,
            double tolerance,
            String processBefore,
            String processAfter,
            double costBefore,
            double cost,
            double costAfter) {
        public List<String> cells() {
            return List.of(
                    before.label(),
                    before.size().toString(),
                    free || !after.equals(before) ? after.size().toString() : "kept",
                    processBefore,
                    processAfter,
                    money(costBefore),
                    money(costAfter));
        }
    }

    /** A stack's true share of failures before and after; NaN if it had no result. */
    public record Outcome(StackSpec stack, double before, double after, boolean meets) {
        @Override
        public String toString() {
            return stack.label() + ": " + (Double.isNaN(before) ? "no result" : Decimals.ppm(before) + " ppm")
                    + " before, " + Decimals.ppm(after) + " ppm after";
        }
    }

    public static Allocation of(Document document, Request request, Supplier<Catalogue> catalogue) {
        return of(document, "", request, catalogue, share -> true);
    }

    /**
     * Allocates, perhaps after re-centring.
     *
     * @param recentre the dimension whose nominal first moves the first stack to the middle of its limits; empty for none
     * @param progress may stop the work, which then throws a {@link CancellationException}
     */
    public static Allocation of(
            Document document,
            String recentre,
            Request request,
            Supplier<Catalogue> catalogue,
            Trial.Progress progress) {
        Document centred = recentre.isEmpty()
                ? document
                : Recentring.by(document, request.stacks().get(0), recentre, request.model());
        Problem problem = new Problem(centred, request, progress);
        double[] halves = solve(problem, catalogue);
        Document applied = Rounding.applied(
                problem,
                halves,
                problem.free.stream()
                        .map(size -> request.method() == Request.Method.LEAST_COST
                                ? Pricing.of(size, document.unit(), catalogue)
                                : Optional.<Pricing>empty())
                        .toList());
        List<Line> lines = Problem.dimensions(problem.document, problem.chains)
                .map(size -> {
                    Dimension before = document.get(Dimension.class, size.id());
                    int index = problem.free.indexOf(size);
                    double half = index < 0 ? problem.today(size) : halves[index];
                    double written = problem.today(applied.get(Dimension.class, size.id()));
                    double old = document.limits(before)
                            .map(found -> found.limits().halfWidth())
                            .orElse(Double.NaN);
                    Optional<Pricing> price = index < 0 && size.allowance().cost() == null
                            ? Optional.empty()
                            : Pricing.of(size, document.unit(), catalogue);
                    price.filter(Pricing::relative)
                            .ifPresent(
                                    found -> problem.warnings.add(
                                            new Warning(
                                                    "relative-cost",
                                                    "Where a dimension has no cost of its own, a built-in one is used. It is relative, not money.")));
                    return new Line(
                            before,
                            applied.get(Dimension.class, size.id()),
                            index >= 0,
                            half,
                            process(size, old, document.unit(), catalogue),
                            process(size, written, document.unit(), catalogue),
                            price.map(found -> found.at(old)).orElse(Double.NaN),
                            price.map(found -> found.at(half)).orElse(Double.NaN),
                            price.map(found -> found.at(written)).orElse(Double.NaN));
                })
                .toList();
        List<Outcome> outcomes = problem.touched.stream()
                .map(spec -> new Outcome(
                        spec, outside(document, spec), outside(applied, spec), problem.meets(spec, applied)))
                .toList();
        outcomes.stream()
                .filter(outcome -> !outcome.meets())
                .forEach(outcome -> problem.warnings.add(new Warning(
                        "not-met",
                        "With these tolerances, " + outcome.stack().label() + " leaves its limits by " + request.model()
                                + ".")));
        problem.stacks.forEach(spec -> Recentring.offset(centred, spec.id(), request.model())
                .ifPresent(offset -> problem.warnings.add(new Warning(
                        "off-centre",
                        spec.label() + " sits " + Decimals.significant(Math.abs(offset), 4)
                                + " off the middle of its limits; re-centring it would give that much more room."))));
        return new Allocation(
                lines, outcomes, applied, problem.warnings.stream().distinct().toList());
    }

    private static double[] solve(Problem problem, Supplier<Catalogue> catalogue) {
        Unit unit = problem.document.unit();
        problem.checkRoom(new double[problem.free.size()]);
        if (problem.request.method() == Request.Method.LEAST_COST) {
            return LeastCost.of(
                    problem,
                    problem.free.stream()
                            .map(
                                    size -> Pricing.of(size, unit, catalogue)
                                            .orElseThrow(
                                                    () -> new BadInput(
                                                            size.described()
                                                                    + " has no cost, and no process is listed at its size; give it a cost, or fix it")))
                            .toList());
        }
        if (problem.request.method() == Request.Method.CAPABILITY) {
            return EqualCapability.of(problem);
        }
        double[] shares = problem.free.stream()
                .mapToDouble(size -> switch (problem.request.method()) {
                    case PROPORTIONAL -> problem.today(size);
                    case PRECISION -> Math.cbrt(Math.abs(size.size().nominalIn(unit)));
                    case WEIGHTS -> size.allowance().weight();
                    default -> 1;
                })
                .toArray();
        IntStream.range(0, shares.length)
                .forEach(i -> BadInput.unless(
                        shares[i] > 0,
                        problem.request.method() + " would leave "
                                + problem.free.get(i).described() + " no tolerance; fix it, or use another method"));
        return problem.fill(shares);
    }

    /** The chosen process, or else the coarsest one that holds the tolerance. */
    static String process(Dimension size, double half, Unit unit, Supplier<Catalogue> catalogue) {
        Capability own = size.process().capability();
        if (own != null && own.holds(half)) {
            return size.process().name();
        }
        return Double.isNaN(half) || size.isFixed()
                ? ""
                : Pricing.offers(size, unit, catalogue)
                        .filter(offer -> offer.capability().holds(half))
                        .max(comparingDouble(offer -> offer.capability().finest()))
                        .map(offer -> offer.process().name())
                        .orElse("none listed");
    }

    private static double outside(Document document, StackSpec spec) {
        return new ChainFinder(document)
                .find(spec)
                .outcome()
                .then(stack -> Result.of(stack, List.of(Models.truest(stack)), Trial.usual()))
                .found()
                .map(result -> requireNonNull(result.leading().outside()).total())
                .orElse(Double.NaN);
    }

    /** Of the tolerances as they were found, unrounded. */
    public double cost() {
        return total(Line::cost);
    }

    private double total(ToDoubleFunction<Line> cost) {
        return lines.stream().mapToDouble(cost).filter(Double::isFinite).sum();
    }

    public List<String> summary() {
        return Stream.concat(
                        outcomes.stream().map(Outcome::toString),
                        Stream.of("Cost: " + money(total(Line::costBefore)) + " before, "
                                + money(total(Line::costAfter)) + " after"))
                .toList();
    }

    private static String money(double cost) {
        return Double.isFinite(cost) ? Decimals.significant(cost, 4) : "";
    }
}
