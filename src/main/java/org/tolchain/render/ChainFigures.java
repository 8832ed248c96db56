package org.tolchain.render;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.Chain;
import org.tolchain.chain.Face;
import org.tolchain.chain.Step;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Layer;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Interval;

/** Draws a stack over its drawing: an arrow for each link, stepped beside the picture, and the closing dimension. */
public final class ChainFigures {
    private static final double PITCH = 2.3;
    private static final double LETTERS = 0.85;

    private final Analysis analysis;
    private final Point along;
    private final Point out;
    private final double h;
    private final double base;
    private final Lanes lanes = new Lanes();
    private final List<Figure> figures = new ArrayList<>();
    private int lane;

    private ChainFigures(Picture picture, Analysis analysis, StackSpec.Picked picked, Box clearOf) {
        this.analysis = analysis;
        along = Point.polar(1, DimensionFigures.readable(Point.polar(1, picked.direction())));
        out = along.left();
        h = picture.textHeight();
        base = clearOf.along(out).upper() + 1.5 * h;
    }

    /** The placed result of every stack, and the chain of the one being looked at. */
    public static List<Figure> of(Picture picture, Collection<Analysis> analyses, @Nullable Analysis shown) {
        if (!picture.document().layer(Layer.CHAIN).visible()) {
            return List.of();
        }
        List<Figure> figures = new ArrayList<>();
        for (Analysis analysis : analyses) {
            Point at = picture.document()
                    .find(StackSpec.class, analysis.spec().id())
                    .map(StackSpec::placed)
                    .orElse(null);
            if (at != null) {
                figures.add(result(analysis, at, picture.textHeight()));
            }
        }
        if (shown != null && shown.spec().source() instanceof StackSpec.Picked picked) {
            figures.addAll(
                    0,
                    new ChainFigures(
                                    picture,
                                    shown,
                                    picked,
                                    figures.stream().map(Figure::box).reduce(picture.box(), Box::union))
                            .draw(picked));
        }
        return figures;
    }

    /** The result as a dimension between the picked faces, or as a note. */
    public static Figure result(Analysis analysis, Point at, double height) {
        Sketch sketch = new Sketch(height);
        if (analysis.spec().source() instanceof StackSpec.Picked picked) {
            sketch = DimensionFigures.of(
                    Placement.linear(picked.from().at(), picked.to().at(), picked.direction(), at),
                    at,
                    Sketch.paragraph(range(analysis), height, Point.ORIGIN));
        } else {
            sketch.add(
                    Sketch.paragraph(analysis.spec().label() + ": " + range(analysis), height, Point.ORIGIN),
                    Motion.by(at));
        }
        return Figure.of(analysis.spec().ref(), sketch, Ink.CLOSING, at);
    }

    private static String range(Analysis analysis) {
        return analysis.result() == null
                ? "no result"
                : analysis.result().range(analysis.result().leading());
    }

    private List<Figure> draw(StackSpec.Picked picked) {
        Chain chain = analysis.chain();
        Ref own = new Ref(Layer.class, Layer.CHAIN);
        for (Step step : chain.route().steps()) {
            Dimension dimension = step.dimension();
            if (dimension == null) {
                figures.add(contact(step, own));
            } else {
                boolean faulty = chain.rows().stream()
                        .anyMatch(row -> row.faulty() && row.id().equals(step.linkId()));
                boolean adds = step.arrives().minus(step.leaves()).dot(Point.polar(1, picked.direction())) > 0;
                String label = step.kind() == Step.Kind.FLOAT
                        ? "± float"
                        : (adds ? "+ " : "− ")
                                + (step.kind() == Step.Kind.HALF ? "½ " : "")
                                + dimension.label()
                                + (dimension.name().isEmpty() ? ": " + dimension.size() : "");
                link(
                        dimension.ref(),
                        step.leaves(),
                        step.arrives(),
                        label,
                        faulty
                                ? Ink.FAULT
                                : step.kind() == Step.Kind.FLOAT ? Ink.NOTE : adds ? Ink.ADDS : Ink.SUBTRACTS);
            }
        }
        lane = lanes.count();
        link(own, picked.from().at(), picked.to().at(), analysis.spec().label() + ": " + range(analysis), Ink.CLOSING);
        chain.looseEnds().forEach(face -> figures.add(looseEnd(face, own)));
        return figures;
    }

