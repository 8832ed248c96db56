package org.tolchain.render;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Decimals;
import org.tolchain.size.Unit;

/** Draws feature control frames and datum symbols. */
public final class FrameFigures {
    /** In text heights. */
    public static final double SYMBOL_CELL = 2.2;

    private FrameFigures() {}

    /** The row of cells, from the middle of its left side. */
    public static Sketch cells(Frame frame, Unit unit, double height) {
        Sketch row = new Sketch(1);
        row.add(Symbols.of(frame.characteristic()), Motion.by(new Point(1.1, 0)));
        double x = row.text(
                (frame.diameter() ? "Ø" : "") + number(frame.tolerance(), unit), wall(row, SYMBOL_CELL), -0.5, 1);
        x = modifier(row, frame.modifier(), x);
        if (frame.outward() != null) {
            x = row.text(number(frame.outward(), unit), circled(row, "U", x) + 0.2, -0.5, 1);
        }
        Double projected = frame.gauging().projected();
        if (projected != null) {
            x = row.text(number(projected, unit), circled(row, "P", x) + 0.2, -0.5, 1);
        }
        for (Frame.Reference reference : frame.datums()) {
            x = modifier(row, reference.modifier(), row.text(reference.datum(), wall(row, x + 0.5), -0.5, 1));
        }
        Sketch cells = boxed(row, new Box(0, -1, x + 0.5, 1), height);
        if (frame.gauging().separate()) {
            cells.text("SEP REQT", (x + 1) * height, -0.4 * height, 0.8 * height);
        }
        return cells;
    }

    /** A composite frame's lower segment, whose symbol cell reaches up over that of the segment above. */
    static Sketch lowerSegment(Frame frame, Unit unit, double height) {
        Sketch symbol = new Sketch(1);
        symbol.add(Symbols.of(frame.characteristic()), Motion.by(new Point(1.1, 1)));
        Sketch cells = cells(frame, unit, height);
        cells.add(boxed(symbol, new Box(0, -1, SYMBOL_CELL, 3), height), Motion.NONE);
        return cells;
    }

    private static String number(double value, Unit unit) {
        return unit == Unit.IN
                ? Decimals.significant(value, 8).replaceFirst("^0\\.", ".")
                : Decimals.significant(value, 8);
    }

    private static double wall(Sketch row, double x) {
        row.line(new Point(x, -1), new Point(x, 1));
        return x + 0.5;
    }

    private static double modifier(Sketch row, Frame.Modifier modifier, double x) {
        return modifier == Frame.Modifier.RFS ? x : circled(row, modifier.name().substring(0, 1), x);
    }

    private static double circled(Sketch row, String letter, double x) {
        row.add(Symbols.modifier(letter), Motion.by(new Point(x + 0.95, 0)));
        return x + 1.6;
    }

    private static Sketch boxed(Sketch content, Box box, double height) {
        Sketch whole = new Sketch(1);
        whole.blank(box);
        whole.add(content, Motion.NONE);
        whole.outline(box.corners());
        Sketch scaled = new Sketch(height);
        scaled.add(whole, Motion.scaling(height, height));
        return scaled;
    }

    /** The cells, on a leader if there is a tip to point at. */
    static Sketch frame(Sketch cells, Point at, @Nullable Point tip) {
        Sketch sketch = new Sketch(cells.height());
        if (tip != null) {
            double width = cells.box().width();
            double h = cells.height();
            boolean over = tip.x() > at.x() && tip.x() < at.x() + width;
            Point foot = over ? new Point(tip.x(), at.y()) : tip.x() <= at.x() ? at : at.plus(width, 0);
            Point elbow = over
                    ? foot
                    : foot.plus(
                            Math.copySign(Math.min(1.5 * h, Math.abs(tip.x() - foot.x()) / 2), tip.x() - foot.x()), 0);
            sketch.line(tip, elbow, foot);
            sketch.arrow(tip, tip.minus(elbow));
        }
        sketch.add(cells, Motion.by(at));
        return sketch;
    }

    /** A boxed letter, on a triangle whose base lies square to the normal. */
    static Sketch datum(String letter, double h, Point at, @Nullable Point base, Point normal) {
        Sketch sketch = new Sketch(h);
        if (base != null) {
            Point out = normal.times(at.minus(base).dot(normal) < 0 ? -h : h);
            sketch.solid(List.of(
                    base.plus(out.left().times(0.6)), base.minus(out.left().times(0.6)), base.plus(out)));
            sketch.line(base, base.plus(normal.times(at.minus(base).dot(normal))), at);
        }
        double half = Math.max(1, Typeface.width(letter, 1) / 2 + 0.4);
        sketch.add(
                boxed(Sketch.paragraph(letter, 1, new Point(0.5, 0.5)), new Box(-half, -1, half, 1), h), Motion.by(at));
        return sketch;
    }
}
