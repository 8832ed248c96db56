package org.tolchain.drawing.edit;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.FrameRules;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Outcome;
import org.tolchain.process.Catalogue;
import org.tolchain.process.ShopProcess;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Numeral;
import org.tolchain.size.Size;
import org.tolchain.size.Tolerance;
import org.tolchain.size.Unit;

/** Changes a dimension's tolerance, and nothing else about its size. */
public final class Tolerancing {
    /** The ways to write one pair of limits, and the two ways to write none. */
    public enum Form {
        EQUAL,
        DEVIATIONS,
        LIMITS,
        BASIC,
        REFERENCE,
        NONE
    }

    private Tolerancing() {}

    public static Form form(Size size) {
        Tolerance tolerance = size.tolerance();
        if (tolerance instanceof Tolerance.Equal || tolerance instanceof Tolerance.Percent || size.isAssumed()) {
            return Form.EQUAL;
        }
        if (tolerance instanceof Tolerance.Deviations
                || tolerance instanceof Tolerance.Microns
                || tolerance instanceof Tolerance.IsoClass) {
            return Form.DEVIATIONS;
        }
        return tolerance instanceof Tolerance.Limits
                ? Form.LIMITS
                : size.isBasic() ? Form.BASIC : size.binds() ? Form.NONE : Form.REFERENCE;
    }

    /** The same limits in another form. */
    public static Size rewritten(Document document, Dimension dimension, Form form) {
        Size size = dimension.size();
        BadInput.unless(!(size.tolerance() instanceof Tolerance.Note), "Type a size first.");
        return switch (form) {
            case BASIC -> size.with(new Tolerance.Basic());
            case REFERENCE -> size.with(new Tolerance.Reference());
            case NONE -> size.with(new Tolerance.None());
            case EQUAL, DEVIATIONS, LIMITS ->
                written(
                        size,
                        ownLimits(document, dimension)
                                .filter(limits -> !size.isBasic())
                                .orElseThrow(
                                        () -> new BadInput("Type a tolerance after the size first, such as ±0.1.")),
                        form);
        };
    }

    /** A ± in the document's unit. A deviation of zero stays zero; otherwise the middle stays. */
    public static Size withHalfWidth(Document document, Dimension dimension, double half) {
        Size size = dimension.size();
        double own = document.unit().to(size.unitOr(document.unit()), half);
        double nominal = size.nominal().number();
        Interval old = ownLimits(document, dimension).orElse(Interval.around(nominal, 0));
        double middle = old.width() > 0 && old.lower() == nominal
                ? nominal + own
                : old.width() > 0 && old.upper() == nominal ? nominal - own : old.middle();
        return written(
                size,
                Interval.around(middle, own),
                form(size) == Form.LIMITS
                        ? Form.LIMITS
                        : Math.abs(middle - nominal) < 1e-11 ? Form.EQUAL : Form.DEVIATIONS);
    }

    /** A ± in the document's unit about today's middle, whatever its deviations were. */
    public static Size aboutMiddle(Document document, Dimension dimension, double half) {
        Size size = dimension.size();
        double middle = ownLimits(document, dimension)
                .map(Interval::middle)
                .orElse(size.nominal().number());
        double own =
                size.measure() == Size.Measure.ANGLE ? half : document.unit().to(size.unitOr(document.unit()), half);
        return written(
                size,
                Interval.around(middle, own),
                form(size) == Form.LIMITS
                        ? Form.LIMITS
                        : Math.abs(middle - size.nominal().number()) < 1e-11 ? Form.EQUAL : Form.DEVIATIONS);
    }

    /**
     * A ± as allocation writes it. A hole or a pin keeps a deviation of zero, and an ISO class keeps the limit that its
     * letter fixes; any other size keeps its middle.
     */
    public static Size allocated(Document document, Dimension dimension, double half) {
        Size size = dimension.size();
        if (size.tolerance() instanceof Tolerance.IsoClass iso
                && !iso.letter().toLowerCase(Locale.ROOT).startsWith("j")) {
            Interval old = ownLimits(document, dimension).orElseThrow();
            double width = 2 * document.unit().to(size.unitOr(document.unit()), half);
            boolean fromBelow = iso.internal() == (iso.letter().compareToIgnoreCase("j") < 0);
            return written(
                    size,
                    fromBelow
                            ? new Interval(old.lower(), old.lower() + width)
                            : new Interval(old.upper() - width, old.upper()),
                    Form.DEVIATIONS);
        }
        return size.isDiameter() || dimension.side() != null
                ? withHalfWidth(document, dimension, half)
                : aboutMiddle(document, dimension, half);
    }

    /** An ISO class with its letter, at the coarsest grade within a ±; empty if it has no class, or no grade is fine enough. */
    public static Optional<Size> graded(Document document, Dimension dimension, double half) {
        if (!(dimension.size().tolerance() instanceof Tolerance.IsoClass iso)) {
            return Optional.empty();
        }
        return IntStream.iterate(18, grade -> grade >= 1, grade -> grade - 1)
                .mapToObj(grade -> dimension.size().with(new Tolerance.IsoClass(iso.letter() + grade, null)))
                .filter(size -> Outcome.of(() -> document.limits(dimension.with(size))
                                .orElseThrow()
                                .limits()
                                .halfWidth())
                        .found()
                        .filter(own -> own <= half * (1 + 1e-9))
                        .isPresent())
                .findFirst();
    }

