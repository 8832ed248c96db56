package org.tolchain.io.dxf;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Outcome;
import org.tolchain.process.SizeLimits;
import org.tolchain.size.Interval;
import org.tolchain.size.Numeral;
import org.tolchain.size.Size;
import org.tolchain.size.Tolerance;
import org.tolchain.size.Unit;

/** A DIMENSION's place on the sheet, and the size that it shows. */
final class DxfDimension {
    private static final Pattern LABEL = Pattern.compile("^\\p{L}\\w* ?= ?");
    private static final Pattern PLAIN_WORDS = Pattern.compile(
            "(?i)^(?:(?!(?:max|min|ref)\\b)\\p{L}{2,}\\.? )+|(?: (?!(?:max|min|ref|bsc|basic|inch)\\b)\\p{L}{3,}\\.?)+$");
    private static final Pattern LIKE_A_TOLERANCE =
            Pattern.compile("(?i)±|[+-] ?[.,]?\\d|\\d ?/ ?[.,]?\\d|\\d ?[a-wyz]{1,2}\\d|\\b(max|min)\\b");

    private final DxfRecord record;
    private final DimensionStyle style;
    private final Unit unit;

    DxfDimension(DxfRecord record, DimensionStyle style, Unit unit) {
        this.record = record;
        this.style = style;
        this.unit = unit;
    }

    /** Empty for an unknown type, or an angle between parallel lines. */
    Optional<Placement> placement(boolean onPaper) {
        double factor = style.number(DimensionStyle.Variable.DIMLFAC, 1);
        // A negative factor counts in paper space only.
        double scale = factor > 0 || (factor < 0 && onPaper) ? Math.abs(factor) : 1;
        Point text = record.has(11) && !record.point(11).equals(Point.ORIGIN)
                ? record.plane().of(record.point(11))
                : null;
        Point line = record.point(10);
        return switch (record.whole(70, 0) & 15) {
            case 0, 1 -> {
                Double direction =
                        record.flag(70, 1) ? null : (record.plane().ofAngle(record.number(50, 0)) % 180 + 180) % 180;
                Placement placement = new Placement(
                        Placement.Style.LINEAR, record.point(13), record.point(14), direction, null, null, scale);
                Point middle = text == null ? placement.from().middle(placement.to()) : text;
                yield Optional.of(placement.withText(
                        line.plus(placement.axis().times(middle.minus(line).dot(placement.axis())))));
            }
            case 2 ->
                Placement.angle(
                        new Curve.Segment(record.point(13), record.point(14)),
                        new Curve.Segment(record.point(15), line),
                        record.plane().of(record.point(16)));
            case 3 ->
                Optional.of(new Placement(Placement.Style.CIRCLE, line, record.point(15), null, text, null, scale));
            case 4 ->
                Optional.of(new Placement(Placement.Style.RADIUS, line, record.point(15), null, text, null, scale));
            case 5 ->
                Optional.of(new Placement(
                        Placement.Style.ANGLE, record.point(13), record.point(14), null, line, record.point(15), 1));
            case 6 ->
                Optional.of(new Placement(
                        Placement.Style.ORDINATE,
                        line,
                        record.point(13),
                        (360 + (record.flag(70, 64) ? 0 : 90) - record.number(51, 0) % 360) % 180,
                        record.point(14),
                        null,
                        scale));
            default -> Optional.empty();
        };
    }

    /** A note if the text is no size. Text that may hold a tolerance is reported as well. */
    Size size(Placement placement, Consumer<String> unread, Consumer<String> overruled) {
        Size.Measure measure = switch (placement.style()) {
            case CIRCLE -> Size.Measure.DIAMETER;
            case RADIUS -> Size.Measure.RADIUS;
            case ANGLE -> Size.Measure.ANGLE;
            case LINEAR, ORDINATE -> Size.Measure.LENGTH;
        };
        String typed =
                record.text(1, "").isEmpty() ? "<>" : DxfText.formatted(DimensionWording.signed(record.text(1, "")));
        String post =
                measure == Size.Measure.ANGLE ? "" : DxfText.formatted(style.text(DimensionStyle.Variable.DIMPOST));
        String pattern = typed.replace("<>", post.contains("<>") ? post : "<>" + post);
        BigDecimal shown = style.shown(placement.measured(), measure == Size.Measure.ANGLE, unit);
        Tolerance ofStyle =
                pattern.contains("<>") ? style.tolerance(placement.measured(), shown) : new Tolerance.None();
        boolean hasSymbol = pattern.matches("(?s).*[Ø⌀øR] ?<>.*");
        String text = pattern.replace(
                        "<>",
                        Size.of(hasSymbol ? Size.Measure.LENGTH : measure, Numeral.of(shown))
                                .toString())
                .strip();
        try {
            Size size = printedFirst(parseAnyLines(DimensionWording.plain(text, placement.measured())), overruled);
            size = size.measure() == Size.Measure.LENGTH ? size.with(measure) : size;
            if (size.tolerance() instanceof Tolerance.None) {
                return size.with(
                        style.number(DimensionStyle.Variable.DIMGAP, 0) < 0 && ofStyle instanceof Tolerance.None
                                ? new Tolerance.Basic()
                                : ofStyle);
            }
            if (size.tolerance() instanceof Tolerance.IsoClass iso
                    && iso.printed() == null
                    && !(ofStyle instanceof Tolerance.None)) {
                return ofStyle instanceof Tolerance.Deviations printed
                        ? printedFirst(size.with(new Tolerance.IsoClass(iso.name(), printed)), overruled)
                        : ofStyle instanceof Tolerance.Equal equal
                                ? printedFirst(
                                        size.with(new Tolerance.IsoClass(
                                                iso.name(),
                                                Tolerance.Deviations.of(
                                                        Numeral.of(equal.half().number()),
                                                        Numeral.of(-equal.half().number())))),
                                        overruled)
                                : size;
            }
            BadInput.unless(
                    ofStyle instanceof Tolerance.None
                            || !size.binds()
                            || size.tolerance() instanceof Tolerance.IsoClass,
                    "its text and its style each give a tolerance");
            if (size.tolerance() instanceof Tolerance.OneLimit) {
                SizeLimits.objection(size, unit).ifPresent(why -> unread.accept("it " + why));
            }
            return size;
        } catch (BadInput e) {
            if (LIKE_A_TOLERANCE.matcher(text.replace('\n', ' ')).find() || !(ofStyle instanceof Tolerance.None)) {
                unread.accept(e.reason());
            }
            return Size.note(text);
        }
    }

