package org.tolchain.assembly;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.plane.Point;
import org.tolchain.graph.DisjointSets;

/**
 * Makes one face of edges that lie on one line and face the same way, unless each is located by dimensions of its
 * own. That is so where the drawing already joins the two: making them one would dimension the part twice over.
 */
final class FaceMerging {
    private final PartFeatures apart;
    private final Point direction;
    private final DisjointSets<Object> joined = new DisjointSets<>();
    /** For each site that something locates, a key that does not depend on how the drawing is turned or listed. */
    private final Map<Site, String> located = new HashMap<>();

    private final Map<Site, Site> merged = new HashMap<>();

    private FaceMerging(PartFeatures apart, Point direction) {
        this.apart = apart;
        this.direction = direction;
        for (Span span : apart.spans()) {
            join(span.from(), span.to(), span.callout());
        }
        List<Site> axes = new ArrayList<>();
        for (FeatureOfSize size : apart.sizes()) {
            join(size.low(), size.high(), size.callout());
            joined.join(size.low(), size.axis());
            if (size.centred() && !size.isEndOn()) {
                axes.stream()
                        .filter(axis -> apart.part()
                                .precision()
                                .same(axis.position(), size.axis().position()))
                        .findFirst()
                        .ifPresentOrElse(axis -> joined.join(axis, size.axis()), () -> axes.add(size.axis()));
            }
        }
        apart.datums().forEach((letter, target) -> located.merge(target.site(), " " + letter, FaceMerging::least));
        apart.frames()
                .forEach((frame, targets) -> targets.stream()
                        .filter(target -> frame.characteristic().locates())
                        .forEach(target -> {
                            located.merge(target.site(), frame.id(), FaceMerging::least);
                            joined.join(
                                    target.site(),
                                    frame.letters().stream()
                                            .map(apart.datums()::get)
                                            .filter(Objects::nonNull)
                                            .<Object>map(Target::site)
                                            .findFirst()
                                            .orElse("no datum"));
                        }));
    }

    static PartFeatures of(PartFeatures apart, List<List<Site>> lines, Point direction) {
        List<List<Site>> shared = lines.stream().filter(line -> line.size() > 1).toList();
        return shared.isEmpty() ? apart : new FaceMerging(apart, direction).merge(shared);
    }

    private static String least(String a, String b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    private void join(Site from, Site to, Callout callout) {
        joined.join(from, to);
        boolean forward =
                callout.placement().to().minus(callout.placement().from()).dot(direction)
                                * (to.position() - from.position())
                        >= 0;
        located.merge(from, callout.id() + (forward ? "<" : ">"), FaceMerging::least);
        located.merge(to, callout.id() + (forward ? ">" : "<"), FaceMerging::least);
    }

    private PartFeatures merge(List<List<Site>> lines) {
        // Where only one of two lines can be merged, it is the one with a datum, or else the one that the first
        // dimension starts from.
        lines.stream()
                .sorted(Comparator.comparing(line -> line.stream()
                        .map(site -> located.getOrDefault(site, "~"))
                        .reduce(FaceMerging::least)
                        .orElseThrow()))
                .flatMap(line -> faces(line).stream())
                .filter(face -> face.size() > 1)
                .forEach(this::unite);
        UnaryOperator<Site> one = site -> merged.getOrDefault(site, site);
        Map<Frame, List<Target>> frames = new LinkedHashMap<>();
        apart.frames()
                .forEach((frame, targets) -> frames.put(
                        frame,
                        targets.stream().map(target -> target.mapped(one)).toList()));
        return new PartFeatures(
                apart.part(),
                apart.sites().stream().map(one).distinct().toList(),
                apart.spans().stream().map(span -> span.mapped(one)).toList(),
                apart.sizes().stream().map(size -> size.mapped(one)).toList(),
                frames,
                apart.datums().entrySet().stream()
                        .collect(toMap(
                                Map.Entry::getKey, datum -> datum.getValue().mapped(one))));
    }

    private List<List<Site>> faces(List<Site> line) {
        List<List<Site>> faces = new ArrayList<>();
        for (Site site : line.stream()
                .sorted(Comparator.<Site, Boolean>comparing(site -> !located.containsKey(site))
                        .thenComparing(site -> site.outward() == 0)
                        .thenComparing(site -> located.getOrDefault(site, "")))
                .toList()) {
            List<List<Site>> alike = faces.stream()
                    .filter(face -> outward(face) * site.outward() >= 0)
                    .toList();
            List<List<Site>> placed = alike.stream()
                    .filter(face -> located.containsKey(face.get(0)))
                    .toList();
            // An edge with no dimension, beside two faces that each have their own, could belong to either.
            Optional<List<Site>> home = located.containsKey(site)
                    ? alike.stream()
                            .filter(face -> !joined.areJoined(face.get(0), site))
                            .min(comparingDouble(face -> face.get(0).distance(site.middle())))
                    : placed.size() > 1 ? Optional.empty() : alike.stream().findFirst();
            home.ifPresent(face -> joined.join(face.get(0), site));
            home.ifPresentOrElse(face -> face.add(site), () -> faces.add(new ArrayList<>(List.of(site))));
        }
        return faces;
    }

    private static int outward(List<Site> face) {
        return face.stream()
                .mapToInt(Site::outward)
                .filter(outward -> outward != 0)
                .findFirst()
                .orElse(0);
    }

    private void unite(List<Site> face) {
        List<Site> surfaces = face.stream()
                .filter(Site::isSurface)
                .sorted(Comparator.comparing(site -> site.feature().id()))
                .toList();
        Site first = surfaces.isEmpty() ? face.get(0) : surfaces.get(0);
        Site whole = new Site(
                surfaces.isEmpty()
                        ? first.feature()
                        : new Feature.Face(
                                first.feature().id(),
                                surfaces.stream()
                                        .flatMap(site -> site.surface().stream())
                                        .toList(),
                                direction.times(outward(face))),
                first.part(),
                first.position(),
                outward(face),
                0);
        for (Site site : face) {
            site.marks().forEach(mark -> whole.shownBy(mark, site.isVisible()));
            merged.put(site, whole);
        }
        face.stream()
                .filter(Site::isDimensioned)
                .findFirst()
                .ifPresent(site -> whole.dimensionedAt(site.marks().get(0).from()));
    }
}
