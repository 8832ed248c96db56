package org.tolchain.assembly;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Edges;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.Precision;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Interval;

/** Reads a part's dimensions, frames and datums onto the sites that its outline shows along a direction. */
final class FeatureFinder {
    private final PlacedPart part;
    private final Point direction;
    private final Precision precision;
    private final OutlineSites outline;
    private final List<Span> spans = new ArrayList<>();
    private final List<FeatureOfSize> sizes = new ArrayList<>();
    private final LikeFeatures like;

    FeatureFinder(PlacedPart part, Point direction) {
        this.part = part;
        this.direction = direction;
        precision = part.precision();
        outline = new OutlineSites(part, direction);
        like = new LikeFeatures(outline, part, direction);
    }

    PartFeatures features() {
        // Sizes first, since other dimensions may end on their axes.
        List<Callout> lengths = new ArrayList<>();
        for (Callout callout : part.drawing().callouts()) {
            Optional<Feature.Round> round = roundOf(callout);
            if (round.isPresent()) {
                readRound(callout, round.get());
            } else if (callout.runsAlong(direction, precision)
                    && (callout.kind() != Callout.Kind.LENGTH
                            || !symbolsOn(callout).isEmpty())) {
                readWidth(callout);
            } else if (callout.runsAlong(direction, precision)) {
                lengths.add(callout);
            }
        }
        showCentreLines();
        lengths.forEach(callout -> spans.add(span(callout)));
        Map<Frame, List<Target>> frames = new LinkedHashMap<>();
        part.drawing().frames().forEach(frame -> frames.put(frame, targets(frame.attachment())));
        frames.values().removeIf(List::isEmpty);
        Map<String, Target> datums = new HashMap<>();
        part.drawing()
                .datums()
                .forEach(datum -> targets(datum.attachment()).stream()
                        .findFirst()
                        .ifPresent(target -> datums.put(datum.letter(), target)));
        spans.addAll(like.spans(spans, sizes, frames));

        PartFeatures apart = new PartFeatures(part, sites(), spans, sizes, frames, datums);
        PartFeatures merged = FaceMerging.of(apart, outline.lines, direction);
        showCorners(merged.sites());
        return merged;
    }

    private List<Site> sites() {
        return Stream.concat(outline.lines.stream().flatMap(List::stream), outline.others.stream())
                .toList();
    }

    private List<Item> symbolsOn(Callout callout) {
        return Stream.<Item>concat(
                        part.drawing().frames().stream()
                                .filter(frame -> callout.id()
                                        .source()
                                        .equals(frame.attachment().feature())),
                        part.drawing().datums().stream()
                                .filter(datum -> callout.id()
                                        .source()
                                        .equals(datum.attachment().feature())))
                .toList();
    }

    /** The circle or arc that a diameter or a radius is on, in whichever direction it is drawn. */
    private Optional<Feature.Round> roundOf(Callout callout) {
        if (!callout.isRound() && callout.kind() != Callout.Kind.RADIUS) {
            return Optional.empty();
        }
        Point centre = like.centre(callout);
        double radius = callout.isRound() ? callout.drawn() / 2 : callout.drawn();
        return outline.rounds.stream()
                .filter(round -> precision.same(round.centre(), centre) && precision.same(round.radius(), radius))
                .findFirst()
                .or(() -> callout.placement().style() == Placement.Style.CIRCLE
                        ? Optional.of(
                                outline.add(new Feature.Round(callout.id().source(), centre, radius, List.of()), true))
                        : Optional.empty());
    }

