package org.tolchain.process;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Size;
import org.tolchain.size.Tolerance;
import org.tolchain.size.Unit;

/**
 * A size's limits in the document's unit.
 *
 * @param origin where limits that are not written out came from; otherwise empty
 * @param isGeneral true if they are the drawing's general tolerance
 */
public record SizeLimits(Interval limits, String origin, boolean isGeneral) {
    /** Empty for a size with no tolerance, which is not a tolerance of zero. */
    public static Optional<SizeLimits> of(Size size, Unit documentUnit, @Nullable GeneralTolerance general) {
        Unit unit = size.unitOr(documentUnit);
        boolean angle = size.measure() == Size.Measure.ANGLE;
        Optional<Interval> written = size.writtenLimits();
        if (written.isPresent()) {
            return Optional.of(
                    new SizeLimits(angle ? written.get() : written.get().converted(unit, documentUnit), "", false));
        }
        double nominal = size.nominal().number();
        if (size.tolerance() instanceof Tolerance.IsoClass iso) {
            BadInput.unless(!angle, "an angle cannot have an ISO 286 class");
            return Optional.of(new SizeLimits(
                    Iso286.limits(unit.to(Unit.MM, nominal), iso.name()).converted(Unit.MM, documentUnit),
                    "ISO 286",
                    false));
        }
        if (general == null || angle || !size.binds()) {
            return Optional.empty();
        }
        return general.of(size, documentUnit).stream()
                .mapToObj(half -> new SizeLimits(
                        new Interval(Decimals.sum(nominal, -half), Decimals.sum(nominal, half))
                                .converted(unit, documentUnit),
                        "general tolerance " + general.label() + ", ±" + Decimals.significant(half, 6),
                        true))
                .findFirst();
    }
}
