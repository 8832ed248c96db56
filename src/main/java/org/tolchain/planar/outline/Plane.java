package org.tolchain.planar.outline;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.Assembly;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Precision;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Point;

/** An assembly as the plane sees it. Like the assembly it holds no tolerance, and is worked out as it is needed. Safe to share between threads. */
public final class Plane {
    private final Assembly assembly;
    private final List<Contact> amendments;
    private final Map<String, PartOutline> outlines = new ConcurrentHashMap<>();
    private @Nullable List<Joint> joints;

    public Plane(Assembly assembly, List<Contact> amendments) {
        this.assembly = assembly;
        this.amendments = amendments;
    }

    public Precision precision() {
        return assembly.precision();
    }

    /** The frames that would locate or tilt something, and are attached to nothing. */
    public List<Frame> looseFrames() {
        return assembly.looseFrames().stream()
                .filter(frame -> frame.characteristic().kind() != Characteristic.Kind.FORM)
                .toList();
    }

    public PartOutline outline(String part) {
        return outlines.computeIfAbsent(part, id -> new PartOutline(assembly.part(id)));
    }

    /** Those that are drawn. Lines that belong to no part are one more, unless found parts lie over them. */
    public List<PartOutline> parts() {
        return assembly.parts().stream()
                .filter(part -> !part.edges().isEmpty() && !(part.id().isEmpty() && assembly.isOverlaid()))
                .map(part -> outline(part.id()))
                .toList();
    }

    /** The contacts, the pins and the dimensions between parts. */
    public synchronized List<Joint> joints() {
        if (joints == null) {
            joints = parts().size() < 2 ? List.of() : new JointFinder(this, assembly).find(amendments);
        }
        return joints;
    }

    /** The angle dimensions of a document that has this assembly. A driver's loose leg keeps its direction in {@code ground}. */
    public List<Angle> angles(Document document, String ground) {
        return new AngleFinder(this, document, ground).all();
    }

    /**
     * What a pointer means: a centre or a corner within reach, else the nearest edge or axis within reach. A pick that
     * names no part may be on any.
     */
    public Optional<Element> under(PartPoint pick, double reach) {
        Point at = pick.at();
        List<PartOutline> parts = pick.part().isEmpty() ? parts() : List.of(outline(pick.part()));
        List<Function<PartOutline, Stream<Element>>> kinds = List.of(
                part -> part.rims().stream()
                        .filter(rim -> rim.at().distance(at) <= reach)
                        .flatMap(rim -> part.centre(rim.at()).stream()),
                part -> part.edgesNear(Box.around(at, reach)).stream()
                        .flatMap(edge -> Stream.of(edge.start(), edge.end()))
                        .filter(end -> end.distance(at) <= reach && part.isCorner(end))
                        .map(end -> new Element.Corner(part.id(), end)),
                part -> part.edgesNear(Box.around(at, reach)).stream()
                        .flatMap(edge -> Stream.concat(part.flat(edge).stream(), part.rim(edge).stream())),
                part -> part.part().callouts().stream()
                        .flatMap(callout -> Stream.of(
                                callout.placement().from(), callout.placement().to()))
                        .filter(end -> end.distance(at) <= reach
                                && part.flatsThrough(end).size() > 1)
                        .map(part::point),
                part -> part.axes().map(axis -> axis),
                part -> part.box().grown(part.size() / 4).contains(at)
                        ? part.centreLines().map(axis -> axis)
                        : Stream.empty());
        return kinds.stream()
                .flatMap(kind -> parts.stream()
                        .flatMap(kind)
                        .filter(element -> distance(element, at) <= reach)
                        .min(comparingDouble(element -> distance(element, at)))
                        .stream())
                .findFirst();
    }

    /** To what shows the element; an axis has no end. */
    public static double distance(Element element, Point at) {
        return element instanceof Element.Flat flat && flat.axis()
                ? Math.abs(flat.off(at))
                : element.marks().stream()
                        .mapToDouble(mark -> mark.distance(at))
                        .min()
                        .orElseThrow();
    }

    /** What a stored pick means. One that is off every feature takes the nearest, up to a twentieth of the drawing away. */
    public Optional<Element> picked(PartPoint pick) {
        return Stream.iterate(
                        precision().tolerance(),
                        reach -> reach < 0.1 * precision().size(),
                        reach -> 2 * reach)
                .flatMap(reach -> under(pick, reach).stream())
                .findFirst();
    }

    /** What the designer's contact is on. A pin need not be drawn as a circle. */
    Element touched(PartPoint on, boolean pin) {
        PartOutline part = outline(on.part());
        return pin ? part.point(on.at()) : picked(on).orElse(part.point(on.at()));
    }
}
