package org.tolchain.planar.shape;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.Callout;
import org.tolchain.assembly.Feature;
import org.tolchain.assembly.FeatureOfSize;
import org.tolchain.assembly.Site;
import org.tolchain.assembly.Span;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.outline.Angle;
import org.tolchain.planar.outline.Element;
import org.tolchain.planar.outline.PartOutline;
import org.tolchain.planar.solver.Term;
import org.tolchain.stack.LinkId;

/** Writes the equations of a part's lengths, diameters, radii and angles. */
final class PartDimensions {
    private final PartGeometry geometry;
    private final PartOutline outline;
    private final Variations variations;
    private final ToDoubleFunction<LinkId> order;
    private final Set<LinkId> written = new HashSet<>();

    /** How many angle dimensions each edge is a leg of. */
    final Map<Element, Integer> legs = new HashMap<>();

    /** @param order low for a dimension that is preferred where two say the same */
    PartDimensions(PartGeometry geometry, Variations variations, List<Angle> angles, ToDoubleFunction<LinkId> order) {
        this.geometry = geometry;
        this.variations = variations;
        this.order = order;
        outline = geometry.outline;
        angles.forEach(this::add);
        outline.dimensioned().forEach((direction, features) -> {
            features.sizes().forEach(size -> add(size, direction));
            features.spans().forEach(span -> add(span, direction));
        });
    }

    private void add(Angle angle) {
        Stream.of(angle.first(), angle.second()).forEach(leg -> legs.merge(leg.element(), 1, Integer::sum));
        Term opened =
                geometry.turnOf(angle.second(), angle.vertex()).minus(geometry.turnOf(angle.first(), angle.vertex()));
        Term residual = opened.minus(variations.opening(angle)).times(outline.size());
        geometry.equations.add(new Equation(
                angle.dimension().size().isBasic() ? Equation.Precedence.LENGTH : Equation.Precedence.ANGLE,
                order.applyAsDouble(angle.id()),
                residual,
                variations.variable(new Cause.Size(angle.id(), outline.id(), null), 0)));
    }

    private void add(Callout callout, Dimension.@Nullable Side side, Term measured) {
        Cause size = new Cause.Size(callout.id(), callout.part(), side);
        geometry.equations.add(new Equation(
                Equation.Precedence.LENGTH,
                order.applyAsDouble(callout.id()),
                measured.minus(variations.length(size, measured.drawn())),
                variations.variable(size, 0)));
    }

    private void add(FeatureOfSize size, Point direction) {
        Callout callout = size.callout();
        Element middle = outline.of(size.axis(), direction);
        if (!written.add(callout.id())) {
            return;
        }
        if (middle instanceof Element.Centre centre) {
            geometry.centre(centre.rim());
            add(callout, size.side(), geometry.radius(centre.rim()).times(2));
            return;
        }
        Line axis = geometry.line((Element.Flat) middle);
        List<Term> sides = Stream.of(size.low(), size.high())
                .map(site -> {
                    Element side = outline.of(site, direction);
                    if (side instanceof Element.Flat flat) {
                        geometry.addTurn(
                                Equation.Precedence.ANGLE,
                                -2,
                                geometry.line(flat).turn(),
                                axis.turn());
                    }
                    return from(axis, site, direction, middle.at());
                })
                .toList();
        geometry.add(Equation.Precedence.DEFINITION, sides.get(0).plus(sides.get(1)));
        add(callout, size.side(), sides.get(1).minus(sides.get(0)));
    }

    private void add(Span span, Point direction) {
        Callout callout = span.callout();
        Element from = outline.of(span.from(), direction);
        Element to = outline.of(span.to(), direction);
        if (span.from().equals(span.to()) || !written.add(callout.id())) {
            return;
        }
        if (callout.placement().style() == Placement.Style.RADIUS && !(from instanceof Element.Flat)) {
            add(callout, callout.side(), radius(span, from));
            return;
        }
        Term length;
        if (to instanceof Element.Flat flat && !(from instanceof Element.Flat && follows(to) >= follows(from))) {
            length = from(geometry.line(flat), span.from(), direction, span.leaves())
                    .times(-1);
        } else if (from instanceof Element.Flat flat) {
            length = from(geometry.line(flat), span.to(), direction, span.arrives());
        } else {
            // An aligned dimension between points is their distance.
            Vector run = geometry.point(to).minus(geometry.point(from));
            double along = run.drawn().dot(direction);
            length = (callout.placement().direction() == null
                                    && Math.abs(along) > outline.precision().tolerance()
                                    && outline.precision()
                                            .same(Math.abs(along), run.drawn().length())
                            ? run.length().times(Math.signum(along))
                            : run.dot(geometry.direction(direction)))
                    .plus(crest(span.to(), direction))
                    .minus(crest(span.from(), direction));
        }
        if (span.borrowed()) {
            // A hole that only lines up with the dimensioned one goes by whatever else places it, such as an angle.
            Term measured = length.times(span.sign(direction));
            Cause size = new Cause.Size(callout.id(), callout.part(), callout.side());
            geometry.equations.add(new Equation(
                    Equation.Precedence.IMPLIED,
                    legs.isEmpty() ? -1 : 1,
                    measured.minus(variations.length(size, measured.drawn())),
                    null));
        } else {
            add(callout, callout.side(), length.times(span.sign(direction)));
        }
    }

    /** One on a centre line has no round of its own in the outline, and makes a bolt circle. */
    private Term radius(Span span, Element from) {
        double radius = span.leaves().distance(span.arrives());
        Element.Rim rim = from instanceof Element.Centre centre
                        && outline.precision().same(centre.rim().radius(), radius)
                ? centre.rim()
                : outline.rim(new Feature.Round(span.callout().id().source(), span.leaves(), radius, List.of()));
        geometry.centre(rim);
        return geometry.radius(rim);
    }

    private int follows(Element edge) {
        return legs.getOrDefault(edge, 0);
    }

    /** How far a site lies from a line, along the direction. */
    private Term from(Line line, Site site, Point direction, Point near) {
        Element element = outline.of(site, direction);
        Vector point =
                element instanceof Element.Flat flat ? geometry.line(flat).at(near) : geometry.point(element);
        return line.off(point)
                .times(line.flat().normal().dot(direction) < 0 ? -1 : 1)
                .plus(crest(site, direction));
    }

    /** From a round's centre to the crest that a site means. */
    private Term crest(Site site, Point direction) {
        return outline.of(site, direction) instanceof Element.Rim rim
                ? geometry.radius(rim)
                        .times(Math.signum(site.position() - rim.at().dot(direction)))
                : geometry.terms.constant(0);
    }
}
