package org.tolchain.ui.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.Site;
import org.tolchain.chain.Route;
import org.tolchain.chain.Routing;
import org.tolchain.chain.StackLine;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.render.ChainFigures;
import org.tolchain.render.Ink;
import org.tolchain.render.Painter;
import org.tolchain.render.Primitive;
import org.tolchain.render.Sketch;

/** Two clicks make a stack. The direction follows from the faces; where it could be either, one that has a route wins. */
final class StackTool implements Tool {
    private record Pick(double direction, Site face, Point at) {
        PartPoint spot() {
            return new PartPoint(face.part(), at);
        }
    }

    private record Pair(Pick from, Pick to) {}

    private final DrawingBoard board;
    private List<Pick> first = List.of();
    private @Nullable Double fixed;

    StackTool(DrawingBoard board) {
        this.board = board;
    }

    @Override
    public String prompt() {
        return "Click the " + (first.isEmpty() ? "first" : "second") + " face"
                + (fixed == null ? " (H or V fixes the direction):" : ":");
    }

    @Override
    public boolean wantsPoint() {
        return false;
    }

    @Override
    public boolean accept(String text) {
        if (!text.matches("(?i)[hv]")) {
            return false;
        }
        double direction = text.equalsIgnoreCase("h") ? 0 : 90;
        fixed = direction;
        first = first.stream().filter(pick -> pick.direction() == direction).toList();
        return true;
    }

    @Override
    public void press(Pointer pointer) {
        if (first.isEmpty()) {
            first = candidates(pointer);
            BadInput.unless(!first.isEmpty(), "No face there. Click an edge, an axis, or the end of a dimension.");
        } else {
            Pair pair = pair(pointer).orElseThrow(() -> new BadInput("Click another face, parallel to the first."));
            board.done();
            board.workspace().select(List.of());
            board.workspace().addStack(picked(pair));
        }
    }

    /** Faces that face each other have a gap; between any others the value runs from the lower to the higher. */
    private StackSpec.Picked picked(Pair pair) {
        boolean rising = pair.from().face().position() <= pair.to().face().position();
        PartPoint lower = (rising ? pair.from() : pair.to()).spot();
        PartPoint higher = (rising ? pair.to() : pair.from()).spot();
        StackLine line = line(pair.from().direction());
        StackSpec.Picked gap = StackSpec.Picked.measuring(StackSpec.Measure.GAP, lower, higher);
        boolean isGap = line.isGap(pair.from().face(), pair.to().face())
                && board.workspace()
                        .finder()
                        .routing(gap)
                        .found()
                        .filter(routing -> routing.picks().line().equals(line))
                        .isPresent();
        return isGap ? gap : StackSpec.Picked.along(lower, higher, line.degrees());
    }

    private StackLine line(double direction) {
        return board.workspace().finder().line(direction);
    }

    private Optional<Pick> pick(double direction, Pointer pointer, @Nullable Site taken) {
        return line(direction)
                .under(pointer.raw(), pointer.reach(), taken)
                .map(face -> new Pick(direction, face, face.nearest(pointer.raw())));
    }

    private List<Pick> candidates(Pointer pointer) {
        List<Pick> picks = new ArrayList<>((fixed == null ? Stream.of(0.0, 90.0) : Stream.of(fixed))
                .flatMap(direction -> pick(direction, pointer, null).stream())
                .toList());
        if (fixed == null && picks.stream().noneMatch(pick -> pick.face().isDimensioned())) {
            board.snaps().edges(pointer.raw(), pointer.reach()).stream()
                    .filter(edge -> edge.curve() instanceof Curve.Segment)
                    .limit(1)
                    .map(edge -> (edge.curve().tangent(0).angle() + 270) % 180)
                    .filter(normal -> normal % 90 != 0)
                    .flatMap(normal -> pick(normal, pointer, null).stream())
                    .forEach(picks::add);
        }
        picks.sort(Comparator.comparing(pick -> !pick.face().isDimensioned()));
        return picks;
    }

    private Optional<Pair> pair(Pointer pointer) {
        List<Pair> pairs = first.stream()
                .flatMap(from -> pick(from.direction(), pointer, from.face()).map(to -> new Pair(from, to)).stream())
                .toList();
        return pairs.stream()
                .filter(pair -> !route(pair).steps().isEmpty())
                .findFirst()
                .or(() -> pairs.stream().findFirst());
    }

    private Route route(Pair pair) {
        return board.workspace()
                .finder()
                .routing(picked(pair))
                .found()
                .map(Routing::route)
                .orElse(new Route(List.of()));
    }

    @Override
    public void preview(Painter painter, Pointer pointer) {
        Pair pair = first.isEmpty() ? null : pair(pointer).orElse(null);
        if (pair == null) {
            (first.isEmpty() ? candidates(pointer) : first).stream().limit(1).forEach(pick -> light(painter, pick));
            return;
        }
        route(pair)
                .steps()
                .forEach(step -> step.source()
                        .flatMap(board.picture()::figure)
                        .ifPresent(figure -> painter.highlight(figure, Ink.ADDS)));
        light(painter, pair.from());
        light(painter, pair.to());
    }

    private void light(Painter painter, Pick pick) {
        double pixel = 1 / painter.view().scale();
        Point across = Point.polar(1, pick.direction())
                .left()
                .times(painter.view().visible().diagonal());
        Sketch sketch = ChainFigures.face(pick.face(), 10 * pixel);
        painter.paint(sketch.primitives(), Ink.CLOSING.on(painter.dark()), 2);
        painter.paint(
                List.of(new Primitive.Stroke(
                        List.of(new Curve.Segment(
                                pick.at().minus(across), pick.at().plus(across))),
                        Entity.LineType.HIDDEN)),
                Ink.CLOSING.on(painter.dark()),
                0.8);
        Sketch tag = Sketch.paragraph(
                line(pick.direction()).describe(pick.face(), board.document()).substring("the ".length()),
                9 * pixel,
                Point.ORIGIN);
        Sketch label = new Sketch(1);
        label.blank(tag.box().grown(2 * pixel));
        label.add(tag, Motion.NONE);
        Motion beside = Motion.by(pick.at().plus(12 * pixel, (first.contains(pick) ? 12 : -22) * pixel));
        painter.paint(
                label.primitives().stream()
                        .map(primitive -> primitive.moved(beside))
                        .toList(),
                Ink.CLOSING.on(painter.dark()),
                1);
    }
}
