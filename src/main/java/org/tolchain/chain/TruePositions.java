package org.tolchain.chain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.tolchain.assembly.Callout;
import org.tolchain.assembly.FeatureOfSize;
import org.tolchain.assembly.PartFeatures;
import org.tolchain.assembly.Site;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Precision;
import org.tolchain.drawing.plane.Point;
import org.tolchain.graph.Paths;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.stack.Link;
import org.tolchain.stack.LinkId;
import org.tolchain.stats.Shape;

/** The nominal distance from a datum to a feature, wherever on the part the basic dimensions are drawn from. */
final class TruePositions {
    /** Things that line up have one true position, so these edges join positions and not features. */
    private record Edge(double from, double to, Callout callout, double sensitivity) {}

    private final LinkBook book;
    private final SizeLinks sizes;
    private final Precision precision;
    private final NavigableSet<Double> positions = new TreeSet<>();
    private final List<Edge> edges = new ArrayList<>();

    TruePositions(PartFeatures features, Point direction, LinkBook book, SizeLinks sizes) {
        this.book = book;
        this.sizes = sizes;
        precision = features.part().precision();
        features.spans().forEach(span -> add(span.from(), span.to(), span.callout(), span.sign(direction)));
        for (FeatureOfSize size : features.sizes()) {
            add(size.low(), size.high(), size.callout(), 1);
            add(size.axis(), size.low(), size.callout(), -0.5);
            add(size.axis(), size.high(), size.callout(), 0.5);
        }
        edges.sort(Comparator.comparing(edge -> edge.callout().id().source()));
    }

    private void add(Site from, Site to, Callout callout, double sensitivity) {
        edges.add(new Edge(position(from), position(to), callout, sensitivity));
        edges.add(new Edge(position(to), position(from), callout, -sensitivity));
    }

    private double position(Site site) {
        Double known = positions.ceiling(site.position() - precision.tolerance());
        double position = known != null && precision.same(known, site.position()) ? known : site.position();
        positions.add(position);
        return position;
    }

    /** By basic dimensions; failing those, by the nominals of any; failing those, as drawn. */
    Sum between(Site from, Site to, Frame frame, LinkId owner) {
        double start = position(from);
        double end = position(to);
        Optional<List<Edge>> basic = Paths.shortest(
                edges.stream().filter(edge -> edge.callout().basic()).toList(), Edge::from, Edge::to, start, end);
        if (basic.isPresent()) {
            Sum sum = new Sum();
            basic.get().forEach(edge -> sum.add(sizes.of(SizeLinks.Made.of(edge.callout())), edge.sensitivity()));
            return sum;
        }
        Optional<Double> written = Paths.shortest(edges, Edge::from, Edge::to, start, end)
                .map(path -> Decimals.sum(path.stream()
                        .mapToDouble(edge -> edge.sensitivity()
                                * book.document
                                        .get(
                                                Dimension.class,
                                                edge.callout().id().source())
                                        .size()
                                        .nominalIn(book.document.unit()))
                        .toArray()));
        double distance = written.orElse(Math.rint((end - start) * 1e9) / 1e9);
        LinkId id = owner.as(LinkId.Role.NOMINAL, start + " to " + end);
        Interval limits = Interval.around(Math.abs(distance), 0);
        LinkBook.Entry entry = LinkBook.Entry.of(
                frame.ref(),
                Link.of(id.toString(), 1, limits.lower(), limits, Shape.standard())
                        .described(
                                "true position in " + frame.id() + SizeLinks.suffix(book.document, id),
                                written.isPresent() ? "from the nominal sizes" : "as drawn")
                        .identified(id.toString(), id),
                null);
        return book.enter(
                        written.isPresent()
                                ? entry
                                : entry.warning(
                                        "basic-assumed",
                                        "No dimension gives the true position in frame " + frame.id()
                                                + "; it is taken as drawn, " + Decimals.plain(limits.lower()) + "."))
                .times(Math.signum(distance));
    }
}
