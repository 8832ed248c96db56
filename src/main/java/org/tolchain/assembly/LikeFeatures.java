package org.tolchain.assembly;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Precision;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Interval;

/** Finds the other features that a dimension reaches: by its count, as in 4X Ø6, or along a row of holes. */
final class LikeFeatures {
    private final OutlineSites outline;
    private final PlacedPart part;
    private final Point direction;
    private final Precision precision;

    LikeFeatures(OutlineSites outline, PlacedPart part, Point direction) {
        this.outline = outline;
        this.part = part;
        this.direction = direction;
        precision = part.precision();
    }

    Point centre(Callout callout) {
        return callout.isRound()
                ? callout.placement().from().middle(callout.placement().to())
                : callout.placement().from();
    }

    /** A count reaches the others only if there is no doubt which they are. */
    private static <T> List<T> counted(T first, List<T> others, int count) {
        return Stream.concat(Stream.of(first), others.size() < count ? others.stream() : Stream.empty())
                .toList();
    }

    /** The round that a size is drawn on, then the others of its pattern. */
    List<Feature.Round> rounds(Callout callout, Feature.Round first) {
        return callout.count() == 1
                ? List.of(first)
                : counted(
                        first,
                        outline.rounds.stream()
                                .filter(round -> !round.equals(first) && precision.same(round.radius(), first.radius()))
                                .filter(round -> !callout.isRound()
                                        || first.arcs().isEmpty()
                                        || outline.of(round, 0).isVisible()
                                                == outline.of(first, 0).isVisible())
                                .filter(round -> part.drawing().callouts().stream()
                                        .noneMatch(own -> own.kind() != Callout.Kind.LENGTH
                                                && precision.same(centre(own), round.centre())
                                                && precision.same(
                                                        own.drawn() / (own.isRound() ? 2 : 1), round.radius())))
                                .toList(),
                        callout.count());
    }

    /** The width that a size is drawn across, then the others like it: as wide, facing the same ways, with no size of their own. */
    List<Span> widths(Span first) {
        Callout callout = first.callout();
        if (callout.count() == 1
                || !first.from().isSurface()
                || !first.to().isSurface()
                || first.from().outward() * first.to().outward() > 0) {
            return List.of(first);
        }
        double width = first.to().position() - first.from().position();
        List<Span> others = new ArrayList<>();
        for (Site from : outline.lines.stream().flatMap(List::stream).toList()) {
            for (Site to : outline.line(from.position() + width)) {
                Interval both = from.extent(direction.left()).overlap(to.extent(direction.left()));
                if (from.isSurface()
                        && to.isSurface()
                        && !from.equals(first.from())
                        && from.outward() == first.from().outward()
                        && to.outward() == first.to().outward()
                        && both.width() > precision.tolerance()
                        && !hasItsOwn(from, to)) {
                    Point level = direction.left().times(both.middle());
                    others.add(new Span(
                            callout,
                            from,
                            to,
                            from.nearest(level.plus(direction.times(from.position()))),
                            to.nearest(level.plus(direction.times(to.position()))),
                            false));
                }
            }
        }
        if (others.size() >= callout.count()) {
            others.removeIf(other ->
                    !precision.same(extent(other).width(), extent(first).width()));
        }
        List<Span> all = counted(first, others, callout.count());
        return IntStream.range(0, all.size())
                .mapToObj(i -> numbered(
                        all.get(i), i + 1, all.get(i).from(), all.get(i).to(), false))
                .toList();
    }

    private boolean hasItsOwn(Site from, Site to) {
        return part.drawing().callouts().stream()
                .map(Callout::placement)
                .anyMatch(own -> Stream.of(from, to)
                        .allMatch(site ->
                                Math.min(site.distance(own.from()), site.distance(own.to())) <= precision.tolerance()));
    }

    private static Span numbered(Span span, int instance, Site from, Site to, boolean borrowed) {
        Point leaves = from.equals(span.from()) ? span.leaves() : from.middle();
        Point arrives = to.equals(span.to()) ? span.arrives() : to.middle();
        return new Span(
                span.callout().instance(instance),
                from.dimensionedAt(leaves),
                to.dimensionedAt(arrives),
                leaves,
                arrives,
                borrowed);
    }

