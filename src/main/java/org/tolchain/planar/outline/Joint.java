package org.tolchain.planar.outline;

import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.Span;
import org.tolchain.assembly.Touch;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;

/** What holds two parts to each other in the plane. */
public sealed interface Joint {
    Element first();

    Element second();

    Point at();

    default String described(Document document) {
        return "the " + (this instanceof Pin || this instanceof PinInHole ? "pin" : "contact") + " of "
                + document.partName(first().part()) + " and " + document.partName(second().part()) + " at (" + at()
                + ")";
    }

    /**
     * Edge on edge. It can bear at either end of the stretch that the two share.
     *
     * @param normal from the first to the second
     * @param closed false for the side of a pin that is drawn with play
     * @param fit the pin and hole whose sides these are, if any
     */
    record Faces(
            Element.Flat first,
            Element.Flat second,
            Point normal,
            Curve.Segment stretch,
            boolean closed,
            Touch.@Nullable PinFit fit)
            implements Joint {
        @Override
        public Point at() {
            return stretch.at(0.5);
        }

        public double length() {
            return stretch.from().distance(stretch.to());
        }
    }

    /**
     * A corner or a round, which is the second, on an edge or a round.
     *
     * @param normal from the first to the second
     * @param closed false for the side of a slot in which a pin is drawn with play
     */
    record Bearing(Element first, Element second, Point at, Point normal, boolean closed) implements Joint {
        Bearing(Element first, Element second, Point at, Point normal) {
            this(first, second, at, normal, true);
        }
    }

    /** Two centres that are one. */
    record Pin(Element first, Element second) implements Joint {
        @Override
        public Point at() {
            return first.at();
        }
    }

    /**
     * A pin, which is the second, seen end-on in its hole.
     *
     * @param resting true if it is drawn against one side
     */
    record PinInHole(Element.Rim first, Element.Rim second, boolean resting) implements Joint {
        @Override
        public Point at() {
            return first.at();
        }
    }

    /** A dimension from one part to another. */
    record Across(Element first, Element second, Span span, Point direction) implements Joint {
        @Override
        public Point at() {
            return span.leaves().middle(span.arrives());
        }
    }

    /** An angle between two parts. */
    record Driver(Angle angle) implements Joint {
        @Override
        public Element first() {
            return angle.first().element();
        }

        @Override
        public Element second() {
            return angle.second().element();
        }

        @Override
        public Point at() {
            return angle.vertex();
        }

        @Override
        public String described(Document document) {
            return "the angle " + angle.dimension().described();
        }
    }
}
