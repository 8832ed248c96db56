package org.tolchain.ui.tools;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.Feature;
import org.tolchain.chain.Route;
import org.tolchain.chain.Routing;
import org.tolchain.chain.StackLine;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.BadInput;
import org.tolchain.planar.Measure;
import org.tolchain.planar.outline.Element;
import org.tolchain.render.Ink;
import org.tolchain.render.Painter;
import org.tolchain.ui.tools.FacePicking.Pick;

/**
 * Two clicks make a stack. Faces that a chain joins are measured along its line; where it could run either way, the one
 * that has a route wins. Any other two features are measured in the plane.
 */
final class StackTool implements Tool {
    private record Pair(Pick from, Pick to) {}

    private final DrawingBoard board;
    private final FacePicking faces;
    private final ElementPicking elements;
    private List<Pick> first = List.of();
    private ElementPicking.@Nullable Pick firstElement;
    private @Nullable Double fixed;
    private boolean angle;

    StackTool(DrawingBoard board) {
        this.board = board;
        faces = new FacePicking(board);
        elements = new ElementPicking(board);
    }

    private boolean hasFirst() {
        return !first.isEmpty() || firstElement != null;
    }

    @Override
    public String prompt() {
        return "Click the " + (hasFirst() ? "second" : "first") + (angle ? " edge of the angle" : " face")
                + (fixed == null && !angle
                        ? ", round or centre (H or V fixes the direction, A measures an angle):"
                        : ":");
    }

    @Override
    public boolean wantsPoint() {
        return false;
    }

    @Override
    public boolean accept(String text) {
        if (!text.matches("(?i)[hva]")) {
            return false;
        }
        angle = text.equalsIgnoreCase("a");
        double direction = text.equalsIgnoreCase("h") ? 0 : 90;
        fixed = angle ? null : direction;
        first = first.stream()
                .filter(pick -> !angle && pick.direction() == direction)
                .toList();
        return true;
    }

    @Override
    public void press(Pointer pointer) {
        if (!hasFirst()) {
            first = candidates(pointer);
            firstElement = elements.pick(pointer).orElse(null);
            BadInput.unless(hasFirst(), "No face there. Click an edge, a centre, an axis, or the end of a dimension.");
            return;
        }
        Optional<Pair> pair = pair(pointer);
        StackSpec.Picked picked = pair.filter(this::isRouted)
                .map(this::picked)
                .or(() -> planar(pointer).filter(planar -> pair.isEmpty() || isForThePlane(planar, pair.get())))
                .or(() -> pair.map(this::picked))
                .orElseThrow(() ->
                        new BadInput(angle ? "Click another straight edge." : "Click another face, round or centre."));
        board.done();
        board.workspace().select(List.of());
        board.workspace().addStack(picked);
    }

    private List<Pick> candidates(Pointer pointer) {
        return angle ? List.of() : faces.candidates(pointer, fixed);
    }

    private boolean isRouted(Pair pair) {
        return !route(pair).steps().isEmpty();
    }

    /** A broken chain stays one, to be assumed or traced, unless the plane has more to say of it. */
    private boolean isForThePlane(StackSpec.Picked planar, Pair pair) {
        return !(pair.from().face().feature() instanceof Feature.Face
                        && pair.to().face().feature() instanceof Feature.Face
                        && picked(pair).measure() == StackSpec.Measure.GAP)
                && board.workspace()
                        .finder()
                        .find(StackSpec.of("", planar))
                        .plane()
                        .isPresent();
    }

    /** Edges that slant to each other have an angle; features that face each other, a gap. */
    private Optional<StackSpec.Picked> planar(Pointer pointer) {
        ElementPicking.Pick from = firstElement;
        ElementPicking.Pick to = elements.pick(pointer).orElse(null);
        if (from == null
                || to == null
                || (from.element().equals(to.element()) && !(to.element() instanceof Element.Rim))) {
            return Optional.empty();
        }
        StackSpec.Picked distance = StackSpec.Picked.measuring(StackSpec.Measure.DISTANCE, from.spot(), to.spot());
        if (from.element() instanceof Element.Flat one && to.element() instanceof Element.Flat other) {
            if (angle || Math.abs(one.normal().cross(other.normal())) > 1e-3) {
                return Optional.of(distance.as(StackSpec.Measure.ANGLE, null));
            }
        }
        boolean gap = fixed == null
                && new Measure(StackSpec.Measure.GAP, from.element(), to.element(), from.at(), to.at(), null).isGap();
        return Optional.of(distance.as(gap ? StackSpec.Measure.GAP : StackSpec.Measure.DISTANCE, fixed))
                .filter(picked -> !angle);
    }

    /** Faces that face each other have a gap; between any others the value runs from the lower to the higher. */
    private StackSpec.Picked picked(Pair pair) {
        boolean rising = pair.from().face().position() <= pair.to().face().position();
        PartPoint lower = (rising ? pair.from() : pair.to()).spot();
        PartPoint higher = (rising ? pair.to() : pair.from()).spot();
        StackLine line = faces.line(pair.from().direction());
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

    private Optional<Pair> pair(Pointer pointer) {
        List<Pair> pairs = first.stream()
                .flatMap(from ->
                        faces.pick(from.direction(), pointer, from.face()).map(to -> new Pair(from, to)).stream())
                .toList();
        return pairs.stream()
                .filter(this::isRouted)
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
            List<Pick> lit = hasFirst() ? first : candidates(pointer);
            lit.stream().limit(1).forEach(pick -> faces.light(painter, pick, "", hasFirst()));
            if (first.isEmpty() && firstElement != null) {
                elements.light(painter, firstElement, true);
            }
            if (hasFirst() || lit.isEmpty()) {
                elements.pick(pointer)
                        .filter(pick -> firstElement == null || !pick.at().equals(firstElement.at()))
                        .ifPresent(pick -> elements.light(painter, pick, false));
            }
            return;
        }
        route(pair)
                .steps()
                .forEach(step -> step.source()
                        .flatMap(board.picture()::figure)
                        .ifPresent(figure -> painter.highlight(figure, Ink.ADDS)));
        faces.light(painter, pair.from(), "", true);
        faces.light(painter, pair.to(), "", false);
    }
}
