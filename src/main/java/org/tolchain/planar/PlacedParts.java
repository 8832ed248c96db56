package org.tolchain.planar;

import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.outline.Angle;
import org.tolchain.planar.outline.Element;
import org.tolchain.planar.outline.PartOutline;
import org.tolchain.planar.outline.Plane;
import org.tolchain.planar.shape.Line;
import org.tolchain.planar.shape.MadePart;
import org.tolchain.planar.shape.Pose;
import org.tolchain.planar.shape.Variations;
import org.tolchain.planar.shape.Vector;
import org.tolchain.planar.solver.Elimination;
import org.tolchain.planar.solver.Term;
import org.tolchain.planar.solver.Terms;

/** The parts of one build, each made and then given a place and a turn. One is held still. Not for two threads. */
final class PlacedParts {
    final Plane plane;
    final Variations variations;
    final Terms terms;
    final Elimination system = new Elimination();
    final Map<String, MadePart> made = new LinkedHashMap<>();
    final Map<String, Pose> poses = new LinkedHashMap<>();

    private final MadePart.Drawing drawing;
    private final Map<String, List<Angle>> angles;

    PlacedParts(Plane plane, MadePart.Drawing drawing, List<Angle> angles, String ground, double scale) {
        this.plane = plane;
        this.drawing = drawing;
        this.angles = angles.stream()
                .filter(angle -> !angle.drives())
                .collect(groupingBy(angle -> angle.first().element().part()));
        variations = new Variations(scale);
        terms = variations.terms;
        poses.put(ground, Pose.still(terms));
    }

    MadePart made(String part) {
        return made.computeIfAbsent(
                part, id -> new MadePart(plane.outline(id), angles.getOrDefault(id, List.of()), drawing, variations));
    }

    /** It turns about its first centre, so that a roller's spin is an unknown by itself. */
    Pose pose(String part) {
        return poses.computeIfAbsent(part, id -> {
            PartOutline outline = plane.outline(id);
            Point about = outline.rims().stream()
                    .filter(rim -> rim.sweep() > 181)
                    .map(Element::at)
                    .findFirst()
                    .orElse(
                            outline.box().isEmpty()
                                    ? Point.ORIGIN
                                    : outline.box().centre());
            return Pose.unknown(terms, about, outline.size(), system);
        });
    }

    Line line(Element.Flat flat) {
        return pose(flat.part()).of(made(flat.part()).line(flat));
    }

    /** A centre or a corner; of a face, its middle. */
    Vector point(Element element) {
        return pose(element.part()).of(made(element.part()).point(element));
    }

    /** 0 for what is no round. */
    Term radius(Element element) {
        return element instanceof Element.Rim rim ? made(rim.part()).radius(rim) : terms.constant(0);
    }

    Vector direction(String part, Point unit) {
        return made(part).direction(unit).turned(pose(part).turn());
    }

    Term turnOf(Angle.Leg leg, Point vertex) {
        String part = leg.element().part();
        return made(part).turnOf(leg, vertex).plus(pose(part).turn());
    }

    /** The clearance from a face or a round, out along a normal that is drawn so, to a corner or a round. */
    Term clearance(Element surface, Point normal, Element other) {
        Vector point = point(other);
        Term reach = surface instanceof Element.Flat flat
                ? line(flat).off(point).times(Math.signum(flat.normal().dot(normal)))
                : point.minus(point(surface))
                        .length()
                        .minus(radius(surface))
                        .times(Math.signum(other.at().minus(surface.at()).dot(normal)));
        return reach.minus(radius(other));
    }

    /** From one face to another that looks back at it, at a place. The gap is taken square to the longer. */
    Term clearance(Element.Flat first, Point normal, Element.Flat second, Point at) {
        return first.length() >= second.length()
                ? line(first)
                        .off(line(second).at(at))
                        .times(Math.signum(first.normal().dot(normal)))
                : line(second)
                        .off(line(first).at(at))
                        .times(-Math.signum(second.normal().dot(normal)));
    }
}
