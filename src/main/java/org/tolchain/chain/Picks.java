package org.tolchain.chain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.Site;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Edges;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Precision;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Outcome;
import org.tolchain.notice.Warning;

/**
 * The two sites that a stack's picks mean.
 *
 * @param sign what {@code to} minus {@code from}, along the line, is multiplied by to give the stack's value
 */
public record Picks(StackLine line, Site from, Site to, Point onFrom, Point onTo, int sign, List<Warning> warnings) {
    /** A stored pick may lie this share of the drawing's size off its face. */
    private static final double FARTHEST_PICK = 0.05;

    static Picks of(StackSpec.Picked picked, ChainFinder finder) {
        Double given = picked.direction();
        List<Double> directions = given != null ? List.of(given) : directions(picked, finder);
        List<Outcome<Picks>> found = directions.stream()
                .map(degrees -> Outcome.of(() -> along(picked, degrees, finder)))
                .toList();
        return found.stream()
                .flatMap(outcome -> outcome.found().stream())
                .min(Comparator.comparing(picks -> !picks.isGap()))
                .orElseGet(() -> found.get(0).orThrow(""));
    }

    /** Square to the straight edges that are picked; between two rounds, through their centres. */
    private static List<Double> directions(StackSpec.Picked picked, ChainFinder finder) {
        Document document = finder.document();
        List<List<Curve>> edges = Stream.of(picked.from(), picked.to())
                .map(pick -> (pick.part().isEmpty()
                                ? Edges.nearest(document, pick)
                                : Edges.nearest(
                                        finder.assembly().part(pick.part()).edges(), pick.at(), document.precision()))
                        .stream()
                                .filter(edge -> edge.distance(pick.at())
                                        <= 0.01 * document.precision().size())
                                .toList())
                .toList();
        List<List<Point>> normals = edges.stream()
                .map(near -> near.stream()
                        .filter(Curve.Segment.class::isInstance)
                        .map(edge -> normal(edge, document.precision()))
                        .toList())
                .filter(some -> !some.isEmpty())
                .toList();
        if (normals.isEmpty()) {
            List<Point> ends = IntStream.range(0, 2)
                    .mapToObj(i -> edges.get(i).stream()
                            .findFirst()
                            .map(arc -> ((Curve.Arc) arc).centre())
                            .orElse((i == 0 ? picked.from() : picked.to()).at()))
                    .toList();
            return List.of((document.precision().same(ends.get(0), ends.get(1))
                            ? picked.from().at()
                            : ends.get(1))
                    .minus(ends.get(0))
                    .angle());
        }
        List<Double> shared = normals.get(0).stream()
                .filter(normal -> normals.get(normals.size() - 1).stream()
                        .anyMatch(other -> Math.abs(normal.cross(other)) < 1e-4))
                .map(normal -> ChainFinder.lineAngle(normal.angle()))
                .distinct()
                .sorted()
                .toList();
        BadInput.unless(!shared.isEmpty(), "the two faces are not parallel; give the direction to measure along");
        return shared;
    }

    /** An edge that is level or upright but for the dust of drafting is taken as exactly that. */
    private static Point normal(Curve edge, Precision precision) {
        Box box = edge.box();
        return Math.min(box.width(), box.height()) > precision.tolerance()
                ? edge.tangent(0).left()
                : box.width() < box.height() ? new Point(1, 0) : new Point(0, 1);
    }

    private static Picks along(StackSpec.Picked picked, double degrees, ChainFinder finder) {
        StackLine line = finder.line(degrees);
        Document document = finder.document();
        List<Warning> warnings = new ArrayList<>();
        double apart = picked.to().at().minus(picked.from().at()).dot(line.direction());
        int toward = picked.measure() == StackSpec.Measure.ALONG ? 0 : apart < 0 ? -1 : 1;
        Site from = site(line, picked.from(), toward, null, document, warnings);
        Site to = site(line, picked.to(), -toward, from, document, warnings);
        BadInput.unless(
                !from.equals(to),
                "both picks are on " + line.describe(from, document) + ", so no dimension lies between them");
        int rising = to.position() < from.position() ? -1 : 1;
        int sign = switch (picked.measure()) {
            case ALONG -> Point.polar(1, degrees).dot(line.direction()) < 0 ? -1 : 1;
            case DISTANCE, ANGLE -> rising;
            case GAP -> from.outward() != 0 ? from.outward() : to.outward() != 0 ? -to.outward() : rising;
        };
        if (picked.measure() == StackSpec.Measure.GAP) {
            BadInput.unless(
                    from.outward() * to.outward() <= 0,
                    line.describe(from, document) + " and " + line.describe(to, document)
                            + " look the same way, so there is no gap between them; measure their distance");
            if (from.outward() == 0 && to.outward() == 0) {
                warnings.add(
                        new Warning(
                                "side-unknown",
                                "No closed outline shows where the material is, so the faces are taken not to overlap as drawn."));
            }
        } else if (line.overlaps(from, to) && sign == rising) {
            warnings.add(
                    new Warning(
                            "overlap",
                            "The parts are drawn overlapping, so this is their interference and not a clearance. Measure it as a gap."));
        }
        return new Picks(
                line,
                from,
                to,
                from.nearest(picked.from().at()),
                to.nearest(picked.to().at()),
                sign,
                warnings);
    }

    static Site site(
            StackLine line,
            PartPoint pick,
            int looking,
            @Nullable Site taken,
            Document document,
            List<Warning> warnings) {
        Precision precision = line.assembly.precision();
        double position = pick.at().dot(line.direction());
        Site site = line.nearest(pick, looking, taken)
                .filter(near -> Math.abs(near.position() - position) <= FARTHEST_PICK * precision.size())
                .orElseThrow(() -> new BadInput(
                        "no face or dimension" + (pick.part().isEmpty() ? "" : " of " + document.partName(pick.part()))
                                + " lies across this direction at (" + pick.at() + ")"));
        if (!precision.same(site.position(), position)) {
            warnings.add(new Warning(
                    "face-assumed",
                    "No face is at (%s); %s is taken.".formatted(pick.at(), line.describe(site, document))));
        }
        return site;
    }

    /** True if the two face each other. */
    public boolean isGap() {
        return line.isGap(from, to);
    }

    /** The way in which the stack's value grows. */
    public Point direction() {
        return line.direction().times(sign);
    }

    /** The pair that is measured is never a contact. */
    boolean allows(Step step) {
        return !(step.kind() == Step.Kind.CONTACT
                && step.tie() instanceof Step.ByTouch by
                && by.touch().joins(from, to));
    }
}
