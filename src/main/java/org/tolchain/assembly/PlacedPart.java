package org.tolchain.assembly;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Edges;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Precision;
import org.tolchain.drawing.Section;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;

/** A part where it stands in the assembly, with its drawing. A copy has the drawing of the part that it is like. Safe to share between threads. */
public final class PlacedPart {
    /**
     * All that a part's features follow from. While this is equal, they need not be found again.
     *
     * @param copy the id, for a copy; otherwise empty
     * @param centreLines those that belong to no part, and show the axis of every part on them
     * @param backdrop true for the lines that found parts lie over, which enclose no one material
     */
    record Drawing(
            String id,
            String copy,
            List<Entity> entities,
            List<Callout> callouts,
            List<Datum> datums,
            List<Frame> frames,
            List<Curve> centreLines,
            Set<String> hiddenLayers,
            Precision precision,
            boolean backdrop) {}

    private final Drawing drawing;
    private final Map<Point, PartFeatures> features = new ConcurrentHashMap<>();
    private final List<Curve> edges;
    private volatile @Nullable Section section;

    PlacedPart(Drawing drawing) {
        this.drawing = drawing;
        edges = drawing.entities().stream()
                .flatMap(entity -> entity.edges().stream())
                .toList();
    }

    Drawing drawing() {
        return drawing;
    }

    public String id() {
        return drawing.id();
    }

    /** What its links' ids carry after the @; empty if it is no copy. */
    public String copy() {
        return drawing.copy();
    }

    public Precision precision() {
        return drawing.precision();
    }

    public List<Curve> edges() {
        return edges;
    }

    public List<Entity> entities() {
        return drawing.entities();
    }

    /** The lengths, diameters and radii on it. */
    public List<Callout> callouts() {
        return drawing.callouts();
    }

    /** The points on its faces that frames and datums are attached to. */
    public Stream<Point> attachments() {
        return Stream.concat(
                        drawing.frames().stream().map(Frame::attachment),
                        drawing.datums().stream().map(Datum::attachment))
                .flatMap(attachment -> Stream.ofNullable(attachment.on()))
                .map(PartPoint::at);
    }

    /** Its own, and those that belong to no part. */
    public List<Curve> centreLines() {
        return Stream.concat(
                        drawing.entities().stream()
                                .filter(entity -> entity.lineType() == Entity.LineType.CENTER)
                                .flatMap(entity -> entity.geometry().curves().stream()),
                        drawing.centreLines().stream())
                .toList();
    }

    /** True if the part has a datum of this letter on a feature that is drawn. */
    public boolean draws(String letter) {
        return drawing.datums().stream().anyMatch(datum -> datum.letter().equals(letter));
    }

    public Section section() {
        Section known = section;
        if (known == null) {
            known = drawing.backdrop()
                    ? new Section(List.of())
                    : drawing.id().isEmpty()
                            ? withoutBorder(Section.of(drawing.entities()))
                            : Section.of(drawing.entities());
            section = known;
        }
        return known;
    }

    /** A sheet's border would turn all inside it into holes. It is a loop about every dimension that none of them touches. */
    private Section withoutBorder(Section whole) {
        List<Point> ends = drawing.callouts().stream()
                .flatMap(callout -> Stream.of(
                        callout.placement().from(), callout.placement().to()))
                .toList();
        return new Section(whole.loops().stream()
                .filter(loop -> {
                    Box box = Box.of(loop).grown(-precision().tolerance());
                    return ends.isEmpty()
                            || !ends.stream().allMatch(box::contains)
                            || whole.loops().size() == 1
                            || !isRectangle(loop)
                            || whole.loops().stream()
                                    .noneMatch(inner -> box.contains(Box.of(inner)) && !isCircle(inner));
                })
                .toList());
    }

    private boolean isRectangle(List<Point> loop) {
        Box inside = Box.of(loop).grown(-precision().tolerance());
        return loop.size() < 20 && loop.stream().filter(inside::contains).count() < 4;
    }

    private static boolean isCircle(List<Point> loop) {
        Box box = Box.of(loop);
        return loop.size() > 20
                && loop.stream()
                        .allMatch(
                                point -> Math.abs(2 * point.distance(box.centre()) - box.width()) < 0.01 * box.width());
    }

    /** Its features square to a unit vector. */
    public PartFeatures along(Point direction) {
        return features.computeIfAbsent(direction, key -> new FeatureFinder(this, key).features());
    }

    /** Of these sites, the one that a point on the part means; empty if the edge there does not face this way. */
    Optional<Site> siteAt(List<Site> sites, Point point, Point direction) {
        Precision precision = precision();
        List<Curve> nearest = Edges.nearest(edges, point, precision);
        double off =
                nearest.isEmpty() ? Double.POSITIVE_INFINITY : nearest.get(0).distance(point);
        Predicate<Site> inLine = site -> precision.same(site.position(), point.dot(direction));
        Predicate<Site> means = site -> site.isSurface()
                ? (off > precision.tolerance() && inLine.test(site))
                        || (off <= 0.01 * precision.size()
                                && site.surface().stream()
                                        .anyMatch(edge -> edge.distance(point) <= off + precision.tolerance()))
                : site.isAxis()
                        && (site.distance(point) <= precision.tolerance()
                                || (off > precision.tolerance() && inLine.test(site)));
        return sites.stream()
                .filter(means)
                .min(Comparator.<Site, Boolean>comparing(site -> !site.isSurface())
                        .thenComparingDouble(site -> site.distance(point)));
    }
}
