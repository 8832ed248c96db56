package org.tolchain.planar.shape;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tolchain.drawing.Precision;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.outline.Angle;
import org.tolchain.planar.outline.Directions;
import org.tolchain.planar.outline.Element;
import org.tolchain.planar.outline.PartOutline;
import org.tolchain.planar.solver.Elimination;
import org.tolchain.planar.solver.Term;
import org.tolchain.planar.solver.Terms;

/**
 * A part's elements as unknowns, where its dimensions put them, with what the drawing implies of them. An element is
 * made when it is first asked for. Not for two threads.
 */
final class PartGeometry {
    final PartOutline outline;
    final Terms terms;
    final Elimination system = new Elimination();
    final List<Equation> equations = new ArrayList<>();

    /** What each unknown belongs to. */
    final Map<Term, Freedom> freedoms = new HashMap<>();

    final Map<Element.Flat, Line> lines = new LinkedHashMap<>();
    final Map<Element.Rim, Vector> centres = new LinkedHashMap<>();
    private final Map<Element.Rim, Term> radii = new HashMap<>();
    private final Map<Point, Term> families = new LinkedHashMap<>();
    private final Map<Point, Vector> points = new LinkedHashMap<>();
    private final Precision precision;

    PartGeometry(PartOutline outline, Terms terms) {
        this.outline = outline;
        this.terms = terms;
        precision = outline.precision();
    }

    void add(Equation.Precedence precedence, Term residual) {
        equations.add(new Equation(precedence, 0, residual, null));
    }

    /** Says that two turns are the same. */
    void addTurn(Equation.Precedence precedence, double order, Term one, Term other) {
        equations.add(new Equation(precedence, order, one.minus(other).times(outline.size()), null));
    }

    Term unknown(Element element, Freedom.Kind kind) {
        Term unknown = system.unknown(terms.variable(0), kind == Freedom.Kind.ANGLE ? outline.size() : 1);
        freedoms.put(unknown, new Freedom(element, kind, system.reach(unknown)));
        return unknown;
    }

    private Vector unknownPoint(Element element) {
        return new Vector(unknown(element, Freedom.Kind.PLACE), unknown(element, Freedom.Kind.PLACE))
                .plus(element.at());
    }

    Line line(Element.Flat flat) {
        return lines.computeIfAbsent(
                flat,
                key -> new Line(
                        flat,
                        Vector.of(terms, flat.normal())
                                .times(unknown(flat, Freedom.Kind.PLACE))
                                .plus(flat.at()),
                        unknown(flat, Freedom.Kind.ANGLE)));
    }

    Vector centre(Element.Rim rim) {
        return centres.computeIfAbsent(rim, key -> unknownPoint(new Element.Centre(rim)));
    }

    Term radius(Element.Rim rim) {
        return radii.computeIfAbsent(rim, key -> unknown(rim, Freedom.Kind.SIZE).plus(rim.radius()));
    }

    /** How far a direction has turned: with the edges that are parallel or square to it, else with the part. */
    Term turnOf(Point unit) {
        Point direction = outline.direction(unit);
        Term known = families.get(direction);
        if (known != null || outline.directions().isMain(direction)) {
            return known == null ? terms.constant(0) : known;
        }
        Optional<Element.Flat> shown = Stream.concat(
                        outline.part().edges().stream()
                                .filter(edge -> edge instanceof Curve.Segment && isSquare(edge.tangent(0), direction))
                                .flatMap(edge -> outline.flat(edge).stream()),
                        Stream.concat(outline.centreLines(), lines.keySet().stream()))
                .filter(flat -> isSquare(flat.normal(), direction))
                .findFirst();
        if (shown.isEmpty()) {
            return terms.constant(0);
        }
        line(shown.get());
        Term turn = unknown(shown.get(), Freedom.Kind.ANGLE);
        families.put(direction, turn);
        Term square = families.get(Directions.across(direction));
        if (square != null) {
            addTurn(Equation.Precedence.SQUARE, Double.MAX_VALUE, turn, square);
        }
        return turn;
    }

