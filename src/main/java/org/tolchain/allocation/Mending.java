package org.tolchain.allocation;

import static java.util.Comparator.comparingDouble;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.ChainFinder;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.edit.Tolerancing;
import org.tolchain.notice.Outcome;
import org.tolchain.process.Catalogue;
import org.tolchain.size.Interval;
import org.tolchain.stack.Models;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Result;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.Trial;

/** Finds, for each link of a failing stack, the tolerance and the nominal that alone would pass by its leading model. */
public final class Mending {
    private static final int MOST_LINKS = 12;
    private static final long SIMULATED_BUILDS = 100_000;

    /** Of its width: what a short simulation's range has to keep in hand, so that the full one passes too. */
    private static final double IN_HAND = 0.006;

    private final ChainFinder finder;
    private final Document document;
    private final StackSpec spec;
    private final Supplier<Catalogue> catalogue;
    private final Trial.Progress progress;

    private Mending(ChainFinder finder, StackSpec spec, Supplier<Catalogue> catalogue, Trial.Progress progress) {
        this.finder = finder;
        this.spec = spec;
        this.catalogue = catalogue;
        this.progress = progress;
        document = finder.document();
    }

    /**
     * For the links with the largest shares, but not for fixed ones; those that spoil no other stack first. None for a stack
     * that passes, or that has a sweep.
     *
     * @param progress may stop the work, which then throws a {@link CancellationException}
     */
    public static List<Mend> of(
            ChainFinder finder, Analysis analysis, Supplier<Catalogue> catalogue, Trial.Progress progress) {
        if (analysis.result().isEmpty() || analysis.passes() || analysis.spec().sweep() != null) {
            return List.of();
        }
        Mending mending = new Mending(finder, analysis.spec(), catalogue, progress);
        return analysis.chain().rows().stream()
                .filter(row -> row.isSize() && row.link() != null)
                .sorted(comparingDouble(row -> -analysis.shares().getOrDefault(row.id(), 0.0)))
                .flatMap(row ->
                        mending.document.find(Dimension.class, row.source().id()).stream())
                .filter(size -> !Boolean.TRUE.equals(size.allowance().fixed())
                        && mending.document.limits(size).isPresent())
                .distinct()
                .limit(MOST_LINKS)
                .flatMap(size -> Stream.concat(mending.byTolerance(size).stream(), mending.byNominal(size).stream()))
                .sorted(Comparator.comparing(mend -> !mend.spoils().isEmpty()))
                .toList();
    }

    private Optional<Interval> range(StackSpec stack, Dimension changed) {
        if (!progress.reached(0)) {
            throw new CancellationException();
        }
        return finder.next(document.with(changed))
                .findFigures(stack)
                .outcome()
                .then(found -> {
                    StackModel model = Models.leading(found);
                    Interval range = Result.of(found.unlimited(), List.of(model), Trial.of(SIMULATED_BUILDS, 1))
                            .leading()
                            .limits();
                    return model.simulates()
                            ? Interval.around(range.middle(), range.halfWidth() + IN_HAND * range.width())
                            : range;
                })
                .found();
    }

    private boolean passes(StackSpec stack, Dimension changed) {
        Requirement required = stack.required().lenient(1e-11);
        return range(stack, changed)
                .filter(range -> required.holds(range.lower()) && required.holds(range.upper()))
                .isPresent();
    }

    /** The widest written value that passes, down to a hundredth of today's. */
    private Optional<Mend> byTolerance(Dimension size) {
        double today = document.limits(size).orElseThrow().limits().halfWidth();
        List<Dimension> finer = DoubleStream.of(1, 0.3, 0.1, 0.03)
                .filter(share -> today > 0)
                .flatMap(share -> WrittenValues.near(document, size, share * today))
                .filter(half -> half < today * (1 - 1e-7) && half >= today / 100)
                .distinct()
                .sorted()
                .mapToObj(half -> size.with(Tolerancing.graded(document, size, half)
                        .orElseGet(() -> Tolerancing.allocated(document, size, half))))
                .toList();
        if (finer.isEmpty() || !passes(spec, finer.get(0))) {
            return Optional.empty();
        }
        int passing = 0;
        for (int failing = finer.size(); failing - passing > 1; ) {
            int middle = (passing + failing) / 2;
            boolean passes = passes(spec, finer.get(middle));
            passing = passes ? middle : passing;
            failing = passes ? failing : middle;
        }
        Dimension after = finer.get(passing);
        return Optional.of(mend(
                size,
                after,
                Allocation.process(
                        size.fixed(false),
                        document.limits(after).orElseThrow().limits().halfWidth(),
                        document.unit(),
                        catalogue)));
    }

    /** Toward the middle of two limits, or just inside one; with as few decimals as will do. */
    private Optional<Mend> byNominal(Dimension size) {
        Requirement required = spec.required();
        double nominal = size.size().nominal().number();
        double tolerance = document.limits(size).orElseThrow().limits().halfWidth()
                * Math.abs(nominal / size.size().nominalIn(document.unit()));
        double probe = tolerance > 0 ? tolerance : 1e-3;
        DoubleFunction<Optional<Dimension>> at = value ->
                Outcome.of(() -> Tolerancing.withNominal(document, size, value)).found();
        Interval now = range(spec, size).orElse(null);
        Interval moved =
                at.apply(nominal + probe).flatMap(other -> range(spec, other)).orElse(null);
        if (now == null
                || moved == null
                || now.width() > required.upper() - required.lower()
                || Math.abs(moved.middle() - now.middle()) < 1e-3 * probe) {
            return Optional.empty();
        }
        double slope = (moved.middle() - now.middle()) / probe;
        boolean both = required.hasLower() && required.hasUpper();
        double step = (both
                        ? (required.lower() + required.upper()) / 2 - now.middle()
                        : required.hasLower() ? required.lower() - now.lower() : required.upper() - now.upper())
                / slope;
        int coarsest = -(int) Math.floor(Math.log10(Math.max(probe, Math.abs(step))));
        return IntStream.rangeClosed(coarsest, coarsest + 3)
                .mapToObj(places -> BigDecimal.valueOf(Math.rint((nominal + step) * 1e9) / 1e9)
                        .setScale(
                                places,
                                both ? RoundingMode.HALF_EVEN : step > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR)
                        .doubleValue())
                .distinct()
                .filter(value -> value * nominal > 0 || nominal == 0)
                .flatMap(value -> at.apply(value).stream())
                .filter(after -> passes(spec, after))
                .findFirst()
                .map(after -> mend(size, after, ""));
    }

    private Mend mend(Dimension before, Dimension after, String process) {
        return new Mend(
                before,
                after,
                process,
                document.stacks().stream()
                        .filter(other -> !other.id().equals(spec.id())
                                && other.required().isSet()
                                && finder.findFigures(other).uses(before.ref()))
                        .filter(other -> passes(other, before) && !passes(other, after))
                        .toList());
    }
}