    private void readRound(Callout drawn, Feature.Round first) {
        List<Feature.Round> rounds = like.rounds(drawn, first);
        for (int i = 0; i < rounds.size(); i++) {
            Callout callout = drawn.instance(i + 1);
            Feature.Round round = rounds.get(i);
            Point reach = direction.times(round.radius());
            Site centre = outline.of(round, 0).dimensionedAt(round.centre());
            for (int crest = -1; crest <= 1; crest += 2) {
                Point at = round.centre().plus(reach.times(crest));
                if (callout.isRound() || round.reaches(at)) {
                    Site site = outline.of(round, crest).dimensionedAt(at);
                    if (site.feature().equals(round) && !outline.others.contains(site)) {
                        outline.others.add(site);
                    }
                    if (!callout.isRound()) {
                        spans.add(new Span(callout, centre, site, round.centre(), at, false));
                    }
                }
            }
            if (callout.isRound()) {
                Site low = outline.of(round, -1);
                Site high = outline.of(round, 1);
                sizes.add(new FeatureOfSize(
                        callout,
                        low,
                        centre,
                        high,
                        side(callout, round),
                        Interval.around(round.centre().dot(direction.left()), 0),
                        true));
            }
        }
    }

    private Dimension.@Nullable Side side(Callout callout, Feature.Round round) {
        if (callout.side() != null || round.arcs().isEmpty()) {
            return callout.side();
        }
        Point rim = round.arcs().get(0).at(0.5);
        return side(part.section().outward(rim, rim.minus(round.centre()).times(0.01)));
    }

    private static Dimension.@Nullable Side side(int outward) {
        return outward == 0 ? null : outward > 0 ? Dimension.Side.EXTERNAL : Dimension.Side.INTERNAL;
    }

    private void readWidth(Callout drawn) {
        Span first = span(drawn);
        if (drawn.kind() == Callout.Kind.RADIUS || first.from().equals(first.to())) {
            spans.add(first);
            return;
        }
        boolean centred = drawn.kind() != Callout.Kind.LENGTH
                || symbolsOn(drawn).stream()
                        .anyMatch(symbol -> !(symbol instanceof Frame frame)
                                || frame.characteristic().kind() == Characteristic.Kind.LOCATION);
        for (Span span : like.widths(first)) {
            boolean rising = span.from().position() < span.to().position();
            Site low = rising ? span.from() : span.to();
            Site high = rising ? span.to() : span.from();
            Interval extent = like.extent(span);
            double position = (low.position() + high.position()) / 2;
            Curve.Segment line = new Curve.Segment(
                    direction.times(position).plus(direction.left().times(extent.lower())),
                    direction.times(position).plus(direction.left().times(extent.upper())));
            Point middle = span.leaves().middle(span.arrives());
            Site axis = new Site(new Feature.Axis(span.callout().id().toString(), line), part.id(), position, 0, 0)
                    .shownBy(new Curve.Segment(middle, middle), true);
            if (centred) {
                outline.others.add(axis.dimensionedAt(middle));
            }
            sizes.add(new FeatureOfSize(
                    span.callout(),
                    low,
                    axis,
                    high,
                    drawn.side() != null ? drawn.side() : side(Integer.signum(high.outward() - low.outward())),
                    extent,
                    centred));
        }
    }

    private void showCentreLines() {
        for (Curve.Segment line : Stream.concat(
                        outline.centreLines.stream(),
                        part.drawing().centreLines().stream()
                                .filter(outline::isSquare)
                                .map(Curve.Segment.class::cast))
                .toList()) {
            double position = line.at(0.5).dot(direction);
            List<Site> axes = outline.others.stream()
                    .filter(site -> site.feature() instanceof Feature.Axis && precision.same(site.position(), position))
                    .toList();
            axes.forEach(axis -> axis.shownBy(line, true));
            if (axes.isEmpty() && outline.centreLines.contains(line)) {
                outline.others.stream()
                        .filter(site -> site.isAxis() && site.isVisible() && precision.same(site.position(), position))
                        .min(comparingDouble(site -> site.distance(line.at(0.5))))
                        .ifPresentOrElse(
                                centre -> centre.shownBy(line, true),
                                () -> outline.others.add(
                                        new Site(new Feature.Axis("centre line", line), part.id(), position, 0, 0)
                                                .shownBy(line, true)));
            }
        }
    }

    private Span span(Callout callout) {
        Placement placement = callout.placement();
        return new Span(
                callout,
                bind(callout, placement.from()),
                bind(callout, placement.to()),
                placement.from(),
                placement.to(),
                false);
    }

