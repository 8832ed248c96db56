package org.tolchain.render;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.Site;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.Chain;
import org.tolchain.chain.InPlane;
import org.tolchain.chain.LinkNames;
import org.tolchain.chain.LinkRow;
import org.tolchain.chain.Picks;
import org.tolchain.chain.Routing;
import org.tolchain.chain.Step;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.ImportSource;
import org.tolchain.drawing.Item;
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
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Size;

/** Draws a stack over its drawing: an arrow for each link, stepped beside the picture, and the closing dimension. */
public final class ChainFigures {
    private static final double PITCH = 2.3;
    private static final double LETTERS = 0.85;

    private final Analysis analysis;
    private final Picks picks;
    private final @Nullable Exaggeration build;
    private final Point along;
    private final Point out;
    private final double h;
    private final double base;
    private final Lanes lanes = new Lanes();
    private final List<Figure> figures = new ArrayList<>();
    private int lane;

    private ChainFigures(Analysis analysis, Picks picks, double height, Box clearOf, @Nullable Exaggeration build) {
        this.analysis = analysis;
        this.picks = picks;
        this.build = build;
        along = Point.polar(1, DimensionFigures.readable(picks.direction()));
        out = along.left();
        h = height;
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
        if (shown != null) {
            shown.chain().plane().ifPresent(plane -> figures.addAll(0, PlanarFigures.of(picture, shown, plane)));
        }
        Optional<Picks> picks = Optional.ofNullable(shown).flatMap(ChainFigures::picks);
        if (shown != null && picks.isPresent()) {
            figures.addAll(
                    0,
                    new ChainFigures(
                                    shown,
                                    picks.get(),
                                    picture.textHeight(),
                                    clearOf(picture, shown, picks.get(), figures),
                                    null)
                            .draw(picture.document()));
        }
        return figures;
    }

    /** The whole drawing; but on a sheet of several views, which the chain would be lost above, its own parts. */
    private static Box clearOf(Picture picture, Analysis analysis, Picks picks, List<Figure> results) {
        Box whole = results.stream().map(Figure::box).reduce(picture.box(), Box::union);
        Box own = analysis.chain().route().steps().stream()
                .map(step -> picture.figure(new Ref(Part.class, step.to().part()))
                        .map(Figure::box)
                        .orElse(Box.EMPTY)
                        .with(step.leaves())
                        .with(step.arrives()))
                .reduce(Box.of(picks.onFrom(), picks.onTo()), Box::union);
        return picture.document().count(ImportSource.class) > 0 && own.diagonal() < whole.diagonal() / 2
                ? own.grown(picture.textHeight())
                : whole;
    }

    /** The chain over the parts of a worst build, with each link's size in that build. */
    static List<Figure> of(Picture picture, Analysis analysis, Exaggeration build, Document document) {
        return new ChainFigures(analysis, picks(analysis).orElseThrow(), picture.textHeight(), picture.box(), build)
                .draw(document);
    }

    private static Optional<Picks> picks(Analysis analysis) {
        return analysis.chain().routing().map(Routing::picks);
    }

    /** The result as a dimension between the picked faces, or as a note. */
    public static Figure result(Analysis analysis, Point at, double height) {
        Sketch sketch = new Sketch(height);
        Picks picks = picks(analysis).orElse(null);
        Measure measure = analysis.chain().plane().flatMap(InPlane::measure).orElse(null);
        if (measure != null) {
            sketch = PlanarFigures.closing(measure, range(analysis), at, height);
        } else if (picks != null) {
            sketch = DimensionFigures.of(
                    Placement.linear(picks.onFrom(), picks.onTo(), picks.line().degrees(), at),
                    at,
                    Sketch.paragraph(range(analysis), height, Point.ORIGIN),
                    null);
        } else {
            sketch.add(
                    Sketch.paragraph(analysis.spec().label() + ": " + range(analysis), height, Point.ORIGIN),
                    Motion.by(at));
        }
        return Figure.of(analysis.spec().ref(), sketch, Ink.CLOSING, at);
    }

    static String range(Analysis analysis) {
        boolean angle = analysis.spec().source() instanceof StackSpec.Picked picked
                && picked.measure() == StackSpec.Measure.ANGLE;
        return analysis.result().map(result -> result.range(angle ? "°" : "")).orElse("no result");
    }

