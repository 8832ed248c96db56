package org.tolchain.allocation;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.chain.ChainFinder;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.edit.Tolerancing;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Warning;
import org.tolchain.process.Capability;
import org.tolchain.process.Catalogue;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Unit;
import org.tolchain.stack.Link;
import org.tolchain.stack.Models;
import org.tolchain.stack.Result;
import org.tolchain.stack.Stack;
import org.tolchain.stats.Trial;

/**
 * Tolerances that meet the limits of some stacks, and what they do to every stack that shares them.
 *
 * @param applied the document with the tolerances rounded down
 */
public record Allocation(List<Line> lines, List<Outcome> outcomes, Document applied, List<Warning> warnings) {
    public static final List<String> HEADINGS =
            List.of("link", "before", "after", "process before", "process after", "cost before", "cost after");

    /**
     * One dimension. A cost is NaN where it is not known.
     *
     * @param tolerance the ± found, unrounded
     */
    public record Line(
            Dimension before,
            Dimension after,
            boolean free,
            double tolerance,
            String processBefore,
            String processAfter,
            double costBefore,
            double cost) {
        public List<String> cells() {
            return List.of(
                    before.label(),
                    before.size().toString(),
                    free ? after.size().toString() : "kept",
                    processBefore,
                    processAfter,
                    money(costBefore),
                    money(cost));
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
        Problem problem = new Problem(document, request);
        double[] halves = solve(problem, catalogue);
        // Three digits, down; but not below what the chosen process holds.
        Document written = problem.with(IntStream.range(0, halves.length)
                .mapToDouble(i -> {
                    double rounded = BigDecimal.valueOf(halves[i])
                            .round(new MathContext(3, RoundingMode.DOWN))
                            .doubleValue();
                    Capability holds = problem.free.get(i).process().capability();
                    return holds == null ? rounded : Math.max(rounded, Math.min(halves[i], holds.finest()));
                })
                .toArray());
        Document applied =
                written.withAll(IntStream.range(0, halves.length)
                        .boxed()
                        .flatMap(i -> Tolerancing.graded(problem.document, problem.free.get(i), halves[i])
                                .map(problem.free.get(i)::with)
                                .stream())
                        .toList());
        List<Line> lines = Problem.dimensions(problem.document, problem.chains)
                .map(size -> {
                    Dimension before = document.get(Dimension.class, size.id());
                    int index = problem.free.indexOf(size);
                    double half = index < 0 ? problem.today(size) : halves[index];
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
                            process(size, half, document.unit(), catalogue),
                            price.map(found -> found.at(old)).orElse(Double.NaN),
                            price.map(found -> found.at(half)).orElse(Double.NaN));
                })
                .toList();
        List<Outcome> outcomes = problem.touched.stream()
                .map(spec -> new Outcome(
                        spec, outside(document, spec), outside(applied, spec), problem.slack(spec, applied) >= -1e-11))
                .toList();
        outcomes.stream()
                .filter(outcome -> !outcome.meets())
                .forEach(outcome -> problem.warnings.add(new Warning(
                        "not-met",
                        "With these tolerances, " + outcome.stack().label() + " leaves its limits by " + request.model()
                                + ".")));
        problem.stacks.forEach(spec -> offCentre(document, spec.id())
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
    private static String process(Dimension size, double half, Unit unit, Supplier<Catalogue> catalogue) {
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

    /** How far the stack would have to move to sit in the middle of its limits. */
    public static OptionalDouble offCentre(Document document, String id) {
        Stack stack = new ChainFinder(document)
                .find(document.get(StackSpec.class, id))
                .stack()
                .orElse(null);
        Interval limits = stack == null
                ? new Interval(0, Double.NaN)
                : new Interval(stack.requirement().lower(), stack.requirement().upper());
        return stack != null
                        && Double.isFinite(limits.width())
                        && Math.abs(limits.middle() - stack.centre()) > 1e-3 * limits.width()
                ? OptionalDouble.of(limits.middle() - stack.centre())
                : OptionalDouble.empty();
    }

    /** Changes one dimension's nominal so that the stack sits in the middle of its limits. */
    public static Document recentred(Document document, String stack, String dimension) {
        Dimension size = document.get(Dimension.class, dimension);
        Link link = new ChainFinder(document)
                .find(document.get(StackSpec.class, stack)).rows().stream()
                        .filter(row -> row.id().equals(dimension) && row.sensitivity() != 0 && row.link() != null)
                        .map(row -> requireNonNull(row.link()).withSensitivity(row.sensitivity()))
                        .findFirst()
                        .orElseThrow(() -> new BadInput(dimension + " is not a toleranced link of the stack"));
        double step = offCentre(document, stack).orElse(0) / link.sensitivity();
        return document.with(size.with(Tolerancing.withMiddle(
                document,
                size,
                document.limits(size).orElseThrow().limits().middle()
                        + Double.parseDouble(Decimals.significant(step, 6)))));
    }

    public double cost() {
        return lines.stream().mapToDouble(Line::cost).filter(Double::isFinite).sum();
    }

    public List<String> summary() {
        return Stream.concat(
                        outcomes.stream().map(Outcome::toString),
                        Stream.of("Cost: "
                                + money(lines.stream()
                                        .mapToDouble(Line::costBefore)
                                        .filter(Double::isFinite)
                                        .sum()) + " before, " + money(cost()) + " after"))
                .toList();
    }

    private static String money(double cost) {
        return Double.isFinite(cost) ? Decimals.significant(cost, 4) : "";
    }
}
