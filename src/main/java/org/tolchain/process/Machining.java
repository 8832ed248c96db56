package org.tolchain.process;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Unit;
import org.tolchain.stats.Moments;
import org.tolchain.stats.Shape;

/**
 * How a dimension is made. It holds copies of the database's values, so a document gives one result everywhere.
 *
 * @param name the process's; may be empty
 * @param tolerance t, the natural ± of the process; null if the process fills the limits
 * @param quality Cq: where the flatness zone sits within the limits, −1 to 1
 * @param meanShift f: where the process sits within the zone, 0 to 1
 */
public record Machining(
        String name,
        @Nullable Capability capability,
        @Nullable Double tolerance,
        double quality,
        double meanShift) {
    public static final Machining UNKNOWN = new Machining("", null, null, 0, 0);
    private static final Shape ON_A_BAND = new Shape.Beta(4, 4);

    public Machining {
        BadInput.unless(tolerance == null || tolerance > 0, "the process tolerance must be above 0");
        BadInput.unless(Math.abs(quality) <= 1, "quality must be from -1 to 1");
        BadInput.unless(meanShift >= 0 && meanShift <= 1, "meanShift must be from 0 to 1");
    }

    public Shape defaultShape() {
        return tolerance == null ? Shape.standard() : ON_A_BAND;
    }

    /** The flatness zone's place: Xc + Cq·(L − T/2), ± T/2. With no flatness frame, T = 2L. */
    public Interval zone(Interval limits, @Nullable Double flatness) {
        double half = flatness == null ? limits.halfWidth() : flatness / 2;
        return Interval.around(limits.middle() + quality * (limits.halfWidth() - half), half);
    }

    /** The flatness model: MX ± t, with MX = Xc + Cq·(L − T/2) + f·(T/2 − t). It needs t ≤ T/2 ≤ L. */
    public Interval band(Interval limits, @Nullable Double flatness) {
        if (tolerance == null) {
            return limits;
        }
        Interval zone = zone(limits, flatness);
        double rounding = 1e-12 * (1 + Math.abs(limits.middle()));
        BadInput.unless(
                zone.halfWidth() <= limits.halfWidth() + rounding,
                "the flatness zone %s is wider than the size tolerance %s"
                        .formatted(Decimals.significant(zone.width(), 8), Decimals.significant(limits.width(), 8)));
        BadInput.unless(
                tolerance <= zone.halfWidth() + rounding,
                "the process tolerance ±%s does not fit in the %s of %s"
                        .formatted(
                                Decimals.plain(tolerance),
                                flatness == null ? "size tolerance (there is no flatness zone)" : "flatness zone",
                                Decimals.significant(zone.width(), 8)));
        return placeIn(zone);
    }

    /** Where the band lies in a zone, whether or not it fits. */
    public Interval placeIn(Interval zone) {
        return tolerance == null
                ? zone
                : Interval.around(zone.middle() + meanShift * (zone.halfWidth() - tolerance), tolerance);
    }

    /** Says so if the limits, or the natural tolerance, are finer than the process can hold. */
    public Optional<String> shortfall(double nominal, Interval limits) {
        if (capability == null || limits.width() == 0) {
            return Optional.empty();
        }
        if (!capability.covers(Math.abs(nominal))) {
            return Optional.of("the figures for " + name + " were taken at another size; choose the process again");
        }
        double asked = tolerance == null ? limits.halfWidth() : Math.min(tolerance, limits.halfWidth());
        return capability.holds(asked)
                ? Optional.empty()
                : Optional.of("±%s is finer than %s can hold (±%s)"
                        .formatted(Decimals.significant(asked, 4), name, Decimals.significant(capability.finest(), 4)));
    }

    /** The flatness model that gives this mean and σ with beta(4, 4), whose band is ±3σ: Cq places the zone, and f the rest. */
    public Machining estimated(Moments measured, Interval limits, double flatness) {
        double natural = Double.parseDouble(Decimals.significant(3 * measured.sigma(), 4));
        double offset = measured.mean() - limits.middle();
        double room = limits.halfWidth() - flatness / 2;
        double place = room > 0 ? Math.max(-1, Math.min(1, offset / room)) : 0;
        double rest = offset - place * room;
        BadInput.unless(
                natural <= flatness / 2,
                "the measured ±3σ of " + Decimals.plain(natural) + " does not fit in the flatness zone of "
                        + Decimals.plain(flatness));
        BadInput.unless(
                rest > -1e-12 && rest <= flatness / 2 - natural + 1e-12,
                "the measured mean lies too near a limit for the flatness model");
        return new Machining(
                name, capability, natural, place, rest > 1e-12 ? Math.min(1, rest / (flatness / 2 - natural)) : 0);
    }

    public Machining by(String process, @Nullable Capability holds) {
        return new Machining(process, holds, tolerance, quality, meanShift);
    }

    public Machining withTolerance(@Nullable Double other) {
        return new Machining(name, capability, other, quality, meanShift);
    }

    public Machining withQuality(double other) {
        return new Machining(name, capability, tolerance, other, meanShift);
    }

    public Machining withMeanShift(double other) {
        return new Machining(name, capability, tolerance, quality, other);
    }

    public Machining converted(Unit old, Unit unit) {
        return new Machining(
                name,
                capability == null ? null : capability.converted(old, unit),
                tolerance == null ? null : old.to(unit, tolerance),
                quality,
                meanShift);
    }
}
