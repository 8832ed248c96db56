package org.tolchain.planar.shape;

import static java.util.Comparator.comparingDouble;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tolchain.drawing.Precision;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.outline.Element;
import org.tolchain.planar.outline.PartOutline;
import org.tolchain.planar.outline.Plane;
import org.tolchain.planar.solver.Term;

/** What a drawing says without a dimension: what is drawn square, coaxial, tangent, symmetric or on a centre line stays so. */
final class ImpliedShape {
    private final PartGeometry geometry;
    private final PartOutline outline;
    private final Precision precision;
    private final ToDoubleFunction<Element> independence;
    private final List<Element.Rim> rims;
    private final List<Element.Flat> axes;
    private final Set<Element> done = new HashSet<>();

    /** @param independence low for an element that the others should go by, such as a datum */
    private ImpliedShape(PartGeometry geometry, List<Element.Rim> rims, ToDoubleFunction<Element> independence) {
        this.geometry = geometry;
        this.rims = rims;
        this.independence = independence;
        outline = geometry.outline;
        precision = outline.precision();
        axes = Stream.concat(outline.axes(), outline.centreLines()).toList();
    }

    /** For every element that has been asked for, and those that they lead to. */
    static void add(PartGeometry geometry, ToDoubleFunction<Element> independence) {
        List<Element.Rim> rims = Stream.concat(geometry.outline.rims().stream(), geometry.centres.keySet().stream())
                .distinct()
                .toList();
        ImpliedShape implied = new ImpliedShape(geometry, rims, independence);
        for (List<Element> due = implied.due(); !due.isEmpty(); due = implied.due()) {
            for (Element element : due) {
                if (element instanceof Element.Flat flat) {
                    implied.of(flat);
                } else {
                    implied.of((Element.Rim) element);
                }
            }
        }
    }

    private List<Element> due() {
        return Stream.<Element>concat(geometry.lines.keySet().stream(), geometry.centres.keySet().stream())
                .filter(done::add)
                .toList();
    }

    private void imply(Term residual) {
        geometry.add(Equation.Precedence.IMPLIED, residual);
    }

    private void of(Element.Flat flat) {
        Line line = geometry.line(flat);
        geometry.addTurn(
                Equation.Precedence.SQUARE,
                independence.applyAsDouble(flat),
                line.turn(),
                geometry.turnOf(flat.normal()));
        for (Element.Rim rim : rims) {
            if (passes(flat, rim.at())) {
                imply(line.off(geometry.centre(rim)));
            } else if (!flat.axis()
                    && precision.same(Math.abs(flat.off(rim.at())), rim.radius())
                    && meet(flat, rim, flat.foot(rim.at()))) {
                imply(line.off(geometry.centre(rim))
                        .minus(geometry.radius(rim).times(Math.signum(flat.off(rim.at())))));
            }
        }
        if (flat.axis()) {
            axes.stream()
                    .filter(other -> isParallel(flat, other) && precision.same(flat.off(other.at()), 0))
                    .min(comparingDouble(independence))
                    .ifPresent(other -> imply(geometry.line(other).off(line.middle())));
        } else {
            axes.stream()
                    .filter(axis ->
                            !isParallel(flat, axis) && Math.abs(flat.normal().dot(axis.normal())) > 1e-3)
                    .forEach(axis -> mirror(flat, axis));
        }
    }

    private static boolean isParallel(Element.Flat one, Element.Flat other) {
        return Math.abs(one.normal().cross(other.normal())) < 1e-4;
    }

    private boolean passes(Element.Flat flat, Point point) {
        return precision.same(flat.off(point), 0)
                && ((flat.axis() && !flat.id().equals(PartOutline.CENTRE_LINE))
                        || flat.distance(point) <= precision.tolerance());
    }

    private boolean meet(Element one, Element other, Point at) {
        return Stream.of(one, other).allMatch(edge -> Plane.distance(edge, at) <= 4 * precision.tolerance());
    }

    /** The two flanks of a cone are one face. */
    private void mirror(Element.Flat flank, Element.Flat axis) {
        Point middle = flank.marks().get(0).at(0.5);
        Point image = middle.minus(axis.normal().times(2 * axis.off(middle)));
        outline.edgesAt(image).stream()
                .flatMap(edge -> outline.flat(edge).stream())
                .filter(other -> precision.same(other.length(), flank.length())
                        && Math.abs(other.normal()
                                        .cross(flank.normal()
                                                .minus(axis.normal()
                                                        .times(2
                                                                * flank.normal().dot(axis.normal())))))
                                < 1e-4)
                .findFirst()
                .ifPresent(other -> {
                    Line one = geometry.line(flank);
                    Line two = geometry.line(other);
                    Line between = geometry.line(axis);
                    geometry.addTurn(
                            Equation.Precedence.IMPLIED,
                            0,
                            one.turn().plus(two.turn()),
                            between.turn().times(2));
                    imply(between.off(one.crossing(two)));
                });
    }

    private void of(Element.Rim rim) {
        Vector centre = geometry.centre(rim);
        rims.stream()
                .filter(other -> precision.same(other.at(), rim.at()))
                .min(comparingDouble(independence))
                .map(other -> centre.minus(geometry.centre(other)))
                .ifPresent(apart -> Stream.of(apart.x(), apart.y()).forEach(this::imply));
        for (Element.Rim other : rims) {
            double apart = other.at().distance(rim.at());
            if (other.round().arcs().isEmpty() && precision.same(apart, other.radius())) {
                // A bolt circle.
                imply(geometry.off(other, centre));
            } else if (apart > precision.tolerance() && !other.round().arcs().isEmpty()) {
                tangent(rim, other, apart);
            }
        }
        // Their own turn comes next.
        Stream.concat(
                        axes.stream().filter(axis -> passes(axis, rim.at())),
                        rim.marks().stream()
                                .flatMap(arc -> Stream.of(arc.start(), arc.end(), rim.at()))
                                .flatMap(end -> outline.edgesAt(end).stream())
                                .flatMap(edge -> outline.flat(edge).stream()))
                .forEach(geometry::line);
    }

    private void tangent(Element.Rim rim, Element.Rim other, double apart) {
        for (int sign = -1; sign <= 1; sign += 2) {
            double reach = rim.radius() + sign * other.radius();
            Point at = rim.at().plus(other.at().minus(rim.at()).unit().times(Math.copySign(rim.radius(), reach)));
            if (precision.same(apart, Math.abs(reach)) && meet(rim, other, at)) {
                imply(geometry.centre(other)
                        .minus(geometry.centre(rim))
                        .length()
                        .minus(geometry.radius(rim)
                                .plus(geometry.radius(other).times(sign))
                                .times(Math.signum(reach))));
            }
        }
    }

    /** A part with no edges and no direction in its dimensions goes by its first two centres. */
    static void orient(PartGeometry geometry) {
        List<Element.Rim> rims = List.copyOf(geometry.centres.keySet());
        rims.stream()
                .filter(rim ->
                        !geometry.outline.precision().same(rim.at(), rims.get(0).at()))
                .findFirst()
                .ifPresent(rim -> geometry.add(
                        Equation.Precedence.IMPLIED,
                        geometry.centre(rim)
                                .minus(geometry.centre(rims.get(0)))
                                .dot(rim.at().minus(rims.get(0).at()).unit().left())));
    }
}
