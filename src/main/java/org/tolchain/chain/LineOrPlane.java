package org.tolchain.chain;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tolchain.assembly.Feature;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.ImportSource;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.Warning;
import org.tolchain.planar.Measure;
import org.tolchain.planar.Mechanism;
import org.tolchain.planar.Obstacle;
import org.tolchain.planar.outline.Joint;
import org.tolchain.planar.shape.Cause;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Size;
import org.tolchain.stack.Link;
import org.tolchain.stack.LinkId;
import org.tolchain.stack.Stack;

/**
 * Decides whether a picked stack is solved along one line or in the plane. Where the two agree the line is kept, since its
 * distribution is exact.
 */
final class LineOrPlane {
    /** The plane's range over the line's, above which a stack along one line warns. */
    private static final double WIDER = 1.05;

    /** Of the range: limits that are closer than this are the same. */
    private static final double SAME = 1e-4;

    /** For less than this, a gap does not give up its exact distribution. */
    private static final double SAME_FOR_A_GAP = 2e-3;

    private final StackSpec spec;
    private final StackSpec.Picked picked;
    private final ChainFinder finder;
    private final Document document;

    private LineOrPlane(StackSpec spec, StackSpec.Picked picked, ChainFinder finder) {
        this.spec = spec;
        this.picked = picked;
        this.finder = finder;
        document = finder.document();
    }

    /** Without {@code warning}, the plane is not asked where it could do no more than warn. */
    static Chain of(StackSpec spec, StackSpec.Picked picked, ChainFinder finder, boolean warning) {
        LineOrPlane choice = new LineOrPlane(spec, picked, finder);
        if (picked.measure() == StackSpec.Measure.ANGLE) {
            return choice.planar();
        }
        Chain line = finder.alongOneLine(spec);
        if (line.doubt().isPresent()) {
            return line;
        }
        if (line.stack().isEmpty()) {
            return picked.measure() == StackSpec.Measure.ALONG ? choice.broken(line) : choice.withoutLine(line);
        }
        return picked.measure() == StackSpec.Measure.DISTANCE
                        || choice.mayTurn(line)
                        || (warning && !line.stack().orElseThrow().isPlainSum())
                ? choice.compared(line)
                : line;
    }

    private Chain planar() {
        return PlanarChain.of(spec, picked, finder);
    }

    /** A line that has no chain stays a line, and says so if the plane has a result. */
    private Chain broken(Chain line) {
        return line.routing()
                .filter(routing -> document.count(ImportSource.class) == 0 || hasAngles())
                .flatMap(routing ->
                        PlanarChain.along(spec, picked, finder, routing.picks()).stack())
                .filter(plane -> line.route().steps().isEmpty())
                .map(plane -> line.warning(new Warning(
                        Chain.NOT_1D,
                        "One line has no chain, but the plane has: its worst case is "
                                + range(plane.response().worstCase(plane).limits()) + ".")))
                .orElse(line);
    }

    /** Where both fail on an assembly that is all square, the line's reason leads to the ways on: assuming and tracing. */
    private Chain withoutLine(Chain line) {
        boolean picks = line.routing().isPresent();
        if (picks && document.dimensions().isEmpty()) {
            return line;
        }
        Chain plane = planar();
        boolean slanting = plane.plane()
                .flatMap(InPlane::measure)
                .filter(measure -> !picks || isSlanted(measure, line))
                .isPresent();
        boolean whole = !line.route().steps().isEmpty();
        return (plane.stack().isPresent() && (!whole || turns(plane))) || (slanting && !whole) || !picks ? plane : line;
    }

    /** True if something about the two parts is not square to the line, so that the plane knows better what is missing. */
    private boolean isSlanted(Measure measure, Chain line) {
        Point way = line.routing().orElseThrow().picks().line().direction();
        Set<String> parts =
                Set.copyOf(List.of(measure.from().part(), measure.to().part()));
        return document.count(ImportSource.class) == 0
                && (hasAngles()
                        || Math.abs(measure.way().cross(way)) > 1e-3
                        || finder.plane().joints().stream()
                                .filter(joint -> parts.contains(joint.first().part())
                                        || parts.contains(joint.second().part()))
                                .anyMatch(joint -> joint instanceof Joint.Pin
                                        || joint instanceof Joint.Bearing
                                        || (joint instanceof Joint.Faces faces
                                                && Math.abs(faces.normal().dot(way)
                                                                * faces.normal().cross(way))
                                                        > 1e-3)));
    }

    private boolean hasAngles() {
        return document.dimensions().stream()
                .anyMatch(size -> size.size().measure() == Size.Measure.ANGLE
                        && size.placement() != null
                        && size.size().binds());
    }

    /** A quick look at whether the plane could say more: most assemblies are square, and their chains a plain sum of faces. */
    private boolean mayTurn(Chain line) {
        return hasAngles()
                || document.frames().stream()
                        .anyMatch(frame -> frame.characteristic().kind() != Characteristic.Kind.FORM)
                || document.all(Contact.class).stream().anyMatch(Contact::pin)
                || line.route().steps().stream()
                        .flatMap(step -> Stream.of(step.from(), step.to()))
                        .anyMatch(site ->
                                site.feature() instanceof Feature.Round || site.feature() instanceof Feature.Corner);
    }