    private void link(Ref ref, Point from, Point to, String label, Ink ink) {
        Interval span = Interval.around(from.dot(along), 0).union(Interval.around(to.dot(along), 0));
        double width = Typeface.width(label, LETTERS * h) + h;
        // A label too long for its arrow stands beside it.
        double middle = width <= span.width() ? span.middle() : span.upper() + width / 2;
        lane = lanes.take(
                span.union(Interval.around(middle, width / 2)), Math.max(0, ink == Ink.CLOSING ? lane : lane - 1));
        Point origin = out.times(base + PITCH * h * lane);
        Point start = origin.plus(along.times(from.dot(along)));
        Point end = origin.plus(along.times(to.dot(along)));
        Sketch guides = new Sketch(h);
        guides.line(Entity.LineType.HIDDEN, from, start);
        guides.line(Entity.LineType.HIDDEN, to, end);
        figures.add(
                0, Figure.of(new Ref(Layer.class, Layer.CHAIN), guides, ink == Ink.CLOSING ? ink : Ink.FAINT, null));
        Sketch arrow = new Sketch(Math.max(0.4 * h, Math.min(1.2 * h, span.width() / 1.15)));
        Sketch words = Sketch.paragraph(label, LETTERS * h, new Point(0.5, 0));
        Sketch cleared = new Sketch(h);
        cleared.blank(words.box());
        cleared.add(words, Motion.NONE);
        arrow.add(
                cleared,
                Motion.turn(Point.ORIGIN, along.angle())
                        .then(Motion.by(origin.plus(along.times(middle))
                                .plus(out.times(width <= span.width() ? 0.5 * h : -0.1 * h)))));
        arrow.solid(Curve.Arc.circle(start, 0.2 * h).flattened());
        if (span.width() > 1e-6 * h) {
            arrow.line(
                    Entity.LineType.OUTLINE,
                    start,
                    end.toward(start, Math.min(1, 0.8 * arrow.height() / span.width())));
            arrow.arrow(end, end.minus(start));
        }
        figures.add(Figure.of(ref, arrow, ink, null));
    }

    private Figure contact(Step step, Ref ref) {
        return Figure.of(ref, contact(step, h), Ink.GOOD, null);
    }

    /** A ring where two parts touch, with a tie if they are drawn apart. */
    public static Sketch contact(Step step, double height) {
        Sketch sketch = new Sketch(height);
        sketch.line(Entity.LineType.HIDDEN, step.leaves(), step.arrives());
        for (Point point : List.of(step.leaves(), step.arrives())) {
            sketch.add(new Primitive.Fill(
                    List.of(Curve.Arc.circle(point, 0.42 * height).flattened()), Primitive.Fill.Paint.PAPER));
            sketch.add(new Primitive.Stroke(List.of(Curve.Arc.circle(point, 0.42 * height)), Entity.LineType.OUTLINE));
            sketch.solid(Curve.Arc.circle(point, 0.16 * height).flattened());
        }
        return sketch;
    }

    private Figure looseEnd(Face face, Ref ref) {
        Sketch sketch = face(face, h);
        sketch.add(new Primitive.Stroke(List.of(Curve.Arc.circle(face.middle(), 0.9 * h)), Entity.LineType.OUTLINE));
        sketch.add(
                Sketch.paragraph("?", h, new Point(0.5, 0.5)),
                Motion.by(face.middle().plus(1.5 * h, 1.2 * h)));
        return Figure.of(ref, sketch, Ink.FAULT, null);
    }

    /** Every mark of a face, to light it up. */
    public static Sketch face(Face face, double height) {
        Sketch sketch = new Sketch(height);
        for (Face.Mark mark : face.marks()) {
            if (mark.span().from().equals(mark.span().to())) {
                sketch.solid(Curve.Arc.circle(mark.span().from(), 0.25 * height).flattened());
            } else {
                sketch.line(
                        Entity.LineType.OUTLINE, mark.span().from(), mark.span().to());
            }
        }
        return sketch;
    }
}
