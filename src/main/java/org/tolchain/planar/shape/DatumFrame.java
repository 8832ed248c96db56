package org.tolchain.planar.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.outline.Element;
import org.tolchain.planar.solver.Elimination;
import org.tolchain.planar.solver.Term;

/**
 * Where a gauge puts a frame's true positions on the part as it was made. Each datum in turn takes what freedom those
 * before it have left. What none takes is free, so that the frame holds its features to each other.
 */
final class DatumFrame {
    /** A datum feature, with how far the gauge may shift on it: along a normal, or if none is given in any direction. */
    interface Datum {
        Subject subject();

        Line surface();

        Term shift();

        Vector roundShift();
    }

    final Pose pose;

    private final PartGeometry geometry;
    private final TrueShape truth;
    private final Elimination own = new Elimination();
    private @Nullable Element primary;
    private boolean oriented;

    /** @param references each datum that is drawn; two features for a common one */
    DatumFrame(PartGeometry geometry, TrueShape truth, List<List<Datum>> references, Element first) {
        this.geometry = geometry;
        this.truth = truth;
        Term turn = own.unknown(geometry.unknown(first, Freedom.Kind.ANGLE), geometry.outline.size());
        pose = new Pose(
                geometry.outline.box().isEmpty()
                        ? first.at()
                        : geometry.outline.box().centre(),
                new Vector(
                        own.unknown(geometry.unknown(first, Freedom.Kind.PLACE), 1),
                        own.unknown(geometry.unknown(first, Freedom.Kind.PLACE), 1)),
                turn);
        for (List<Datum> features : references) {
            if (features.stream().allMatch(datum -> datum.subject().element() instanceof Element.Flat)) {
                flats(features);
            } else if (features.stream().allMatch(datum -> datum.subject().element() instanceof Element.Centre)) {
                rounds(features);
            }
            primary = primary == null ? features.get(0).subject().element() : primary;
        }
        oriented = !offer(turn.times(geometry.outline.size()));
    }

    private boolean offer(Term residual) {
        boolean taken = own.offer(residual);
        if (taken) {
            geometry.add(Equation.Precedence.DEFINITION, residual);
        }
        return taken;
    }

    /** A common datum is the line through the middles of both. A slot that clocks a part does so by its place. */
    private void flats(List<Datum> features) {
        List<Term> rows = new ArrayList<>();
        for (Datum datum : features) {
            Element.Flat flat = (Element.Flat) datum.subject().element();
            rows.add(datum.surface().off(of(flat)).minus(datum.shift()));
        }
        Element.Flat flat = (Element.Flat) features.get(0).subject().element();
        Term parallel = turnOf(flat).minus(features.get(0).surface().turn()).times(geometry.outline.size());
        rows.add(features.size() > 1 || (flat.axis() && primary instanceof Element.Centre) ? rows.size() : 0, parallel);
        rows.forEach(this::offer);
    }

    private void rounds(List<Datum> features) {
        for (Datum datum : features) {
            Element centre = datum.subject().element();
            Vector off = of(centre).minus(geometry.point(centre));
            Element before = primary;
            if (before == null) {
                off = off.minus(datum.roundShift());
                offer(off.x());
                offer(off.y());
                primary = centre;
            } else {
                Point normal = before instanceof Element.Flat flat
                        ? flat.normal()
                        : centre.at().minus(before.at()).unit();
                Term row = off.dot(normal.left());
                if (own.novelty(row) > 1e-3) {
                    offer(row.minus(datum.shift()));
                }
            }
        }
    }

    /** The true position of a centre, or of a flat's middle. */
    Vector of(Element element) {
        return pose.of(Vector.of(geometry.terms, truth.point(element)));
    }

    Term turnOf(Element.Flat flat) {
        return pose.turn().plus(truth.turn(flat));
    }

    /** The directions in which the datums do not say where the gauge is. */
    List<Point> freeWays() {
        Point first = primary instanceof Element.Flat flat ? flat.normal() : new Point(1, 0);
        return Stream.of(first, first.left())
                .filter(way -> own.novelty(pose.shift().dot(way)) > 1e-3)
                .toList();
    }

    /** True if the datums say how a face lies, but not where. */
    boolean onlyOrients(Element.Flat flat) {
        return oriented && own.novelty(of(flat).dot(flat.normal())) > 1e-3;
    }
}
