package org.tolchain.chain;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tolchain.assembly.Feature;
import org.tolchain.assembly.FeatureOfSize;
import org.tolchain.assembly.PartFeatures;
import org.tolchain.assembly.Site;
import org.tolchain.assembly.Span;
import org.tolchain.assembly.Target;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Precision;
import org.tolchain.drawing.plane.Point;
import org.tolchain.graph.DisjointSets;

/** The steps that one part's drawing gives between its sites. */
final class PartSteps {
    private final PartFeatures features;
    private final Point direction;
    private final Map<Site, Site> truePositions = new HashMap<>();
    /** The sites that a frame holds only to each other, or to a datum that is not drawn. */
    private final Set<Site> unanchored = new HashSet<>();

    private final DisjointSets<Site> joined = new DisjointSets<>();

    final List<Step> steps = new ArrayList<>();
    /** True if two sites are joined in more ways than one. */
    boolean isAmbiguous;

    PartSteps(PartFeatures features, Point direction) {
        this.features = features;
        this.direction = direction;
        addFrames();
        for (Span span : features.spans()) {
            boolean basic = span.callout().basic();
            add(new Step(
                    Step.Kind.DIMENSION,
                    basic ? truePosition(span.from()) : span.from(),
                    basic ? truePosition(span.to()) : span.to(),
                    span.leaves(),
                    span.arrives(),
                    span.sign(direction),
                    new Step.BySpan(span)));
        }
        for (FeatureOfSize size : features.sizes()) {
            Site low = size.callout().basic() ? truePosition(size.low()) : size.low();
            Site high = size.callout().basic() ? truePosition(size.high()) : size.high();
            Point centre = size.axis().surface().get(0).at(0.5);
            Step.Tie tie = new Step.BySize(size);
            steps.add(new Step(Step.Kind.DIMENSION, low, high, low.nearest(centre), high.nearest(centre), 1, tie));
            add(new Step(Step.Kind.HALF, size.axis(), low, centre, low.nearest(centre), -0.5, tie));
            add(new Step(Step.Kind.HALF, size.axis(), high, centre, high.nearest(centre), 0.5, tie));
        }
        addAxes();
    }

    private void add(Step step) {
        if (!step.from().equals(step.to())) {
            steps.add(step);
            isAmbiguous |= !step.isBasic() && !joined.join(step.from(), step.to());
        }
    }

    private Site truePosition(Site site) {
        return truePositions.getOrDefault(site, site);
    }

    private void addFrames() {
        Map<Site, List<Location>> locations = new LinkedHashMap<>();
        features.frames().forEach((frame, targets) -> {
            if (frame.characteristic().locates()) {
                locations(frame, targets)
                        .forEach(location -> locations
                                .computeIfAbsent(location.feature(), site -> new ArrayList<>())
                                .add(location));
            }
        });
        locations.keySet().forEach(site -> truePositions.put(site, site.truePosition()));
        Map<Frame, Site> firstOfPattern = new HashMap<>();
        Map<String, Site> commonAxes = new HashMap<>();
        locations.forEach((site, all) -> {
            List<Location> anchored = all.stream()
                    .filter(location -> location.reference() != null)
                    .toList();
            Optional<Location> tightest = all.stream()
                    .filter(location -> location.reference() == null)
                    .min(comparingDouble(location -> location.frame().tolerance()));
            for (Location location : anchored) {
                Location held = location.within(tightest.filter(other ->
                                other.frame().tolerance() < location.frame().tolerance()
                                        && location.frame().outward() == null)
                        .orElse(null));
                origins(held, locations, commonAxes).forEach(origin -> add(step(Step.Kind.FRAME, origin, site, held)));
            }
            if (anchored.isEmpty()) {
                Location location = tightest.orElseThrow();
                unanchored.add(site);
                add(step(Step.Kind.FRAME, truePosition(site), site, location));
                add(step(
                        Step.Kind.PATTERN,
                        firstOfPattern.computeIfAbsent(location.frame(), frame -> truePosition(site)),
                        truePosition(site),
                        location));
            }
        });
    }

    /** Where a feature's step starts: at each datum feature; or, if those are themselves held to their common axis, on that axis. */
    private List<Site> origins(Location location, Map<Site, List<Location>> locations, Map<String, Site> commonAxes) {
        List<Site> members =
                location.datums().stream().map(share -> share.target().site()).toList();
        String name = requireNonNull(location.reference()).datum();
        Predicate<Site> heldToIt = member -> locations.getOrDefault(member, List.of()).stream()
                .anyMatch(own ->
                        own.reference() != null && own.reference().datum().equals(name));
        if (members.stream().noneMatch(heldToIt)) {
            return members;
        }
        return List.of(commonAxes.computeIfAbsent(name, key -> {
            Site axis = members.get(0).truePosition();
            members.stream()
                    .filter(heldToIt.negate())
                    .forEach(member -> add(step(Step.Kind.PATTERN, axis, member, location)));
            return axis;
        }));
    }