    private List<Figure> draw(Document document) {
        Chain chain = analysis.chain();
        Ref own = new Ref(Layer.class, Layer.CHAIN);
        for (Step step : chain.route().steps()) {
            double travel = step.arrives().minus(step.leaves()).dot(picks.direction());
            draw(step, Math.abs(travel) > 1e-6 * h && step.kind() != Step.Kind.FLOAT ? travel : 0, document);
        }
        for (Step step : chain.offRoute()) {
            draw(step, rows(step).mapToDouble(LinkRow::sensitivity).findFirst().orElse(0), document);
        }
        lane = lanes.count();
        link(
                own,
                placed(picks.from(), picks.onFrom()),
                placed(picks.to(), picks.onTo()),
                analysis.spec().label() + ": "
                        + (build == null
                                ? range(analysis)
                                : Decimals.plain(build.build().value())),
                Ink.CLOSING);
        chain.routing().ifPresent(routing -> routing.looseEnds().forEach(site -> figures.add(looseEnd(site, own))));
        return figures;
    }

    private Stream<LinkRow> rows(Step step) {
        return analysis.chain().rows().stream().filter(row -> row.cause().equals(step.link()));
    }

    private Point placed(Site site, Point point) {
        return build == null ? point : build.moved(site, point);
    }

    /** @param sense above 0 if the step adds, below 0 if it subtracts */
    private void draw(Step step, double sense, Document document) {
        Point leaves = placed(step.from(), step.leaves());
        Point arrives = placed(step.to(), step.arrives());
        Item source = step.source().flatMap(document::find).orElse(null);
        if (step.kind() == Step.Kind.CONTACT && (build == null || leaves.distance(arrives) < 1e-3 * h)) {
            figures.add(Figure.of(new Ref(Layer.class, Layer.CHAIN), contact(leaves, arrives, h), Ink.GOOD, null));
        } else if (source != null) {
            LinkRow row = rows(step).findFirst().orElse(null);
            Double made = build == null || row == null || step.kind() == Step.Kind.FRAME
                    ? null
                    : build.build().sizes().get(row.id());
            String name = step.kind() == Step.Kind.FLOAT
                    ? "float"
                    : source instanceof Dimension size
                            ? (step.kind() == Step.Kind.HALF ? "½ " : "")
                                    + (LinkNames.isMadeUp(document, size)
                                            ? owner(step, document)
                                            : row == null ? size.label() : row.name())
                                    + (made != null
                                            ? (LinkNames.isMadeUp(document, size) ? ": " : " ")
                                                    + Decimals.plain(made)
                                                    + (size.size().isAssumed() ? " " + Size.ASSUMED : "")
                                            : size.name().isEmpty()
                                                            || size.size().isAssumed()
                                                    ? ": " + size.size()
                                                    : "")
                            : ((Frame) source).characteristic() + " " + source.id();
            // Off the route, a step may have been walked against the way in which it counts.
            boolean backward = sense * arrives.minus(leaves).dot(picks.direction()) < 0;
            link(
                    source.ref(),
                    backward ? arrives : leaves,
                    backward ? leaves : arrives,
                    (sense > 0 ? "+ " : sense < 0 ? "− " : "± ") + name,
                    row != null && row.faulty()
                            ? Ink.FAULT
                            : sense == 0 ? Ink.NOTE : sense > 0 ? Ink.ADDS : Ink.SUBTRACTS);
        }
    }

    private static String owner(Step step, Document document) {
        return step.from().part().isEmpty()
                        || !step.from().part().equals(step.to().part())
                ? "Length"
                : document.partName(step.from().part());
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

    /** A ring where two parts touch, with a tie if they are drawn apart. */
    public static Sketch contact(Point leaves, Point arrives, double height) {
        Sketch sketch = new Sketch(height);
        sketch.line(Entity.LineType.HIDDEN, leaves, arrives);
        for (Point point : List.of(leaves, arrives)) {
            sketch.add(new Primitive.Fill(
                    List.of(Curve.Arc.circle(point, 0.42 * height).flattened()), Primitive.Fill.Paint.PAPER));
            sketch.add(new Primitive.Stroke(List.of(Curve.Arc.circle(point, 0.42 * height)), Entity.LineType.OUTLINE));
            sketch.solid(Curve.Arc.circle(point, 0.16 * height).flattened());
        }
        return sketch;
    }

    private Figure looseEnd(Site face, Ref ref) {
        Sketch sketch = face(face, h);
        sketch.add(new Primitive.Stroke(List.of(Curve.Arc.circle(face.middle(), 0.9 * h)), Entity.LineType.OUTLINE));
        sketch.add(
                Sketch.paragraph("?", h, new Point(0.5, 0.5)),
                Motion.by(face.middle().plus(1.5 * h, 1.2 * h)));
        return Figure.of(ref, sketch, Ink.FAULT, null);
    }

    /** Every mark of a face, to light it up. */
    public static Sketch face(Site face, double height) {
        Sketch sketch = new Sketch(height);
        for (Curve.Segment mark : face.marks()) {
            if (mark.from().equals(mark.to())) {
                sketch.solid(Curve.Arc.circle(mark.from(), 0.25 * height).flattened());
            } else {
                sketch.line(Entity.LineType.OUTLINE, mark.from(), mark.to());
            }
        }
        return sketch;
    }
}