    /** How far both sides of a width run across the direction. */
    Interval extent(Span width) {
        List<Interval> walls = Stream.of(width.from(), width.to())
                .filter(Site::isSurface)
                .map(site -> site.extent(direction.left()))
                .toList();
        return walls.stream()
                .reduce(Interval::overlap)
                .filter(both -> both.width() >= 0)
                .orElse(walls.isEmpty() ? Interval.around(width.leaves().dot(direction.left()), 0) : walls.get(0));
    }

    /** Further spans for the lengths that reach more than they are drawn to. */
    List<Span> spans(List<Span> drawn, List<FeatureOfSize> sizes, Map<Frame, List<Target>> frames) {
        List<Span> lengths = drawn.stream()
                .filter(span -> span.callout().kind() == Callout.Kind.LENGTH)
                .toList();
        if (sizes.size() < 2 && lengths.stream().allMatch(span -> span.callout().count() == 1)) {
            return List.of();
        }
        Set<Site> located = new HashSet<>();
        lengths.forEach(span -> Collections.addAll(located, span.from(), span.to()));
        frames.forEach((frame, targets) -> targets.stream()
                .filter(target -> frame.characteristic().locates())
                .map(Target::site)
                .forEach(located::add));
        List<Span> more = new ArrayList<>();
        for (Span span : lengths) {
            List<Span> widths = widths(span);
            more.addAll(widths.subList(1, widths.size()));
            if (widths.size() == 1 && !span.callout().basic()) {
                more.addAll(inRows(
                        span, fellows(span.from(), span, sizes, located), fellows(span.to(), span, sizes, located)));
            }
        }
        return more;
    }

    /** A step between two rows of holes joins those that stand level; any other runs from the end that is drawn. */
    private List<Span> inRows(Span span, List<Site> starts, List<Site> ends) {
        List<Span> more = new ArrayList<>();
        List<Site> unused = new ArrayList<>(starts);
        for (Site end : ends) {
            Site start = unused.stream()
                    .filter(site -> precision.same(
                            site.middle().dot(direction.left()), end.middle().dot(direction.left())))
                    .findFirst()
                    .orElse(span.from());
            unused.remove(start);
            more.add(numbered(span, more.size() + 2, start, end, span.callout().count() == 1));
        }
        unused.stream()
                .filter(start -> ends.isEmpty())
                .forEach(start -> more.add(numbered(
                        span, more.size() + 2, start, span.to(), span.callout().count() == 1)));
        return more;
    }

    /** What lines up with a dimension's end and has no place of its own: holes of its pattern or on its centre line, or as many faces as it counts. */
    private List<Site> fellows(Site end, Span span, List<FeatureOfSize> sizes, Set<Site> located) {
        if (end.feature() instanceof Feature.Round round && end.isAxis()) {
            Set<String> patterns = sizes.stream()
                    .filter(size -> size.axis().equals(end))
                    .map(size -> size.callout().id().source())
                    .collect(toSet());
            return sizes.stream()
                    .filter(size -> size.isEndOn() && precision.same(size.axis().position(), end.position()))
                    .filter(size -> located.stream()
                            .noneMatch(other -> other.isAxis()
                                    && precision.same(
                                            other.surface().get(0).from(),
                                            size.axis().surface().get(0).from())))
                    .filter(size -> span.callout().count() > 1
                            || patterns.contains(size.callout().id().source())
                            || outline.centreLines.stream()
                                    .anyMatch(line -> precision.isOn(round.centre(), line)
                                            && precision.isOn(
                                                    size.axis().surface().get(0).from(), line)))
                    .map(FeatureOfSize::axis)
                    .toList();
        }
        List<Site> pads = outline.line(end.position()).stream()
                .filter(site -> site.isSurface() && site.outward() == end.outward() && !located.contains(site))
                .toList();
        return end.isSurface() && pads.size() == span.callout().count() - 1 ? pads : List.of();
    }
}
