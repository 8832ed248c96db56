package org.tolchain.planar;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.outline.Element;
import org.tolchain.planar.outline.Joint;
import org.tolchain.planar.outline.PartOutline;
import org.tolchain.planar.outline.Plane;
import org.tolchain.planar.shape.Vector;
import org.tolchain.planar.solver.Term;
import org.tolchain.size.Interval;

/**
 * What a stack measures in the plane, between the elements that its picks mean.
 *
 * @param direction as the stack gives it, of length 1; null if it gives none
 */
public record Measure(
        StackSpec.Measure kind,
        Element from,
        Element to,
        Point onFrom,
        Point onTo,
        @Nullable Point direction) {

    public static Measure of(StackSpec.Picked picked, Plane plane, Document document) {
        List<Element> ends = Stream.of(picked.from(), picked.to())
                .map(pick -> plane.picked(pick)
                        .map(element -> meant(
                                element,
                                picked.measure(),
                                pick.at(),
                                plane,
                                pick.equals(picked.from())
                                        ? picked.to().at()
                                        : picked.from().at()))
                        .orElseThrow(() -> refusal(
                                "nothing" + (pick.part().isEmpty() ? "" : " of " + document.partName(pick.part()))
                                        + " is drawn at (" + pick.at() + ")",
                                pick.at())))
                .toList();
        Element from = ends.get(0);
        Element to = ends.get(1);
        if (from.equals(to) && !(from instanceof Element.Rim)) {
            throw refusal(
                    "both picks are on " + from.described(document) + ", so no dimension lies between them", from.at());
        }
        for (Element end : ends) {
            if (picked.measure() == StackSpec.Measure.ANGLE && !(end instanceof Element.Flat)) {
                throw refusal(
                        "an angle lies between two straight edges or axes, and " + end.described(document)
                                + " is neither",
                        end.at());
            }
        }
        return new Measure(
                picked.measure(),
                from,
                to,
                nearest(from, picked.from().at()),
                nearest(to, picked.to().at()),
                picked.direction() == null ? null : Point.polar(1, picked.direction()));
    }

    /** An angle that is picked at a corner means its longer edge; a gap, the edge that squarely faces the other pick. */
    private static Element meant(Element element, StackSpec.Measure kind, Point at, Plane plane, Point other) {
        if (!(element instanceof Element.Corner)) {
            return element;
        }
        PartOutline part = plane.outline(element.part());
        Stream<Element.Flat> sides = part.edgesAt(element.at()).stream().flatMap(edge -> part.flat(edge).stream());
        return switch (kind) {
            case ANGLE ->
                sides.max(comparingDouble(Element.Flat::length))
                        .map(Element.class::cast)
                        .orElse(element);
            case GAP ->
                sides.filter(flat -> plane.parts().stream()
                                .flatMap(each -> each.edgesAt(other).stream().flatMap(edge -> each.flat(edge).stream()))
                                .anyMatch(facing -> facing.normal().dot(flat.normal()) < -0.9999
                                        && Math.abs(flat.off(other))
                                                >= Math.abs(flat.normal().cross(other.minus(at)))))
                        .findFirst()
                        .map(Element.class::cast)
                        .orElse(element);
            default -> element;
        };
    }

    private static Obstacle.Met refusal(String reason, Point at) {
        return Obstacle.met(Obstacle.Kind.PICK, reason, "", Stream.of(Obstacle.dot(at)));
    }

    /** The element's point that is nearest to a pick. */
    public static Point nearest(Element element, Point at) {
        return element instanceof Element.Flat flat && flat.axis()
                ? flat.foot(at)
                : element.marks().stream()
                        .map(mark -> mark.nearest(at))
                        .min(comparingDouble(at::distance))
                        .orElseThrow();
    }

    /** The pair that is measured is never a contact, but a pin stays in its hole. */
    boolean isOf(Joint joint) {
        boolean same = Set.copyOf(List.of(from, to)).equals(Set.copyOf(List.of(joint.first(), joint.second())));
        return same
                && kind != StackSpec.Measure.ANGLE
                && ((joint instanceof Joint.Bearing bearing && bearing.closed())
                        || (joint instanceof Joint.Faces faces && faces.fit() == null));
    }

    /** The straight edge that it is square to, if one is picked. */
    private Element.@Nullable Flat base() {
        return from instanceof Element.Flat flat ? flat : to instanceof Element.Flat flat ? flat : null;
    }

    /** The line along which it is measured, as drawn. */
    public Point way() {
        Element.Flat base = base();
        Point between = to.at().minus(from.at());
        return base != null
                ? base.normal()
                : direction != null
                        ? direction
                        : (isConcentric() ? (from instanceof Element.Rim ? onFrom : onTo).minus(from.at()) : between)
                                .unit();
    }

    private boolean isConcentric() {
        return from.at().distance(to.at()) <= 1e-4 * (onFrom.distance(from.at()) + onTo.distance(to.at()));
    }

    /** Where a pick counts as drawn: on a rim, its extreme on that side. */
    public Point drawn(Element element, Point pick) {
        return element instanceof Element.Rim rim ? rim.at().plus(way().times(side(rim, pick) * rim.radius())) : pick;
    }

    private double side(Element element, Point pick) {
        return pick.minus(element.at()).dot(way()) < 0 ? -1 : 1;
    }

    /** True if two picks look at each other across a space, so that there is a gap between them. */
    public boolean isGap() {
        Point run = way().times(drawn(to, onTo).minus(drawn(from, onFrom)).dot(way()) < 0 ? -1 : 1);
        return !from.part().equals(to.part()) && looks(from, onFrom, run) > 0.5 && looks(to, onTo, run) < -0.5;
    }

    /** From −1 to 1: how squarely the material ends there, going this way; 0 if nothing tells. */
    private double looks(Element element, Point pick, Point run) {
        return element instanceof Element.Flat flat
                ? (flat.sided() ? flat.normal().dot(run) : 0)
                : element instanceof Element.Rim rim ? rim.convex() * side(rim, pick) * way().dot(run) : 0;
    }

    /** Its value in a build, in drawing units or radians. A gap between two edges has one for each end, and is the lesser. */
    List<Term> terms(PlacedParts parts, Document document) {
        if (kind == StackSpec.Measure.ANGLE) {
            Element.Flat first = (Element.Flat) from;
            Element.Flat second = (Element.Flat) to;
            return List.of(parts.line(second)
                    .turn()
                    .minus(parts.line(first).turn())
                    .plus(Math.atan2(
                            first.normal().cross(second.normal()),
                            first.normal().dot(second.normal()))));
        }
        if (kind == StackSpec.Measure.GAP && from instanceof Element.Flat first && to instanceof Element.Flat second) {
            return narrowest(first, second, parts, document);
        }
        Term along = along(parts);
        double sense = switch (kind) {
            case ALONG -> requireNonNull(direction).dot(way());
            case GAP -> looks(from, onFrom, way()) - looks(to, onTo, way());
            default -> 0;
        };
        double drawn = Math.abs(along.drawn()) > parts.plane.precision().tolerance() ? along.drawn() : 1;
        return List.of(along.times(Math.signum(sense == 0 ? drawn : sense)));
    }

    /** {@code to} less {@code from}, along the way. */
    private Term along(PlacedParts parts) {
        Element.Flat base = base();
        Term rims =
                parts.radius(to).times(side(to, onTo)).minus(parts.radius(from).times(side(from, onFrom)));
        if (base != null) {
            return (base.equals(from)
                            ? parts.line(base).off(point(to, onTo, parts))
                            : parts.line(base).off(point(from, onFrom, parts)).times(-1))
                    .plus(rims);
        }
        Vector run = parts.point(to).minus(parts.point(from));
        if (direction == null && !isConcentric()) {
            return run.length().plus(rims);
        }
        if (direction == null && !(from instanceof Element.Rim || to instanceof Element.Rim)) {
            throw refusal("the two points are drawn in one place; give the direction to measure along", from.at());
        }
        return run.dot(parts.direction(from.part(), way())).plus(rims);
    }

    /** On an edge that slants, a pick keeps its share of the way from corner to corner. */
    private Vector point(Element element, Point pick, PlacedParts parts) {
        if (!(element instanceof Element.Flat flat)) {
            return parts.point(element);
        }
        if (flat.axis() || Math.abs(flat.normal().cross(way())) < 1e-3) {
            return parts.line(flat).at(pick);
        }
        Curve edge = flat.marks().stream()
                .min(comparingDouble(mark -> mark.distance(pick)))
                .orElseThrow();
        double share = edge.clamped(pick);
        return parts.point(new Element.Corner(flat.part(), edge.start()))
                .times(1 - share)
                .plus(parts.point(new Element.Corner(flat.part(), edge.end())).times(share));
    }

    private List<Term> narrowest(Element.Flat first, Element.Flat second, PlacedParts parts, Document document) {
        if (first.sided() && second.sided() && first.normal().dot(second.normal()) > 0) {
            throw refusal(
                    first.described(document) + " and " + second.described(document)
                            + " look the same way, so there is no gap between them; measure their distance",
                    onTo);
        }
        double sense = looks(first, onFrom, way()) - looks(second, onTo, way());
        Point normal = way().times(Math.signum(sense != 0 ? sense : first.off(onTo) < 0 ? -1 : 1));
        Point across = normal.left();
        Interval own = new Curve.Segment(first.end(-1), first.end(1)).along(across);
        Interval shared = own.overlap(new Curve.Segment(second.end(-1), second.end(1)).along(across));
        if (shared.width() <= 0) {
            return List.of(parts.line(first).off(point(second, onTo, parts)).times(normal.dot(way())));
        }
        boolean parallel = Math.abs(first.normal().cross(second.normal())) < 1e-3;
        return Stream.of(shared.lower(), shared.upper())
                .map(place -> {
                    if (parallel) {
                        return parts.clearance(first, normal, second, first.foot(across.times(place)));
                    }
                    // Between edges that slant, the gap is narrowest at a corner of one of them.
                    boolean ownEnd = place == own.lower() || place == own.upper();
                    Element.Flat ending = ownEnd ? first : second;
                    Element.Flat facing = ownEnd ? second : first;
                    Point corner = Stream.of(ending.end(-1), ending.end(1))
                            .min(comparingDouble(end -> Math.abs(end.dot(across) - place)))
                            .orElseThrow();
                    return parts.clearance(
                            facing, normal.times(ownEnd ? -1 : 1), new Element.Corner(ending.part(), corner));
                })
                .distinct()
                .toList();
    }
}