    private static Step step(Step.Kind kind, Site from, Site to, Location location) {
        Point arrives = to.feature() instanceof Feature.Face
                ? to.middle()
                : to.surface().get(0).at(0.5);
        return new Step(kind, from, to, from.nearest(arrives), arrives, 1, new Step.ByFrame(location));
    }

    /** A profile on a size holds each of its faces; any other frame holds the axis. */
    private List<Location> locations(Frame frame, List<Target> targets) {
        List<Location> locations = new ArrayList<>();
        for (Target target : targets) {
            FeatureOfSize size = target.size();
            boolean onFaces = size != null && frame.characteristic().kind() == Characteristic.Kind.PROFILE;
            // A lower segment's datums only orient the pattern.
            Frame.Reference reference = frame.gauging().refines() != null
                    ? null
                    : frame.datums().stream()
                            .filter(datum -> datum.letters().stream().allMatch(features.datums()::containsKey))
                            .filter(datum -> datum.letters().size() > 1
                                    || !requireNonNull(features.datums().get(datum.datum()))
                                            .site()
                                            .equals(target.site()))
                            .findFirst()
                            .orElse(null);
            for (Site site : onFaces ? List.of(requireNonNull(size).low(), size.high()) : List.of(target.site())) {
                int instance = size == null || onFaces
                        ? locations.size() + 1
                        : size.callout().id().instance();
                locations.add(new Location(
                        frame,
                        instance,
                        features.part().copy(),
                        site,
                        size,
                        reference,
                        reference == null ? List.of() : shares(reference, target),
                        null));
            }
        }
        return locations;
    }

    /** A common datum is the line through the middles of both features. */
    private List<Location.Share> shares(Frame.Reference reference, Target feature) {
        List<String> letters = reference.letters();
        List<Target> targets = letters.stream()
                .map(letter -> requireNonNull(features.datums().get(letter)))
                .toList();
        double first = targets.get(0).place(direction.left());
        double last = targets.get(targets.size() - 1).place(direction.left());
        boolean placed = targets.size() == 2 && !features.part().precision().same(first, last);
        double along = placed ? (feature.place(direction.left()) - first) / (last - first) : 0;
        return IntStream.range(0, letters.size())
                .mapToObj(i -> new Location.Share(
                        letters.get(i), targets.get(i), placed ? (i == 0 ? 1 - along : along) : 1.0 / letters.size()))
                .toList();
    }

    /** Rounds on one axis are coaxial, unless a dimension or a frame says how well. Those that no frame moves come first. */
    private void addAxes() {
        Precision precision = features.part().precision();
        Set<Site> datums = features.datums().values().stream().map(Target::site).collect(toSet());
        List<Site> axes = features.sites().stream()
                .filter(site -> site.isAxis()
                        && (site.isDimensioned()
                                || site.feature() instanceof Feature.Axis
                                || datums.contains(site)
                                || truePositions.containsKey(site)))
                .sorted(comparingDouble(Site::position))
                .toList();
        for (int first = 0, i = 1; i <= axes.size(); i++) {
            if (i < axes.size()
                    && precision.same(axes.get(i).position(), axes.get(first).position())) {
                continue;
            }
            List<Site> line = axes.subList(first, i).stream()
                    .sorted(Comparator.<Site, Boolean>comparing(truePositions::containsKey)
                            .thenComparing(site -> !datums.contains(site))
                            .thenComparing(site -> site.feature().id()))
                    .toList();
            List<Point> centres =
                    line.stream().flatMap(site -> centre(site).stream()).toList();
            boolean oneCentre = centres.stream().allMatch(centre -> precision.same(centre, centres.get(0)));
            for (int later = 1; later < line.size(); later++) {
                Site site = line.get(later);
                line.subList(0, later).stream()
                        .filter(other -> !joined.areJoined(other, site))
                        .filter(other ->
                                (centre(site).isPresent() && centre(other).isPresent())
                                        ? precision.same(
                                                centre(site).orElseThrow(),
                                                centre(other).orElseThrow())
                                        : (oneCentre
                                                || centre(site).isPresent()
                                                        == centre(other).isPresent()))
                        .findFirst()
                        .ifPresent(other -> {
                            Point at = site.surface().get(0).at(0.5);
                            add(new Step(
                                    Step.Kind.COAXIAL,
                                    ideal(other),
                                    ideal(site),
                                    other.nearest(at),
                                    at,
                                    0,
                                    new Step.ByAxis()));
                        });
            }
            first = i;
        }
    }

    private Site ideal(Site site) {
        return unanchored.contains(site) ? truePosition(site) : site;
    }

    private static Optional<Point> centre(Site site) {
        return site.feature() instanceof Feature.Round round ? Optional.of(round.centre()) : Optional.empty();
    }
}