    /**
     * The picture block is what a CAD program shows, but it may be stale. So it gives only what the definition lacks: a
     * tolerance or more places on the same nominal, or a size where the points give none.
     */
    Size withPicture(Size defined, List<DxfRecord> picture, Consumer<Size> differs) {
        List<DxfRecord> texts = picture.stream()
                .filter(part -> part.type().equals("MTEXT") || part.type().equals("TEXT"))
                .toList();
        Size shown = texts.size() != 1 || !defined.binds() || defined.measure() == Size.Measure.ANGLE
                ? null
                : Outcome.of(() -> printedFirst(
                                parse(DimensionWording.plain(
                                        DxfText.formatted(DimensionWording.signed(
                                                        texts.get(0).text(1, "")))
                                                .strip(),
                                        defined.nominal().number())),
                                why -> {}))
                        .found()
                        .filter(Size::binds)
                        .orElse(null);
        if (shown == null
                || (shown.tolerance() instanceof Tolerance.Limits
                        && !(defined.tolerance() instanceof Tolerance.None))) {
            return defined;
        }
        Size pictured = shown.measure() == Size.Measure.LENGTH ? shown.with(defined.measure()) : shown;
        double rounding = Math.pow(
                10, -Math.min(shown.nominal().places(), defined.nominal().places()));
        if (Math.abs(Math.abs(shown.nominalIn(unit)) - Math.abs(defined.nominalIn(unit))) > 0.51 * rounding) {
            differs.accept(shown);
            return defined.nominal().number() == 0 && defined.tolerance() instanceof Tolerance.None
                    ? pictured
                    : defined;
        }
        // R12 has no DIMDEC, so only the picture says to how many places a size is shown.
        if (!style.states(DimensionStyle.Variable.DIMDEC) && defined.tolerance().equals(shown.tolerance())) {
            return pictured;
        }
        if (shown.tolerance() instanceof Tolerance.None) {
            return defined;
        }
        Interval own = defined.writtenLimits(unit).orElse(null);
        if (own != null
                && shown.writtenLimits(unit)
                        .filter(limits -> Math.abs(limits.width() - own.width()) > 0.1 * own.width())
                        .isPresent()) {
            differs.accept(shown);
        }
        return defined.tolerance() instanceof Tolerance.None ? pictured : defined;
    }

    /** The shop works to the printed deviations, so they overrule their class. Whole numbers could be µm, and do not. */
    private Size printedFirst(Size size, Consumer<String> overruled) {
        try {
            SizeLimits.check(size, unit);
            return size;
        } catch (BadInput e) {
            if (size.tolerance() instanceof Tolerance.IsoClass iso
                    && iso.printed() != null
                    && Math.max(
                                    Math.abs(iso.printed().upper().number()),
                                    Math.abs(iso.printed().lower().number()))
                            < 1) {
                overruled.accept("its printed deviations differ from the class " + iso.name());
                return size.with(iso.printed());
            }
            throw e;
        }
    }

    private Size parseAnyLines(String text) {
        try {
            return parse(text);
        } catch (BadInput e) {
            return parse(DimensionWording.withoutRemark(text).orElseThrow(() -> e));
        }
    }

    private Size parse(String text) {
        String line = text.replaceAll("\\s+", " ");
        BadInput.unless(line.length() < 400, "the text is too long for a size");
        Size size;
        try {
            size = Size.parse(line, unit);
        } catch (BadInput e) {
            // "d3=83 ±0.1" and "20 ±0.1 AFTER PLATING" are still sizes.
            String bare =
                    PLAIN_WORDS.matcher(LABEL.matcher(line).replaceFirst("")).replaceAll("");
            if (bare.equals(line)
                    || !bare.matches(".*\\d.*")
                    || (!LABEL.matcher(line).find()
                            && !record.text(1, "").contains("<>")
                            && !LIKE_A_TOLERANCE.matcher(bare).find())) {
                throw e;
            }
            size = Size.parse(bare, unit);
        }
        return size;
    }
}
