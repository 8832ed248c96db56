package org.tolchain.render;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.Step;
import org.tolchain.chain.WorstBuild;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Layer;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.planar.Drive;
import org.tolchain.planar.Movement;
import org.tolchain.planar.PlanarResponse;
import org.tolchain.size.Decimals;
import org.tolchain.stack.LinkId;
import org.tolchain.stack.Stack;

/**
 * The parts at the sizes and places that give one of a stack's extremes, exaggerated, so that a designer can see why.
 *
 * @param picture the parts, with no dimensions
 * @param chain the chain with the build's sizes, and the caption
 */
public record WorstBuildView(Picture picture, List<Figure> chain, String caption) {
    private static final int MOST_LISTED = 12;

    /** Empty unless the stack is picked, and parts reach its worst case. */
    public static Optional<WorstBuildView> of(Picture drawing, Analysis analysis, WorstBuild.End end) {
        return analysis.chain()
                .worstBuild(end)
                .filter(build -> analysis.chain().showsBuilds())
                .flatMap(build -> analysis.chain().plane().isPresent()
                        ? inThePlane(drawing, analysis, build)
                        : Optional.of(of(drawing, analysis, build)));
    }

    /** The parts as they are drawn show dashed behind. */
    private static Optional<WorstBuildView> inThePlane(Picture drawing, Analysis analysis, WorstBuild build) {
        Document document = drawing.document();
        Stack stack = analysis.chain().stack().orElseThrow();
        Map<Drive, Double> deviations = ((PlanarResponse) stack.response())
                .deviations(stack.links().stream()
                        .mapToDouble(link -> build.sizes().getOrDefault(link.id(), 0.0))
                        .toArray());
        return analysis.chain()
                .mechanism()
                .flatMap(Movement::of)
                .flatMap(movement -> movement.at(deviations))
                .map(moved -> {
                    Picture picture = Picture.of(Document.empty(document.unit())
                            .with(document.header().withTextHeight(drawing.textHeight()))
                            .withAll(document.all(Layer.class))
                            .withAll(document.parts().stream()
                                    .map(part ->
                                            PartLook.dressed(document, part).copying(null))
                                    .toList())
                            .withAll(moved.builds().get(0)));
                    Sketch drawn = new Sketch(drawing.textHeight());
                    drawn.add(new Primitive.Stroke(
                            document.placedEntities().stream()
                                    .flatMap(entity -> entity.edges().stream())
                                    .toList(),
                            Entity.LineType.HIDDEN));
                    return captioned(
                            drawing,
                            analysis,
                            build,
                            picture,
                            List.of(Figure.of(new Ref(Layer.class, Layer.CHAIN), drawn, Ink.FAINT, null)),
                            moved.factor());
                });
    }

    private static WorstBuildView of(Picture drawing, Analysis analysis, WorstBuild build) {
        Document document = drawing.document();
        Exaggeration moved =
                new Exaggeration(build, analysis.chain().routing().orElseThrow().picks(), document.precision());
        // The lines under found parts would stay behind when those move.
        boolean overlaid = document.layerIds().contains(Layer.FOUND) && !moved.moves("");
        // What takes no part in the stack stays where it is drawn, and stands back.
        Picture picture = Picture.of(Document.empty(document.unit())
                .with(document.header().withTextHeight(drawing.textHeight()))
                .withAll(document.all(Layer.class))
                .withAll(document.parts().stream()
                        .map(part -> PartLook.dressed(document, part).copying(null))
                        .map(part -> moved.moves(part.id()) ? part : part.drawn(Ink.GRID.on(false), Part.Hatching.NONE))
                        .toList())
                .withAll(document.placedEntities().stream()
                        .filter(entity -> !(entity.geometry() instanceof Geometry.Text
                                || entity.geometry() instanceof Geometry.Leader))
                        .filter(entity ->
                                !overlaid || !entity.part().isEmpty() || entity.lineType() == Entity.LineType.CENTER)
                        .map(entity -> moved.moves(entity.part())
                                ? entity.with(moved.moved(entity))
                                : entity.lineType() == Entity.LineType.CENTER
                                        ? entity
                                        : entity.with(Entity.LineType.HIDDEN))
                        .toList()));
        return captioned(
                drawing, analysis, build, picture, ChainFigures.of(picture, analysis, moved, document), moved.factor());
    }

    private static WorstBuildView captioned(
            Picture drawing,
            Analysis analysis,
            WorstBuild build,
            Picture picture,
            List<Figure> figures,
            double factor) {
        List<Figure> chain = new ArrayList<>(figures);
        String caption = "The %s that %s can be: %s %s. %s"
                .formatted(
                        build.end().word(),
                        BadInput.quote(analysis.spec().label()),
                        Decimals.upTo(build.value(), analysis.chain().plane().isPresent() ? 5 : 12),
                        analysis.spec().unit(drawing.document()),
                        factor > 1
                                ? "Gaps and deviations are drawn " + Decimals.plain(factor) + " times as large."
                                : "Drawn to scale.");
        Box all = chain.stream().map(Figure::box).reduce(picture.box(), Box::union);
        double h = 0.85 * drawing.textHeight();
        Sketch words = new Sketch(h);
        words.add(
                Sketch.paragraph(caption + sizes(analysis, build), h, new Point(0, 1)),
                Motion.by(new Point(all.left(), all.bottom() - 2 * h)));
        chain.add(Figure.of(new Ref(Layer.class, Layer.CHAIN), words, Ink.NOTE, null));
        return new WorstBuildView(picture, chain, caption);
    }

    /** The links that vary and have no arrow to carry their size, a line each. */
    private static String sizes(Analysis analysis, WorstBuild build) {
        Set<LinkId> arrows = Stream.concat(
                        analysis.chain().route().steps().stream(), analysis.chain().offRoute().stream())
                .filter(step -> step.kind() != Step.Kind.FRAME)
                .map(Step::link)
                .filter(Objects::nonNull)
                .collect(toSet());
        return analysis.chain().rows().stream()
                .filter(row -> row.link() != null
                        && row.link().limits().width() > 0
                        && build.sizes().containsKey(row.id())
                        && !arrows.contains(row.cause()))
                .limit(MOST_LISTED)
                .map(row -> "\n" + row.name() + ": "
                        + (row.isSize()
                                ? Decimals.plain(build.sizes().getOrDefault(row.id(), 0.0))
                                : Decimals.signed(build.sizes().getOrDefault(row.id(), 0.0))))
                .collect(joining());
    }

    /** All of it, in the order in which it is painted. */
    public List<Figure> figures() {
        return Stream.concat(picture.within(picture.box()).stream(), chain.stream())
                .toList();
    }
}
