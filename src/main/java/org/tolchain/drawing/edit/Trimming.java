package org.tolchain.drawing.edit;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.plane.Crossings;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;

/** Trim, extend and offset. Every other entity is a cutting edge and a boundary. */
public final class Trimming {
    private static final double SLACK = 1e-7;

    private Trimming() {}

    /** Removes the stretch under the point, from the crossing before it to the crossing after. */
    public static Document trim(Document document, Entity entity, Point at, List<Curve> others) {
        List<Curve> curves = curvesOf(entity);
        int count = curves.size();
        boolean closed = isClosed(entity.geometry());
        // A place along the entity is the curve's index plus its parameter.
        NavigableSet<Double> cuts = new TreeSet<>();
        for (int i = 0; i < count; i++) {
            for (Curve other : others) {
                for (Point crossing : Crossings.of(curves.get(i), other)) {
                    double cut = Math.rint((i + curves.get(i).clamped(crossing)) * 1e12) / 1e12;
                    if (closed || (cut > SLACK && cut < count - SLACK)) {
                        cuts.add(cut % count);
                    }
                }
            }
        }
        BadInput.unless(
                cuts.size() >= (closed ? 2 : 1),
                "Nothing crosses it" + (closed ? " twice" : "") + "; erase it instead.");
        int hit = nearest(curves, at);
        double place = hit + curves.get(hit).clamped(at);
        Double before = cuts.floor(place);
        Double after = cuts.higher(place);
        List<Geometry> kept = new ArrayList<>();
        if (closed) {
            kept.add(piece(
                    curves,
                    after == null ? cuts.first() + count : after,
                    before == null ? cuts.last() : before + count));
        } else {
            if (before != null) {
                kept.add(piece(curves, 0, before));
            }
            if (after != null) {
                kept.add(piece(curves, after, count));
            }
        }
        Document trimmed = document.with(entity.with(kept.get(0)));
        return kept.size() == 1
                ? trimmed
                : trimmed.with(
                        entity.withId(document.freshId(Entity.class, "g")).with(kept.get(1)));
    }

    private static Geometry piece(List<Curve> curves, double from, double to) {
        if (curves.size() == 1) {
            return Geometry.of(curves.get(0).between(from, to));
        }
        List<Curve> pieces = IntStream.range(
                        (int) (from + SLACK), Math.max((int) (from + SLACK) + 1, (int) Math.ceil(to - SLACK)))
                .mapToObj(i -> curves.get(i % curves.size()).between(Math.max(0, from - i), Math.min(1, to - i)))
                .toList();
        return pieces.size() == 1 ? Geometry.of(pieces.get(0)) : Geometry.Polyline.joining(pieces, false);
    }

    /** Lengthens the end nearer the point, to the first thing in its way. */
    public static Document extend(Document document, Entity entity, Point at, List<Curve> others) {
        List<Curve> curves = new ArrayList<>(curvesOf(entity));
        BadInput.unless(!isClosed(entity.geometry()), "A closed outline has no end to extend.");
        int hit = nearest(curves, at);
        boolean atEnd = hit + curves.get(hit).clamped(at) > curves.size() / 2.0;
        int index = atEnd ? curves.size() - 1 : 0;
        Curve curve = curves.get(index);
        double round = curve instanceof Curve.Arc arc ? 360 / Math.abs(arc.sweep()) : 0;
        double beyond = others.stream()
                .flatMap(other -> Crossings.extended(curve, other).stream().filter(other::covers))
                .mapToDouble(curve::parameter)
                .filter(t -> t < -SLACK || t > 1 + SLACK)
                .map(t -> atEnd ? t - 1 : -t)
                .map(t -> t > 0 ? t : t + round)
                .filter(t -> t > SLACK)
                .min()
                .orElseThrow(() -> new BadInput("Nothing lies in its way to extend it to."));
        curves.set(index, atEnd ? curve.between(0, 1 + beyond) : curve.between(-beyond, 1));
        return document.with(entity.with(
                curves.size() == 1 ? Geometry.of(curves.get(0)) : Geometry.Polyline.joining(curves, false)));
    }

    /** Adds a parallel copy on the side of the point, with its corners mitred. */
    public static Document offset(Document document, Entity entity, double distance, Point side) {
        List<Curve> curves = curvesOf(entity).stream()
                .filter(curve -> curve.box().diagonal() > 0)
                .toList();
        BadInput.unless(!curves.isEmpty(), "It has no length to offset.");
        Curve near = curves.get(nearest(curves, side));
        double left = Math.copySign(distance, near.tangent(near.clamped(side)).cross(side.minus(near.nearest(side))));
        List<Curve> parallel = curves.stream().map(curve -> curve.offset(left)).toList();
        boolean closed = isClosed(entity.geometry());
        int count = parallel.size();
        List<Curve> joined = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Curve curve = parallel.get(i);
            double from = count > 1 && (closed || i > 0) ? corner(curve, parallel.get((i + count - 1) % count), 0) : 0;
            double to = count > 1 && (closed || i < count - 1) ? corner(curve, parallel.get((i + 1) % count), 1) : 1;
            BadInput.unless(
                    to > from && !(curve instanceof Curve.Arc arc && arc.radius() <= 0),
                    "The offset is too large for this outline.");
            joined.add(curve.between(from, to));
        }
        return document.with(entity.withId(document.freshId(Entity.class, "g"))
                .with(count == 1 ? Geometry.of(joined.get(0)) : Geometry.Polyline.joining(joined, closed)));
    }

    private static double corner(Curve curve, Curve neighbour, double end) {
        return Crossings.extended(curve, neighbour).stream()
                .min(comparingDouble(curve.at(end)::distance))
                .map(curve::parameter)
                .orElse(end);
    }

    private static List<Curve> curvesOf(Entity entity) {
        BadInput.unless(!entity.geometry().curves().isEmpty(), "Pick a line, a polyline, an arc or a circle.");
        return entity.geometry().curves();
    }

    private static int nearest(List<Curve> curves, Point point) {
        return IntStream.range(0, curves.size())
                .boxed()
                .min(comparingDouble(i -> curves.get(i).distance(point)))
                .orElseThrow();
    }

    private static boolean isClosed(Geometry geometry) {
        return (geometry instanceof Geometry.Polyline line && line.closed())
                || (geometry instanceof Geometry.Round round && round.arc().isCircle());
    }
}
