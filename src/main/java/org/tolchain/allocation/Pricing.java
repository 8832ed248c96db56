package org.tolchain.allocation;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.process.Capability;
import org.tolchain.process.Catalogue;
import org.tolchain.process.Cost;
import org.tolchain.process.ShopProcess;
import org.tolchain.size.Interval;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;

/**
 * What a dimension's tolerance costs, and between which tolerances it can be made.
 *
 * @param relative true for the built-in cost, √(coarsest/t), which only ranks
 */
record Pricing(Cost cost, double finest, double coarsest, boolean relative) {
    static Optional<Pricing> of(Dimension dimension, Unit unit, Supplier<Catalogue> catalogue) {
        Cost own = dimension.allowance().cost();
        Capability holds = dimension.process().capability();
        if (holds != null) {
            return Optional.of(within(own, holds.finest(), holds.coarsest()));
        }
        if (own != null) {
            return Optional.of(new Pricing(own, 0, Double.POSITIVE_INFINITY, false));
        }
        return offers(dimension, unit, catalogue)
                .map(offer -> new Interval(
                        offer.capability().finest(), offer.capability().coarsest()))
                .reduce(Interval::union)
                .map(range -> within(null, range.lower(), range.upper()));
    }

    private static Pricing within(@Nullable Cost own, double finest, double coarsest) {
        return new Pricing(own == null ? new Cost(0, Math.sqrt(coarsest), 0.5) : own, finest, coarsest, own == null);
    }

    static Stream<Catalogue.Offer> offers(Dimension dimension, Unit unit, Supplier<Catalogue> catalogue) {
        return dimension.size().measure() == Size.Measure.ANGLE
                ? Stream.empty()
                : catalogue
                        .get()
                        .offers(
                                Set.of(ShopProcess.Origin.SHOP, Catalogue.usualChart(unit)),
                                dimension.size().nominalIn(unit),
                                unit)
                        .stream();
    }

    double at(double half) {
        return cost.setup() + cost.scale() / Math.pow(half, cost.exponent());
    }
}
