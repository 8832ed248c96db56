package org.tolchain.planar.outline;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tolchain.assembly.Assembly;
import org.tolchain.assembly.Site;
import org.tolchain.assembly.Touch;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.plane.BoxIndex;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Interval;

/** Finds where parts touch or are pinned as they are drawn, and as the designer has amended it. */
final class JointFinder {
    private final Plane plane;
    private final Assembly assembly;
    private final PinFinder pins;
    private final double tolerance;
    private final List<Joint> joints = new ArrayList<>();
    private final Set<Double> normals = new TreeSet<>();

    JointFinder(Plane plane, Assembly assembly) {
        this.plane = plane;
        this.assembly = assembly;
        pins = new PinFinder(plane);
        tolerance = assembly.precision().tolerance();
    }

    List<Joint> find(List<Contact> amendments) {
        BoxIndex<PartOutline> parts = new BoxIndex<>(plane.parts(), PartOutline::box);
        for (PartOutline part : plane.parts()) {
            for (PartOutline other : parts.within(part.box().grown(tolerance))) {
                if (!other.equals(part)) {
                    bearings(part, other);
                    pins.between(part, other).forEach(this::add);
                }
            }
            part.axes().forEach(axis -> note(axis.normal()));
        }
        amendments.forEach(contact -> plane.outline(contact.first().part())
                .edgesAt(contact.first().at())
                .forEach(edge -> note(edge.tangent(0).left())));
        assembly.across().forEach(callout -> note(callout.placement().axis()));
        normals.forEach(angle -> faces(Point.polar(1, angle)));
        // The corners of faces that lie on each other, and the fillets that run into them, add nothing.
        Map<Set<String>, List<Joint>> flush =
                joints.stream().filter(Joint.Faces.class::isInstance).collect(groupingBy(JointFinder::parts));
        joints.removeIf(joint -> joint instanceof Joint.Bearing bearing
                && flush.getOrDefault(parts(joint), List.of()).stream()
                        .map(Joint.Faces.class::cast)
                        .anyMatch(faces -> faces.stretch().distance(bearing.at()) <= 2 * tolerance
                                && Math.abs(faces.normal().cross(bearing.normal())) < 1e-3));
        amendments.forEach(this::amend);
        return List.copyOf(joints);
    }

    private static Set<String> parts(Joint joint) {
        return Set.copyOf(List.of(joint.first().part(), joint.second().part()));
    }

    private void note(Point normal) {
        double angle = (Math.rint(normal.angle() * 1e9) % 180e9 + 360e9) % 180e9 / 1e9;
        if (normals.stream().noneMatch(known -> Math.abs(Math.IEEEremainder(known - angle, 180)) < 1e-5)) {
            normals.add(angle);
        }
    }

    /** The chain's contacts along a direction, each over all that its two faces share. */
    private void faces(Point direction) {
        for (Touch touch : assembly.touches(direction)) {
            if (element(touch.low(), direction) instanceof Element.Flat low
                    && element(touch.high(), direction) instanceof Element.Flat high
                    && joints.stream()
                            .noneMatch(known ->
                                    known.first().equals(low) && known.second().equals(high))) {
                Point normal = low.normal().times(low.normal().dot(direction) < 0 ? -1 : 1);
                Point across = normal.left();
                Interval shared = touch.fit() != null
                        ? new Curve.Segment(
                                        direction.left().times(touch.extent().lower()),
                                        direction.left().times(touch.extent().upper()))
                                .along(across)
                        : shared(low, high, across);
                joints.add(new Joint.Faces(
                        low,
                        high,
                        normal,
                        new Curve.Segment(
                                low.foot(across.times(shared.lower())), low.foot(across.times(shared.upper()))),
                        touch.drawnClosed(),
                        touch.fit()));
            }
        }
        assembly.spansAcross(direction)
                .forEach(span -> joints.add(new Joint.Across(
                        element(span.from(), direction), element(span.to(), direction), span, direction)));
    }

    private Element element(Site site, Point direction) {
        return plane.outline(site.part()).of(site, direction);
    }

    /** From the first to the last place where the two lie on each other; if they only meet outside the plane, the shorter. */
    private Interval shared(Element.Flat one, Element.Flat other, Point across) {
        Element.Flat shorter = one.length() < other.length() ? one : other;
        return one.marks().stream()
                .flatMap(edge ->
                        other.marks().stream().map(facing -> edge.along(across).overlap(facing.along(across))))
                .filter(both -> both.width() > tolerance)
                .reduce(Interval::union)
                .orElse(Interval.around(shorter.at().dot(across), shorter.length() / 2));
    }

    /** The corners and rounds of one part that bear on the edges of another. */
    private void bearings(PartOutline part, PartOutline other) {
        for (Curve edge : part.edgesNear(other.box().grown(tolerance))) {
            for (Curve facing : other.edgesNear(edge.box().grown(tolerance))) {
                if (edge instanceof Curve.Segment && facing instanceof Curve.Segment && liesAlong(facing, edge)) {
                    part.flat(edge).ifPresent(flat -> note(flat.normal()));
                    continue;
                }
                Stream.of(facing.start(), facing.end())
                        .filter(end -> edge.distance(end) <= tolerance
                                && part.leaving(end).size() != 1
                                && !part.isCorner(end))
                        .forEach(end -> corner(part, edge, other, end));
                if (facing instanceof Curve.Arc) {
                    other.rim(facing)
                            .filter(rim -> rim.convex() >= 0)
                            .ifPresent(rim ->
                                    surface(part, edge).ifPresent(surface -> tangent(surface, rim, edge, facing)));
                }
            }
        }
    }