    /** The face there, else the centre, crest or corner there, else the nearest feature in line, else a construction point. */
    private Site bind(Callout callout, Point end) {
        double position = end.dot(direction);
        List<Site> inLine = Stream.concat(
                        outline.line(position).stream(),
                        outline.others.stream().filter(site -> precision.same(site.position(), position)))
                .toList();
        ToDoubleFunction<Site> distance = site -> site.feature() instanceof Feature.Axis axis
                ? axis.line().distance(end)
                : site.feature() instanceof Feature.Round
                        ? site.surface().get(0).distance(end)
                        : site.distance(end);
        Optional<Site> there = inLine.stream()
                .filter(site -> distance.applyAsDouble(site) <= precision.tolerance())
                .min(Comparator.<Site>comparingInt(
                                site -> site.feature() instanceof Feature.Face ? 0 : site.isDimensioned() ? 1 : 2)
                        .thenComparingDouble(
                                site -> site.feature() instanceof Feature.Round round ? round.radius() : 0));
        boolean atCorner = there.isEmpty() && outline.corners.stream().anyMatch(corner -> precision.same(corner, end));
        return there.or(() -> inLine.stream()
                        .filter(site -> site.isVisible()
                                && (atCorner
                                        ? site.feature() instanceof Feature.Axis
                                        : !(site.feature() instanceof Feature.Corner)))
                        .min(comparingDouble(distance)))
                .orElseGet(() -> outline.addPoint(
                        callout.id().source() + (end.equals(callout.placement().from()) ? "/from" : "/to"), end))
                .dimensionedAt(end);
    }

    private List<Target> targets(Attachment attachment) {
        PartPoint on = attachment.on();
        if (on == null) {
            return targets(requireNonNull(attachment.feature()));
        }
        Site site = Edges.nearest(part.edges(), on.at(), precision).stream()
                .flatMap(edge -> outline.rounds.stream()
                        .filter(round ->
                                edge instanceof Curve.Arc arc && round.arcs().contains(arc)))
                .findFirst()
                .filter(round -> outline.line(on.at().dot(direction)).stream()
                        .noneMatch(face -> face.isSurface() && face.distance(on.at()) <= precision.tolerance()))
                .map(round -> outline.of(round, 0))
                .or(() -> part.siteAt(sites(), on.at(), direction))
                .orElse(null);
        // On either line of a cylinder is on the cylinder.
        return site == null
                ? List.of()
                : sizes.stream()
                        .filter(size -> size.has(site) && (size.callout().isRound() || site.isAxis()))
                        .findFirst()
                        .map(size -> Stream.concat(
                                        Stream.of(Target.of(size)),
                                        targets(size.callout().id().source()).stream())
                                .distinct()
                                .toList())
                        .orElse(List.of(new Target(site, null)));
    }

    private List<Target> targets(String dimension) {
        return Stream.concat(
                        sizes.stream()
                                .filter(size -> size.callout().id().source().equals(dimension))
                                .map(Target::of),
                        spans.stream()
                                .filter(span -> span.callout().id().source().equals(dimension)
                                        && span.callout().kind() == Callout.Kind.RADIUS)
                                .map(span -> new Target(span.from(), null)))
                .distinct()
                .toList();
    }

    /** A dimension may start anywhere along its extension line, so a corner in line with a construction point shows it too. */
    private void showCorners(List<Site> sites) {
        List<Site> points = sites.stream()
                .filter(site -> site.isDimensioned() && site.feature() instanceof Feature.Corner)
                .toList();
        for (Point corner : points.isEmpty() ? List.<Point>of() : outline.corners) {
            points.stream()
                    .filter(site -> precision.same(site.position(), corner.dot(direction)))
                    .min(comparingDouble(site -> site.distance(corner)))
                    .filter(site -> outline.line(site.position()).stream()
                            .allMatch(other -> other.distance(corner) > precision.tolerance()))
                    .ifPresent(site -> site.shownBy(new Curve.Segment(corner, corner), true));
        }
    }
}
