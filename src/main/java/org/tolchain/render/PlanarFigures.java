package org.tolchain.render;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.InPlane;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Layer;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.Measure;
import org.tolchain.planar.Obstacle;
import org.tolchain.planar.outline.Joint;
import org.tolchain.size.Interval;

/** Draws a stack that is solved in the plane over its drawing: its links in colour, its joints, its result, and what stops it. */
public final class PlanarFigures {
    private static final Ref OWN = new Ref(Layer.class, Layer.CHAIN);

    private PlanarFigures() {}

    static List<Figure> of(Picture picture, Analysis analysis, InPlane plane) {
        double h = picture.textHeight();
        List<Figure> figures = new ArrayList<>();
        Map<Ref, Double> slopes = new LinkedHashMap<>();
        analysis.chain().rows().stream()
                .filter(row -> row.source().kind() != Part.class && (row.faulty() || row.sensitivity() != 0))
                .forEach(row -> slopes.putIfAbsent(
                        row.source(), row.faulty() ? Double.NaN : row.isSize() ? row.sensitivity() : 0));
        slopes.forEach((ref, slope) -> picture.figure(ref).ifPresent(figure -> {
            Sketch copy = new Sketch(h);
            figure.primitives().forEach(copy::add);
            figures.add(Figure.of(OWN, copy, slope.isNaN() ? Ink.FAULT : slope < 0 ? Ink.SUBTRACTS : Ink.ADDS, null));
        }));
        plane.mechanism().stream()
                .flatMap(mechanism -> mechanism.joints().stream())
                .filter(PlanarFigures::isShown)
                .forEach(joint ->
                        figures.add(Figure.of(OWN, ChainFigures.contact(joint.at(), joint.at(), h), Ink.GOOD, null)));
        boolean placed = picture.document()
                .find(StackSpec.class, analysis.spec().id())
                .map(StackSpec::placed)
                .isPresent();
        plane.measure()
                .filter(measure -> !placed)
                .ifPresent(measure -> figures.add(Figure.of(
                        OWN,
                        closing(
                                measure,
                                analysis.spec().label() + ": " + ChainFigures.range(analysis),
                                clear(measure, picture),
                                h),
                        Ink.CLOSING,
                        null)));
        plane.obstacle()
                .filter(obstacle -> !obstacle.marks().isEmpty())
                .ifPresent(obstacle -> figures.add(obstacle(obstacle, picture.box(), h)));
        return figures;
    }

    /** False for what has a figure of its own. */
    public static boolean isShown(Joint joint) {
        return !(joint instanceof Joint.Driver || joint instanceof Joint.Across);
    }

    /** Beside all that is drawn, on the nearer side. */
    private static Point clear(Measure measure, Picture picture) {
        Point middle =
                measure.drawn(measure.from(), measure.onFrom()).middle(measure.drawn(measure.to(), measure.onTo()));
        if (measure.kind() == StackSpec.Measure.ANGLE) {
            return new Point(middle.x(), picture.box().top() + 2 * picture.textHeight());
        }
        Point across = measure.way().left();
        Interval drawn = picture.box().along(across);
        double here = middle.dot(across);
        double there = here - drawn.lower() < drawn.upper() - here
                ? drawn.lower() - 2.5 * picture.textHeight()
                : drawn.upper() + 2.5 * picture.textHeight();
        return middle.plus(across.times(there - here));
    }

    /** A dimension between the picks; for an angle, a leader to each. */
    static Sketch closing(Measure measure, String words, Point at, double h) {
        Point from = measure.drawn(measure.from(), measure.onFrom());
        Point to = measure.drawn(measure.to(), measure.onTo());
        if (measure.kind() != StackSpec.Measure.ANGLE) {
            return DimensionFigures.of(
                    Placement.linear(from, to, measure.way().angle(), at),
                    at,
                    Sketch.paragraph(words, h, Point.ORIGIN),
                    null);
        }
        Sketch sketch = new Sketch(h);
        for (Point end : List.of(from, to)) {
            sketch.line(at, end);
            sketch.arrow(end, end.minus(at));
        }
        Stream.of(measure.from(), measure.to()).forEach(face -> sketch.add(marks(face.marks(), h), Motion.NONE));
        sketch.add(Sketch.paragraph(words, h, new Point(0.5, 0)), Motion.by(at.plus(0, 0.5 * h)));
        return sketch;
    }

    /** Edges, and a dot for each point, to light them up. */
    public static Sketch marks(List<Curve> marks, double height) {
        Sketch sketch = new Sketch(height);
        for (Curve mark : marks) {
            if (mark instanceof Curve.Segment && mark.start().equals(mark.end())) {
                sketch.solid(Curve.Arc.circle(mark.start(), 0.3 * height).flattened());
                sketch.add(new Primitive.Stroke(
                        List.of(Curve.Arc.circle(mark.start(), 0.8 * height)), Entity.LineType.OUTLINE));
            } else {
                sketch.add(new Primitive.Stroke(List.of(mark), Entity.LineType.OUTLINE));
            }
        }
        return sketch;
    }

    /** Its edges are drawn three abreast, so that they stand out from the outline under them. */
    private static Figure obstacle(Obstacle obstacle, Box drawing, double h) {
        Sketch sketch = marks(obstacle.marks(), h);
        obstacle.marks().stream()
                .filter(mark -> mark.box().diagonal() > h)
                .forEach(mark -> sketch.add(new Primitive.Stroke(
                        List.of(mark.offset(0.08 * h), mark.offset(-0.08 * h)), Entity.LineType.OUTLINE)));
        Box all = obstacle.marks().stream().map(Curve::box).reduce(Box.EMPTY, Box::union);
        // The words stand clear of the drawing, unless that is a whole sheet.
        Point at = new Point(
                Math.min(drawing.right(), all.right() + 25 * h) + 2 * h,
                all.centre().y() - 2 * h);
        Point tip = obstacle.marks().stream()
                .map(mark -> mark.nearest(at))
                .min(comparingDouble(at::distance))
                .orElseThrow();
        Sketch words = Sketch.paragraph(obstacle.label(), h, new Point(0, 0.5));
        Sketch label = new Sketch(h);
        label.blank(words.box().grown(0.3 * h));
        label.add(words, Motion.NONE);
        sketch.line(at, tip);
        sketch.arrow(tip, tip.minus(at));
        sketch.add(label, Motion.by(at.plus(0.5 * h, 0)));
        return Figure.of(OWN, sketch, Ink.FAULT, null);
    }
}
