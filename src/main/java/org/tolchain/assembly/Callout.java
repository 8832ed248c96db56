package org.tolchain.assembly;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Layer;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.Precision;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Size;
import org.tolchain.size.Tolerance;
import org.tolchain.stack.LinkId;

/**
 * A dimension where it stands in the assembly. Its tolerance is not here but in the document, under the id's source,
 * so that an assembly outlasts the edit of a tolerance.
 *
 * @param sign −1 for a negative ordinate
 * @param side as it is stated
 * @param invented true if neither the dimension nor its tolerance is on any drawing
 */
public record Callout(
        LinkId id,
        String part,
        Placement placement,
        Kind kind,
        int count,
        int sign,
        boolean basic,
        Dimension.@Nullable Side side,
        boolean invented) {
    /** In the id's detail: which half of a fit such as H8/f7 is meant. */
    public static final String HOLE = "hole";

    public static final String PIN = "pin";

    public enum Kind {
        LENGTH,
        SQUARE,
        DIAMETER,
        THREAD,
        FIT,
        RADIUS
    }

    /** Empty for what joins no two features: an angle, a reference, a note, or a size that is not drawn. */
    public static Optional<Callout> of(Dimension dimension) {
        Placement placement = dimension.placement();
        Size size = dimension.size();
        if (placement == null || placement.vertex() != null || size.measure() == Size.Measure.ANGLE || !size.binds()) {
            return Optional.empty();
        }
        Kind kind = placement.style() == Placement.Style.RADIUS
                ? Kind.RADIUS
                : size.tolerance() instanceof Tolerance.ScrewThread
                        ? Kind.THREAD
                        : size.tolerance() instanceof Tolerance.FitPair
                                ? Kind.FIT
                                : size.isDiameter() || placement.style() == Placement.Style.CIRCLE
                                        ? Kind.DIAMETER
                                        : size.measure() == Size.Measure.SQUARE ? Kind.SQUARE : Kind.LENGTH;
        return Optional.of(new Callout(
                LinkId.of(LinkId.Role.SIZE, dimension.id()),
                dimension.part(),
                placement,
                kind,
                size.count(),
                size.nominal().number() < 0 ? -1 : 1,
                size.isBasic(),
                dimension.statedSide().orElse(null),
                size.isAssumed() && dimension.layer().equals(Layer.ADDED)));
    }

    public boolean isRound() {
        return kind == Kind.DIAMETER || kind == Kind.THREAD || kind == Kind.FIT;
    }

    Callout in(String other) {
        return new Callout(id, other, placement, kind, count, sign, basic, side, invented);
    }

    Callout onCopy(String copy, Motion motion) {
        return new Callout(
                new LinkId(id.role(), id.source(), 1, copy, id.detail()),
                copy,
                placement.moved(motion),
                kind,
                count,
                sign,
                basic,
                side,
                invented);
    }

    /** The hole's or the pin's half of a fit. */
    Callout half(String other, Dimension.Side itsSide) {
        return new Callout(
                new LinkId(id.role(), id.source(), 1, other, itsSide == Dimension.Side.INTERNAL ? HOLE : PIN),
                other,
                placement,
                kind,
                count,
                sign,
                false,
                itsSide,
                invented);
    }

    /** The same size on another like feature. */
    Callout instance(int number) {
        return new Callout(
                new LinkId(id.role(), id.source(), number, id.copy(), id.detail()),
                part,
                placement,
                kind,
                count,
                sign,
                basic,
                side,
                invented);
    }

    double drawn() {
        return placement.measured() / placement.scale();
    }

    public boolean runsAlong(Point direction, Precision precision) {
        double drift = Math.abs(placement.axis().cross(direction));
        return drift < 1e-3 && drift * drawn() <= Math.max(4 * precision.tolerance(), 1e-4 * precision.size());
    }
}