    /** Moves the size whole, so that the middle of its limits lies here. */
    public static Size withMiddle(Document document, Dimension dimension, double middle) {
        Size size = dimension.size();
        double step = document.unit().to(size.unitOr(document.unit()), middle)
                - ownLimits(document, dimension)
                        .map(Interval::middle)
                        .orElse(size.nominal().number());
        BigDecimal nominal = new BigDecimal(Decimals.upTo(size.nominal().number() + step, 9));
        return document.parseSize(size.withNominal(Numeral.of(nominal.setScale(
                        Math.max(nominal.scale(), size.nominal().places()))))
                .toString());
    }

    /** With the same tolerance about another nominal, which is in the size's own unit and keeps its written decimals. */
    public static Dimension withNominal(Document document, Dimension dimension, double nominal) {
        Size size = dimension.size();
        BadInput.unless(
                size.binds(), "dimension " + dimension.described() + " is a reference or a note, and governs nothing");
        BigDecimal value = new BigDecimal(Decimals.upTo(nominal, 9));
        Size moved = size.withNominal(
                Numeral.of(value.setScale(Math.max(value.scale(), size.nominal().places()))));
        document.checkLimits(moved);
        return dimension.with(moved);
    }

    /** Changes the dimension's flatness frame, adds one, or with no zone erases it. */
    public static Document withFlatness(Document document, Dimension dimension, @Nullable Double zone) {
        Optional<Frame> old = FrameRules.flatness(dimension, document);
        if (zone == null) {
            return Erasing.erase(document, old.map(Frame::ref).stream().toList());
        }
        return document.with(old.map(frame -> frame.withZone(zone, null))
                .orElse(Frame.of(
                        document.freshId(Frame.class, "F"),
                        Characteristic.FLATNESS,
                        zone,
                        new Attachment(dimension.id(), null, null))));
    }

    /** A whole size, or only a tolerance ("±0.1", "+0.2/0", "H7"), which is put after the nominal. What is typed is no longer assumed. */
    public static Size typed(Document document, @Nullable Size old, String given) {
        String text = given.replaceFirst("(?i) ?" + Size.ASSUMED + "\\s*$", "");
        // 0/-0.1 typed straight after 30 is not 300/-0.1.
        if (old != null
                && text.startsWith(old.toString())
                && old.tolerance() instanceof Tolerance.None
                && text.substring(old.toString().length()).matches("0 ?/ ?[-−+].*")) {
            text = text.substring(old.toString().length());
        }
        boolean onlyTolerance = old != null
                && !(old.tolerance() instanceof Tolerance.Note)
                && (text.strip().matches("[±+].*|0 ?/ ?[-−+].*|(?!R)[A-Za-z]{1,2}\\d{1,2}")
                        || (old.nominal().number() > 0 && text.strip().matches("[-−][\\d.,]+ ?/ ?[-−+]?[\\d.,]+")));
        return document.parseSize(
                old == null || !onlyTolerance
                        ? text
                        : old.prefix() + old.nominal().text() + old.degree() + " " + text + old.postfix());
    }

    /** Copies a process's figures into the dimension. */
    public static Dimension madeBy(Dimension dimension, Catalogue.Offer offer, Unit unit) {
        ShopProcess process = offer.process();
        Dimension made = dimension.with(dimension.process().by(process.name(), offer.capability()));
        if (process.origin() != ShopProcess.Origin.SHOP) {
            return made;
        }
        Dimension.Allowance allowance = dimension.allowance();
        return made.with(made.process().withMeanShift(process.meanShift()))
                .withShape(process.shape() == null ? dimension.shape() : process.shape())
                .with(
                        process.cost() == null
                                ? allowance
                                : new Dimension.Allowance(
                                        allowance.fixed(),
                                        allowance.weight(),
                                        process.cost().converted(Unit.MM, unit)));
    }

    private static Optional<Interval> ownLimits(Document document, Dimension dimension) {
        Size size = dimension.size();
        return document.limits(dimension)
                .map(found -> size.measure() == Size.Measure.ANGLE
                        ? found.limits()
                        : found.limits().converted(document.unit(), size.unitOr(document.unit())));
    }

    private static Size written(Size size, Interval limits, Form form) {
        BigDecimal nominal = size.nominal().value();
        BigDecimal upper = Numeral.of(limits.upper()).value();
        BigDecimal lower = Numeral.of(limits.lower()).value();
        BigDecimal middle = upper.add(lower).divide(BigDecimal.valueOf(2));
        int places = Math.max(upper.scale(), lower.scale());
        Tolerance tolerance = form == Form.LIMITS
                ? new Tolerance.Limits(Numeral.of(upper.setScale(places)), Numeral.of(lower.setScale(places)))
                : form == Form.EQUAL
                        ? new Tolerance.Equal(shortest(upper.subtract(middle)))
                        : Tolerance.Deviations.of(shortest(upper.subtract(nominal)), shortest(lower.subtract(nominal)));
        // Read back, so that the size is the one a saved file gives.
        return Size.parse(
                (form == Form.EQUAL && middle.compareTo(nominal) != 0 ? size.withNominal(shortest(middle)) : size)
                        .with(tolerance)
                        .toString());
    }

    private static Numeral shortest(BigDecimal value) {
        return Numeral.of(value.doubleValue());
    }
}