    private static boolean isSquare(Point one, Point other) {
        return Math.abs(one.dot(other) * one.cross(other)) < 1e-4;
    }

    Vector direction(Point unit) {
        return Vector.of(terms, unit).turned(turnOf(unit));
    }

    /** A centre or a corner; of a face, its middle. */
    Vector point(Element element) {
        if (element instanceof Element.Flat flat) {
            return line(flat).middle();
        }
        if (element instanceof Element.Corner) {
            return corner(element);
        }
        return centre(element instanceof Element.Centre centre ? centre.rim() : (Element.Rim) element);
    }

    /** The two faces that make a corner, if they are both straight. An apex is where two would meet. */
    List<Element.Flat> sides(Point at) {
        if (outline.edgesAt(at).stream().anyMatch(Curve.Arc.class::isInstance)) {
            return List.of();
        }
        List<Element.Flat> through = Stream.concat(
                        outline.flatsThrough(at).stream(),
                        Stream.concat(outline.axes(), outline.centreLines())
                                .filter(axis -> precision.same(axis.off(at), 0)))
                .toList();
        return through.stream()
                .filter(other -> Math.abs(other.normal().cross(through.get(0).normal())) > 1e-3)
                .findFirst()
                .map(other -> List.of(through.get(0), other))
                .orElse(through.stream().limit(1).toList());
    }

    private Vector corner(Element corner) {
        Point at = corner.at();
        Optional<Point> known = points.keySet().stream()
                .filter(other -> precision.same(other, at))
                .findFirst();
        if (known.isPresent()) {
            return requireNonNull(points.get(known.get()));
        }
        List<Element.Flat> sides = sides(at);
        Vector point = sides.size() == 2 ? line(sides.get(0)).crossing(line(sides.get(1))) : onEdges(corner, sides);
        points.put(at, point);
        return point;
    }

    /** Where an arc runs smoothly into another edge, the corner lies on their common normal. */
    private Vector onEdges(Element corner, List<Element.Flat> sides) {
        Point at = corner.at();
        List<Element> edges = Stream.<Element>concat(
                        Stream.concat(
                                sides.stream(),
                                outline.edgesAt(at).stream().flatMap(edge -> outline.flat(edge).stream())),
                        outline.rims().stream().filter(rim -> rim.reaches(at, precision.tolerance())))
                .distinct()
                .toList();
        edges.forEach(this::point);
        Vector point = unknownPoint(corner);
        for (Element edge : edges.subList(0, Math.min(2, edges.size()))) {
            Element first = edges.get(0);
            boolean smooth = !edge.equals(first) && Math.abs(normalAt(edge, at).cross(normalAt(first, at))) < 1e-3;
            if (smooth && edge instanceof Element.Rim rim) {
                Vector normal = first instanceof Element.Flat flat
                        ? line(flat).normal()
                        : centre(rim).minus(point(first)).times(1 / rim.at().distance(first.at()));
                add(Equation.Precedence.DEFINITION, normal.cross(point.minus(centre(rim))));
            } else if (!smooth) {
                add(Equation.Precedence.DEFINITION, off(edge, point));
            }
        }
        return point;
    }

    private static Point normalAt(Element edge, Point at) {
        return edge instanceof Element.Flat flat
                ? flat.normal()
                : at.minus(edge.at()).unit();
    }

    /** How far a point is off a flat or a rim. */
    Term off(Element edge, Vector point) {
        return edge instanceof Element.Rim rim
                ? point.minus(centre(rim)).length().minus(radius(rim))
                : line((Element.Flat) edge).off(point);
    }

    /** How far an angle's leg has turned in the part. */
    Term turnOf(Angle.Leg leg, Point vertex) {
        if (leg.kind() != Angle.Kind.POINT) {
            return leg.element() instanceof Element.Flat flat ? line(flat).turn() : turnOf(leg.way());
        }
        Vector run = point(leg.element()).minus(point(outline.point(vertex)));
        Term turn = unknown(leg.element(), Freedom.Kind.ANGLE);
        add(
                Equation.Precedence.DEFINITION,
                Vector.of(terms, leg.way()).turned(turn).cross(run));
        return turn;
    }
}
