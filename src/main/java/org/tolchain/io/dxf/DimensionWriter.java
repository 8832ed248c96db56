package org.tolchain.io.dxf;

import static java.util.Objects.requireNonNull;

import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.plane.Point;
import org.tolchain.process.SizeLimits;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Numeral;
import org.tolchain.size.Size;
import org.tolchain.size.Tolerance;
import org.tolchain.size.Unit;

/** A DIMENSION that a CAD program can redraw: the measurement where that gives the written size, and the tolerance as overrides. */
final class DimensionWriter {
    private DimensionWriter() {}

    static void write(
            DxfWriter out,
            EntityWriter entities,
            Dimension dimension,
            Point at,
            String block,
            Unit unit,
            double height) {
        Placement placement = requireNonNull(dimension.placement());
        Size size = dimension.size();
        Point from = placement.from();
        Point to = placement.to();
        Point foot = at.plus(placement.axis().times(to.minus(at).dot(placement.axis())));
        int type = switch (placement.style()) {
            case LINEAR -> placement.direction() == null ? 1 : 0;
            case CIRCLE -> 3;
            case RADIUS -> 4;
            case ANGLE -> 5;
            case ORDINATE -> 6 | 64;
        };
        boolean measured = size.unit() == null
                && size.measure() != Size.Measure.SPHERE
                && size.measure() != Size.Measure.SPHERE_RADIUS
                && !size.nominal().isFraction()
                && !(size.tolerance() instanceof Tolerance.Note
                        || size.tolerance() instanceof Tolerance.Limits
                        || size.tolerance() instanceof Tolerance.Worded)
                && Decimals.fixed(placement.measured(), size.nominal().places())
                        .equals(size.nominal().text());
        entities.begin("DIMENSION", "AcDbDimension", Entity.LineType.THIN);
        // Bit 32: the block is this dimension's alone. Bit 128: the text was placed by hand.
        out.tags(
                2,
                block,
                10,
                type <= 1 ? foot : type == 5 ? at : from,
                11,
                at,
                70,
                type | 32 | 128,
                71,
                5,
                42,
                type == 5 ? Math.toRadians(placement.measured()) : placement.measured(),
                1,
                text(size, placement, measured),
                3,
                "Standard");
        switch (placement.style()) {
            case LINEAR ->
                out.tags(
                        100,
                        "AcDbAlignedDimension",
                        13,
                        from,
                        14,
                        to,
                        50,
                        placement.axis().angle());
            case CIRCLE -> out.tags(100, "AcDbDiametricDimension", 15, to, 40, 0.0);
            case RADIUS -> out.tags(100, "AcDbRadialDimension", 15, to, 40, 0.0);
            case ANGLE ->
                out.tags(100, "AcDb3PointAngularDimension", 13, from, 14, to, 15, requireNonNull(placement.vertex()));
            case ORDINATE -> out.tags(51, -placement.axis().angle(), 100, "AcDbOrdinateDimension", 13, to, 14, at);
        }
        if (type == 0) {
            out.tags(100, "AcDbRotatedDimension");
        }
        overrides(out, size, placement, measured, unit, height);
        entities.end();
    }

    private static String text(Size size, Placement placement, boolean measured) {
        if (size.tolerance() instanceof Tolerance.Note note) {
            return note.text().isEmpty() ? " " : DxfText.quoted(note.text());
        }
        if (!measured) {
            return DxfText.quoted((size.isBasic() ? size.with(new Tolerance.None()) : size).toString());
        }
        boolean symbolIsOwn =
                placement.style() == Placement.Style.CIRCLE || placement.style() == Placement.Style.RADIUS;
        String text = DxfText.quoted((symbolIsOwn ? size.with(Size.Measure.LENGTH) : size).prefix())
                        .replace("\\U+00D8", "%%c")
                + "<>" + (size.tolerance() instanceof Tolerance.IsoClass iso ? " " + iso.name() : "")
                + DxfText.quoted(size.postfix());
        return size.binds() ? text : "(" + text + ")";
    }

    private static void overrides(
            DxfWriter out, Size size, Placement placement, boolean measured, Unit unit, double height) {
        out.tags(
                1001,
                "ACAD",
                1000,
                "DSTYLE",
                1002,
                "{",
                1070,
                271,
                1070,
                size.nominal().places(),
                1070,
                179,
                1070,
                size.nominal().places(),
                1070,
                144,
                1040,
                placement.scale(),
                1070,
                78,
                1070,
                unit == Unit.IN ? 4 : 0);
        Interval limits = measured && !size.isBasic()
                ? SizeLimits.of(size, unit, null)
                        .filter(found -> size.writtenLimits(unit).isPresent())
                        .map(SizeLimits::limits)
                        .orElse(null)
                : null;
        if (limits != null) {
            double plus = Decimals.sum(limits.upper(), -size.nominal().number());
            double minus = Decimals.sum(size.nominal().number(), -limits.lower());
            out.tags(
                    1070,
                    71,
                    1070,
                    1,
                    1070,
                    47,
                    1040,
                    plus,
                    1070,
                    48,
                    1040,
                    minus,
                    1070,
                    272,
                    1070,
                    Math.min(
                            8,
                            Math.max(
                                    Numeral.of(plus).places(), Numeral.of(minus).places())));
        }
        if (size.isBasic()) {
            out.tags(1070, 147, 1040, -0.35 * height);
        }
        out.tags(1002, "}");
    }
}