    private boolean liesAlong(Curve edge, Curve line) {
        return Stream.of(edge.start(), edge.end())
                .allMatch(end -> Math.abs(line.tangent(0).cross(end.minus(line.start()))) <= tolerance);
    }

    private static Optional<Element> surface(PartOutline part, Curve edge) {
        return edge instanceof Curve.Arc
                ? part.rim(edge).map(rim -> rim)
                : part.flat(edge).map(flat -> flat);
    }

    /** Out of the surface's material at a point; where no outline tells, toward the other point. */
    static Point outward(Element surface, Point at, Point toward) {
        Point normal = surface instanceof Element.Flat flat
                ? flat.normal()
                : at.minus(surface.at()).unit();
        int side = surface instanceof Element.Rim rim
                ? rim.convex()
                : surface instanceof Element.Flat flat && flat.sided() ? 1 : 0;
        return normal.times(side != 0 ? side : normal.dot(toward.minus(at)) < 0 ? -1 : 1);
    }

    /** A corner bears if both its edges lead away from the surface. */
    private void corner(PartOutline part, Curve edge, PartOutline other, Point at) {
        List<Point> leaving = other.leaving(at);
        if (!other.isCorner(at)
                || leaving.size() != other.edgesAt(at).size()
                || other.centre(at).isPresent()) {
            return;
        }
        surface(part, edge).ifPresent(surface -> {
            Point normal = outward(surface, at, at.plus(leaving.get(0)));
            if (leaving.stream().allMatch(way -> way.dot(normal) > 1e-3)) {
                add(new Joint.Bearing(surface, new Element.Corner(other.id(), at), at, normal));
            }
        });
    }

    private void tangent(Element surface, Element.Rim rim, Curve edge, Curve arc) {
        Point at = edge.nearest(rim.at());
        Point normal = outward(surface, at, rim.at());
        if (rim.at().distance(at.plus(normal.times(rim.radius()))) <= 1.5 * tolerance
                && arc.distance(at) <= 2 * tolerance
                && !(surface instanceof Element.Rim hole
                        && (pins.isPinIn(rim, hole) || rim.at().distance(hole.at()) <= tolerance))) {
            add(new Joint.Bearing(surface, rim, at, normal));
        }
    }

    private void add(Joint joint) {
        if (!(joint instanceof Joint.Bearing)
                || joints.stream()
                        .noneMatch(known -> known.at().distance(joint.at()) <= 2 * tolerance
                                && known instanceof Joint.Bearing
                                && parts(known).equals(parts(joint)))) {
            joints.add(joint);
        }
    }

    /** Those between straight faces are made already, as they are for a chain. */
    private void amend(Contact contact) {
        Element first = plane.touched(contact.first(), contact.pin());
        Element second = plane.touched(contact.second(), contact.pin());
        Set<String> pair = Set.of(first.part(), second.part());
        boolean centres = contact.pin() || (first instanceof Element.Centre && second instanceof Element.Centre);
        if (!centres && first instanceof Element.Flat && second instanceof Element.Flat) {
            return;
        }
        boolean drawn = joints.stream().anyMatch(joint -> parts(joint).equals(pair) && isMeant(joint, contact));
        if (centres || !contact.touching()) {
            joints.removeIf(joint -> parts(joint).equals(pair) && isMeant(joint, contact));
        }
        if (contact.touching() && centres) {
            joints.add(new Joint.Pin(first, second));
        } else if (contact.touching() && !drawn) {
            boolean turned = second instanceof Element.Flat
                    || !(first instanceof Element.Flat || first instanceof Element.Rim)
                    || (first instanceof Element.Rim && second instanceof Element.Rim rim && rim.convex() < 0);
            Element surface = turned ? second : first;
            Element bearing = turned ? first : second;
            Point at = (turned ? contact.second() : contact.first()).at();
            if (surface instanceof Element.Flat || surface instanceof Element.Rim) {
                joints.add(new Joint.Bearing(
                        surface,
                        bearing,
                        at,
                        outward(surface, at, plane.outline(bearing.part()).box().centre())));
            }
        }
    }

    private boolean isMeant(Joint joint, Contact contact) {
        return !(joint instanceof Joint.Faces)
                && Stream.of(contact.first(), contact.second()).allMatch(on -> {
                    Element element = joint.first().part().equals(on.part()) ? joint.first() : joint.second();
                    Element whole = element instanceof Element.Centre centre ? centre.rim() : element;
                    return joint.at().distance(on.at()) <= 2 * tolerance
                            || (!contact.pin()
                                    && whole.marks().stream()
                                            .anyMatch(mark -> mark.distance(on.at()) <= 2 * tolerance));
                });
    }
}
