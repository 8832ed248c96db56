package org.tolchain.planar.shape;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.Callout;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.planar.outline.Angle;
import org.tolchain.planar.outline.Element;
import org.tolchain.planar.outline.PartOutline;
import org.tolchain.planar.solver.Program;
import org.tolchain.planar.solver.Solution;
import org.tolchain.planar.solver.Term;
import org.tolchain.stack.LinkId;

/** A part with every dimension at its nominal, the basic ones first. Its features lie at their true positions. */
final class TrueShape {
    private final Map<Element, List<Term>> places = new HashMap<>();
    private final @Nullable Solution solution;
    private final double growth;

    /** Where the part has no basic dimension, that is as it is drawn. */
    TrueShape(
            PartOutline outline,
            List<Angle> angles,
            Collection<Element> wanted,
            MadePart.Drawing drawing,
            double scale) {
        Document document = drawing.document();
        growth = drawing.growth(outline.id());
        Predicate<LinkId> basic =
                id -> document.get(Dimension.class, id.source()).size().isBasic();
        if (Stream.concat(
                        outline.part().callouts().stream().map(Callout::id),
                        angles.stream().map(Angle::id))
                .noneMatch(basic)) {
            solution = null;
            return;
        }
        Variations sizes = new Variations(scale);
        PartGeometry geometry = new PartGeometry(outline, sizes.terms);
        new PartDimensions(geometry, sizes, angles, id -> basic.test(id) ? 0 : 1);
        for (Element element : wanted) {
            Vector point = geometry.point(element);
            places.put(
                    element,
                    List.of(
                            point.x(),
                            point.y(),
                            element instanceof Element.Flat flat
                                    ? geometry.line(flat).turn()
                                    : element instanceof Element.Centre centre
                                            ? geometry.radius(centre.rim())
                                            : sizes.terms.constant(0)));
        }
        ImpliedShape.add(geometry, element -> 0);
        MadePart.settle(geometry);
        Map<Term, Double> nominals = new HashMap<>();
        sizes.all()
                .forEach(size -> nominals.put(
                        size.variables().get(0),
                        document.get(
                                        Dimension.class,
                                        ((Cause.Size) size.cause()).id().source())
                                .size()
                                .nominalIn(document.unit())));
        solution = Solution.drawn(new Program(
                        List.of(geometry.system),
                        places.values().stream().flatMap(List::stream).toList()))
                .movedTo(nominals)
                .orElseThrow(() -> new BadInput("the basic dimensions"
                        + (outline.id().isEmpty() ? "" : " of " + document.partName(outline.id())) + " give no shape"));
    }

    private double figure(Element element, int which, double drawn) {
        return solution == null
                ? drawn
                : solution.of(requireNonNull(places.get(element)).get(which));
    }

    /** A centre, or the middle of a flat. */
    Point point(Element element) {
        return new Point(
                        figure(element, 0, element.at().x()),
                        figure(element, 1, element.at().y()))
                .times(growth);
    }

    double turn(Element.Flat flat) {
        return figure(flat, 2, 0);
    }

    double radius(Element.Centre centre) {
        return figure(centre, 2, centre.rim().radius()) * growth;
    }
}