    private Chain compared(Chain line) {
        boolean distance = picked.measure() == StackSpec.Measure.DISTANCE;
        Chain plane = distance
                ? planar()
                : PlanarChain.along(
                        spec, picked, finder, line.routing().orElseThrow().picks());
        Stack across = plane.stack().orElse(null);
        if (across == null) {
            Obstacle.Kind kind =
                    plane.plane().flatMap(InPlane::obstacle).map(Obstacle::kind).orElse(Obstacle.Kind.UNGOVERNED);
            boolean stands = kind == Obstacle.Kind.FREE_PART
                    || kind == Obstacle.Kind.CONTRADICTION
                    || kind == Obstacle.Kind.NO_FIT
                    || plane.plane()
                            .flatMap(InPlane::measure)
                            .filter(measure -> isSlanted(measure, line))
                            .isPresent();
            return distance && (stands || !isAlong(plane, line)) ? plane : missing(line, plane);
        }
        Stack along = line.stack().orElseThrow();
        Interval narrow = along.response().worstCase(along).limits();
        Interval wide = across.response().worstCase(across).limits();
        double slack = (distance ? SAME : SAME_FOR_A_GAP) * narrow.width() + 1e-9;
        boolean same =
                Math.abs(wide.lower() - narrow.lower()) <= slack && Math.abs(wide.upper() - narrow.upper()) <= slack;
        String lacking = lacking(along, across);
        boolean square = !turns(plane) && !plane.seats();
        if (same || (isAlong(plane, line) && (square || (!lacking.isEmpty() && wide.width() <= narrow.width())))) {
            return line;
        }
        if (distance || (picked.measure() == StackSpec.Measure.GAP && turns(plane))) {
            return lacking.isEmpty()
                    ? plane
                    : plane.warning(new Warning(
                            "not-in-plane",
                            "Along one line, more is counted for " + lacking
                                    + " than the plane counts. That line gives " + range(narrow) + " at worst."));
        }
        return wide.width() > WIDER * narrow.width() + 1e-9
                ? line.warning(new Warning(
                        Chain.NOT_1D,
                        "One line misses what turns: its worst case is %s, and in the plane it is %s. Measure it in the plane."
                                .formatted(range(narrow), range(wide))))
                : line;
    }

    /** An angle or a pivot that the plane lacks a size for is as much missed by the line as one that has it. */
    private Chain missing(Chain line, Chain plane) {
        Set<String> parts =
                line.route().steps().stream().map(step -> step.to().part()).collect(toSet());
        boolean ungoverned = plane.plane()
                .flatMap(InPlane::obstacle)
                .filter(obstacle -> obstacle.kind() == Obstacle.Kind.UNGOVERNED)
                .isPresent();
        boolean turns = ungoverned
                ? document.all(Contact.class).stream()
                        .anyMatch(contact -> contact.pin()
                                && (parts.contains(contact.first().part())
                                        || parts.contains(contact.second().part())))
                : plane.mechanism().isPresent() && turns(plane);
        return turns
                ? line.warning(new Warning(
                        Chain.NOT_1D,
                        "One line misses what turns, and the plane cannot say how much: "
                                + plane.outcome().refusal().orElseThrow() + "."))
                : line;
    }

    /** False if the picks mean something else in the plane than along the line, such as straight from corner to corner. */
    private static boolean isAlong(Chain plane, Chain line) {
        return plane.plane()
                .flatMap(InPlane::measure)
                .map(measure -> Math.abs(measure.way()
                                .cross(line.routing().orElseThrow().picks().direction()))
                        < 1e-3)
                .orElse(true);
    }

    /** The frames that the line gives more than the plane does: a lever ratio, or the lean of a fixed pin. */
    private static String lacking(Stack along, Stack across) {
        Map<String, Double> counted = across.links().stream()
                .collect(toMap(link -> link.cause().source(), link -> Math.abs(link.sensitivity()), Math::max));
        return along.links().stream()
                .filter(link -> link.cause().role() == LinkId.Role.ZONE && Math.abs(link.sensitivity()) > 0)
                .filter(link -> Math.abs(link.sensitivity()) > 1 + 1e-9
                        || !counted.containsKey(link.cause().source()))
                .filter(link -> Math.abs(link.sensitivity())
                        > counted.getOrDefault(link.cause().source(), 0.0) + 1e-6)
                .map(Link::name)
                .distinct()
                .collect(joining(", "));
    }

    /**
     * False where square faces merely compete, or a shaft has play in its bore. Whether such parts tilt hangs on their
     * loads, so a gap between them keeps its chain, and warns.
     */
    private boolean turns(Chain plane) {
        Mechanism mechanism = plane.plane().flatMap(InPlane::mechanism).orElseThrow();
        Point way = mechanism.measure().way();
        return mechanism.joints().stream()
                        .anyMatch(joint -> !(joint instanceof Joint.Across)
                                && (!(joint instanceof Joint.Faces faces)
                                        || Math.abs(faces.normal().dot(way)
                                                        * faces.normal().cross(way))
                                                > 1e-3))
                || (!mechanism.seats()
                        && mechanism.drives().stream()
                                .anyMatch(drive -> Math.abs(Math.IEEEremainder(drive.slope(), 0.5)) > 1e-3
                                        || Math.abs(drive.slope()) > 1.001))
                || mechanism.drives().stream()
                        .anyMatch(drive -> drive.cause() instanceof Cause.Size size
                                ? document.get(Dimension.class, size.id().source())
                                                .size()
                                                .measure()
                                        == Size.Measure.ANGLE
                                : drive.cause() instanceof Cause.Zone zone
                                        && zone.size() == null
                                        && zone.effect() == Cause.Effect.STRAY
                                        && zone.frame().characteristic().kind() != Characteristic.Kind.PROFILE
                                        && zone.frame().lever() == null);
    }

    private static String range(Interval range) {
        int places = (int) Math.max(2, Math.min(9, 2 - Math.floor(Math.log10(range.width() + 1e-12))));
        return Decimals.fixed(range.lower(), places) + " to " + Decimals.fixed(range.upper(), places);
    }
}
