package org.tolchain.planar.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;

/** Finds the pins that are seen end-on: in holes, in slots and in cradles. */
final class PinFinder {
    /** A roller in a ring is much smaller than the ring; a pin nearly fills its hole. */
    private static final double LEAST_FILL = 0.8;

    /** One that is drawn against the side, and fills less than this, rolls on it. */
    private static final double LEAST_FILL_RESTING = 0.93;

    private final Plane plane;
    private final double tolerance;

    PinFinder(Plane plane) {
        this.plane = plane;
        tolerance = plane.precision().tolerance();
    }

    /** Those of one part's holes and slots that the other has a pin in. */
    List<Joint> between(PartOutline part, PartOutline other) {
        List<Joint> joints = new ArrayList<>();
        List<Element.Rim> pins = other.rims();
        for (Element.Rim hole : pins.isEmpty() ? pins : part.rims()) {
            for (Element.Rim pin : pins) {
                double off = hole.at().distance(pin.at());
                boolean flush = off <= tolerance && Math.abs(hole.radius() - pin.radius()) <= tolerance;
                if (flush && hole.sweep() > 181 && pin.sweep() > 181 && !part.isSized(hole) && !other.isSized(pin)) {
                    // Links are drawn as the same circle on each, with nothing said of a fit.
                    if (part.id().compareTo(other.id()) < 0) {
                        joints.add(new Joint.Pin(new Element.Centre(hole), new Element.Centre(pin)));
                    }
                } else if (isPinIn(pin, hole)) {
                    joints.add(new Joint.PinInHole(
                            hole, pin, off > tolerance && off >= hole.radius() - pin.radius() - tolerance));
                } else if (flush && hole.convex() < 0 && pin.convex() > 0 && part.isSized(hole) && other.isSized(pin)) {
                    cradle(hole, pin, joints);
                }
            }
        }
        pins.stream()
                .filter(pin -> pin.sweep() > 181 && side(pin) > 0 && other.isSized(pin))
                .flatMap(pin -> slot(part, pin))
                .forEach(joints::add);
        return joints;
    }

    boolean isPinIn(Element.Rim pin, Element.Rim hole) {
        double play = hole.radius() - pin.radius();
        double off = hole.at().distance(pin.at());
        if (side(hole) >= 0
                || side(pin) <= 0
                || hole.sweep() <= 181
                || pin.sweep() <= 181
                || !(off <= play + tolerance || (off <= tolerance && -play <= 0.25 * pin.radius()))) {
            return false;
        }
        Point between = pin.at().plus(pin.radius(), 0).middle(hole.at().plus(hole.radius(), 0));
        return (pin.radius() >= (off < play - tolerance ? LEAST_FILL : LEAST_FILL_RESTING) * hole.radius()
                        || (off < play - tolerance
                                && Stream.of(pin, hole)
                                        .allMatch(
                                                rim -> plane.outline(rim.part()).isSized(rim))))
                && (play <= tolerance
                        || plane.parts().stream()
                                .filter(third -> !third.id().equals(pin.part())
                                        && !third.id().equals(hole.part()))
                                .noneMatch(third -> third.box().contains(between)
                                        && fills(third, hole)
                                        && third.part().section().contains(between)));
    }

    /** True if the part has a pin of its own in that hole, as a bush has. */
    private boolean fills(PartOutline part, Element.Rim hole) {
        return part.rims().stream()
                .anyMatch(rim -> side(rim) > 0 && rim.at().distance(hole.at()) + rim.radius() <= 1.25 * hole.radius());
    }

    /** As {@code convex}, unless its dimension says which it is: a lone circle may be drawn for a hole. */
    private int side(Element.Rim rim) {
        return plane.outline(rim.part()).part().along(new Point(1, 0)).sizes().stream()
                .filter(size -> size.axis().feature().equals(rim.round()) && size.side() != null)
                .map(size -> size.side() == Dimension.Side.INTERNAL ? -1 : 1)
                .findFirst()
                .orElse(rim.convex());
    }

    /** A round in a seat of its own size that is half a circle or less lies on the seat's bottom, or on its two lips. */
    private void cradle(Element.Rim seat, Element.Rim round, List<Joint> joints) {
        for (Curve arc : seat.marks()) {
            for (Point at : List.of(arc.start(), arc.at(0.5), arc.end())) {
                if (round.reaches(at, 2 * tolerance)) {
                    joints.add(new Joint.Bearing(
                            seat, round, at, seat.at().minus(at).unit()));
                }
            }
        }
    }

    /** The sides of a slot that a pin nearly fills, and does not touch as drawn. */
    private Stream<Joint> slot(PartOutline part, Element.Rim pin) {
        double widest = 2 * pin.radius() / LEAST_FILL;
        List<Element.Flat> beside = part.edgesNear(Box.around(pin.at(), widest)).stream()
                .flatMap(edge -> part.flat(edge).stream())
                .filter(flat -> flat.sided()
                        && flat.off(pin.at()) >= pin.radius() - tolerance
                        && flat.distance(flat.foot(pin.at())) <= 2 * tolerance)
                .distinct()
                .toList();
        return beside.stream()
                .filter(side -> side.off(pin.at()) > pin.radius() + 1.5 * tolerance
                        && beside.stream()
                                .anyMatch(other -> other.normal().dot(side.normal()) < -0.9999
                                        && other.off(pin.at()) + side.off(pin.at()) <= widest))
                .map(side -> new Joint.Bearing(side, pin, side.foot(pin.at()), side.normal(), false));
    }
}
