package org.tolchain.io.dxf;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.edit.Moving;
import org.tolchain.drawing.edit.Snaps;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.render.Figure;
import org.tolchain.render.Picture;
import org.tolchain.render.Primitive;
import org.tolchain.size.Size;

/** Attaches imported frames and datums where a leader or their place makes it plain. The rest stay loose. */
final class SymbolAttaching {
    /** How near a leader's tail or a size's text must be, in text heights. */
    private static final double NEAR = 1.2;

    private final Document document;
    private final Picture picture;
    private final Snaps snaps;
    private final double h;
    private final List<Entity> leaders;
    private final Set<Entity> used = new HashSet<>();

    private SymbolAttaching(Document document) {
        this.document = document;
        picture = Picture.of(document);
        snaps = Snaps.of(document, null);
        h = picture.textHeight();
        leaders = document.entities().stream()
                .filter(entity -> entity.geometry() instanceof Geometry.Leader)
                .toList();
    }

    /** Each group is the rows of one TOLERANCE entity, which share their seat. */
    static Document attach(Document document, List<List<Item>> groups) {
        if (groups.isEmpty()) {
            return document;
        }
        SymbolAttaching seating = new SymbolAttaching(document);
        Document seated = document;
        for (List<Item> rows : groups) {
            Attachment found = seating.seat(rows.stream()
                    .flatMap(row -> seating.picture.figure(row.ref()).stream())
                    .map(Figure::box)
                    .reduce(Box.EMPTY, Box::union));
            for (Item row : rows) {
                // A frame right under its size hangs there by itself.
                Attachment seat =
                        found.withSymbol(found.feature() != null && found.at() == null ? null : Moving.labelPlace(row));
                seated = seated.with(row instanceof Frame frame ? frame.with(seat) : ((Datum) row).with(seat));
            }
        }
        for (Entity leader : seating.used) {
            seated = seated.without(leader.ref());
        }
        return seated;
    }

    private Attachment seat(Box symbol) {
        Box near = symbol.grown(NEAR * h);
        List<Entity> own = leaders.stream()
                .filter(leader -> near.contains(
                        leader.geometry().grips().get(leader.geometry().grips().size() - 1)))
                .toList();
        if (own.isEmpty()) {
            return onlySize(
                            figure -> figure.primitives().stream()
                                    .anyMatch(text -> text instanceof Primitive.Lettering
                                            && text.box().meets(near)),
                            near)
                    .map(id -> new Attachment(id, null, null))
                    .orElse(Attachment.LOOSE);
        }
        Attachment seat = own.size() == 1
                ? atTip(own.get(0).geometry().grips().get(0)).withSymbol(symbol.centre())
                : Attachment.LOOSE;
        if (!seat.isLoose()) {
            used.addAll(own);
        }
        return seat;
    }

    private Attachment atTip(Point tip) {
        double reach = 0.3 * h;
        List<Curve> edges = snaps.edges(tip, reach).stream()
                .filter(edge -> !edge.entity().edges().isEmpty())
                .map(Snaps.Edge::curve)
                .toList();
        if (edges.isEmpty()) {
            // In line with a dimension's arrow, it means that size.
            return onlySize(
                            figure -> figure.primitives().stream()
                                    .anyMatch(arrow -> arrow instanceof Primitive.Fill fill
                                            && fill.paint() == Primitive.Fill.Paint.INK
                                            && arrow.box().grown(reach).contains(tip)),
                            Box.around(tip, reach))
                    .map(id -> new Attachment(id, null, null))
                    .orElse(Attachment.LOOSE);
        }
        Curve edge = edges.get(0);
        if (edge instanceof Curve.Arc arc) {
            List<Dimension> sizes = document.dimensions().stream()
                    .filter(size -> size.size().measure() == Size.Measure.DIAMETER
                            && size.placement() != null
                            && size.placement()
                                            .from()
                                            .middle(size.placement().to())
                                            .distance(arc.centre())
                                    < reach
                            && arc.distance(size.placement().to()) < reach)
                    .toList();
            if (sizes.size() == 1) {
                return new Attachment(sizes.get(0).id(), null, null);
            }
        }
        boolean atCorner = edges.stream()
                .anyMatch(other ->
                        Math.abs(other.tangent(other.clamped(tip)).cross(edge.tangent(edge.clamped(tip)))) > 0.01);
        return atCorner ? Attachment.LOOSE : new Attachment(null, new PartPoint("", edge.nearest(tip)), null);
    }

    private Optional<String> onlySize(Predicate<Figure> fits, Box area) {
        List<Figure> sizes = picture.within(area).stream()
                .filter(figure -> figure.ref().kind() == Dimension.class && fits.test(figure))
                .toList();
        return sizes.size() == 1 ? Optional.of(sizes.get(0).ref().id()) : Optional.empty();
    }
}
