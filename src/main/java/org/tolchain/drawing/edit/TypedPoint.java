package org.tolchain.drawing.edit;

import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;

/** A point as typed: {@code 10,5}, {@code @10,0}, {@code @10<30}, or a distance toward the pointer. */
public final class TypedPoint {
    private TypedPoint() {}

    public static Point parse(String typed, @Nullable Point last, Point pointer) {
        String text = typed.strip();
        boolean relative = text.startsWith("@");
        String[] halves = text.substring(relative ? 1 : 0).split("[,<]", -1);
        BadInput.unless(
                halves.length <= 2 && text.matches("@?[-+.,<\\d ]+"),
                BadInput.quote(typed) + " is not a point such as 10,5 or @10,0 or @10<30");
        BadInput.unless(
                last != null || (!relative && halves.length == 2), "There is no point yet to measure from; type x,y");
        Point base = last != null && (relative || halves.length == 1) ? last : Point.ORIGIN;
        double first = Decimals.parse(halves[0]);
        Point step = halves.length == 1
                ? pointer.minus(base).unit().times(first)
                : text.contains("<")
                        ? Point.polar(first, Decimals.parse(halves[1]))
                        : new Point(first, Decimals.parse(halves[1]));
        BadInput.unless(step.length() < 1e9, "Coordinates are below 1,000,000,000");
        return new Point(Decimals.sum(base.x(), step.x()), Decimals.sum(base.y(), step.y()));
    }
}
