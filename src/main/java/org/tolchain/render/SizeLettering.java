package org.tolchain.render;

import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Numeral;
import org.tolchain.size.Size;
import org.tolchain.size.Tolerance;
import org.tolchain.size.Unit;

/** A size as a drawing shows it, from the left end of its baseline. */
final class SizeLettering {
    private static final double SMALL = 0.68;

    private final Size size;
    private final boolean inches;
    private final Sketch sketch;

    private SizeLettering(Size size, Unit unit, double height) {
        this.size = size;
        inches = size.unitOr(unit) == Unit.IN && size.measure() != Size.Measure.ANGLE;
        sketch = new Sketch(height);
    }

    static Sketch of(Size size, Unit unit, double height) {
        return size.tolerance() instanceof Tolerance.Note note
                ? Sketch.paragraph(note.text(), height, Point.ORIGIN)
                : new SizeLettering(size, unit, height).letter();
    }

    private Sketch letter() {
        double h = sketch.height();
        Tolerance tolerance = size.tolerance();
        String head = (size.binds() ? "" : "(") + size.prefix();
        String tail = withoutEnvelope(size.postfix()) + (size.binds() ? "" : ")");
        double x;
        if (tolerance instanceof Tolerance.Worded) {
            x = sketch.text(withoutEnvelope(size.toString()), 0, 0, h);
            tail = "";
        } else if (tolerance instanceof Tolerance.Limits limits) {
            double start = sketch.text(head, 0, 0.65 * h, h);
            x = Math.max(
                    sketch.text(number(limits.upper().text()), start, 1.3 * h, h),
                    sketch.text(number(limits.lower().text()), start, 0, h));
        } else {
            String inLine = tolerance instanceof Tolerance.Equal equal
                    ? " ±" + number(equal.half().text())
                    : tolerance instanceof Tolerance.IsoClass iso ? " " + iso.name() : "";
            x = sketch.text(head + number(size.nominal().text()) + inLine, 0, 0, h);
            Tolerance.Deviations stacked = tolerance instanceof Tolerance.Deviations own
                    ? own
                    : tolerance instanceof Tolerance.IsoClass iso ? iso.printed() : null;
            if (stacked != null) {
                x = Math.max(deviation(stacked.upper(), x, 0.9 * h), deviation(stacked.lower(), x, 0));
            }
        }
        x = sketch.text(tail, x, 0, h);
        if (size.hasEnvelope()) {
            sketch.add(Symbols.modifier("E"), Motion.scaling(h, h).then(Motion.by(new Point(x + 1.05 * h, 0.5 * h))));
        }
        if (size.isBasic()) {
            sketch.outline(new Box(0, 0, x, h).grown(0.35 * h).corners());
        }
        return sketch;
    }

    /** Zero has no sign, but stands under the other's digits. */
    private double deviation(Numeral value, double x, double y) {
        double small = SMALL * sketch.height();
        return sketch.text(
                number(value.signed()),
                x + 0.3 * small + (value.number() == 0 ? Typeface.width("+", small) : 0),
                y,
                small);
    }

    /** ASME drops an inch size's leading zero. */
    private String number(String text) {
        return (inches ? text.replaceFirst("^([+-]?)0\\.", "$1.") : text).replace('-', '−') + size.degree();
    }

    /** The typeface has no Ⓔ, so it is drawn. */
    private static String withoutEnvelope(String text) {
        return text.replace(" " + Size.ENVELOPE, "");
    }
}
