package org.tolchain.planar.shape;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.FeatureOfSize;
import org.tolchain.assembly.Target;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.outline.Element;
import org.tolchain.planar.outline.PartOutline;

/**
 * What a frame or a datum is on: a face, an axis or a centre.
 *
 * @param sides of a size, its two faces or its round
 */
record Subject(Element element, Cause.@Nullable Size size, List<Element> sides) {
    static Subject of(Target target, PartOutline outline, Point direction) {
        Element found = outline.of(target.site(), direction);
        Element element = found instanceof Element.Rim rim ? new Element.Centre(rim) : found;
        FeatureOfSize size = target.size();
        return new Subject(
                element,
                size == null ? null : new Cause.Size(size.callout().id(), outline.id(), size.side()),
                element instanceof Element.Centre centre
                        ? List.of(centre.rim())
                        : size == null
                                ? List.of()
                                : List.of(outline.of(size.low(), direction), outline.of(size.high(), direction)));
    }

    Cause.Zone zone(Cause.Effect effect, Frame frame, String copy) {
        return new Cause.Zone(effect, frame, size == null ? 1 : size.id().instance(), copy, size);
    }
}
