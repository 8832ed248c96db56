package org.tolchain.chain;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Part;
import org.tolchain.planar.Setup;
import org.tolchain.planar.shape.Cause;
import org.tolchain.size.Size;
import org.tolchain.stack.LinkId;

/** Makes links of what the plane says can vary, by the same rules as along one line. */
final class CauseLinks {
    private static final String ACROSS = ":across";

    private final LinkBook book;
    private final SizeLinks sizes;
    private final FrameLinks frames;
    private final Map<Cause, Setup.Range> ranges = new ConcurrentHashMap<>();

    CauseLinks(LinkBook book, SizeLinks sizes) {
        this.book = book;
        this.sizes = sizes;
        frames = new FrameLinks(book, sizes);
    }

    private static SizeLinks.@Nullable Made made(Cause.@Nullable Size size) {
        return size == null ? null : new SizeLinks.Made(size.id(), size.part(), size.side());
    }

    /** A driver that is basic sets a position to be looked at, and has no tolerance by intent. */
    boolean isExact(Cause cause) {
        if (!(cause instanceof Cause.Size size)) {
            return false;
        }
        Dimension dimension = book.document.get(Dimension.class, size.id().source());
        return dimension.size().isBasic()
                && dimension.size().measure() == Size.Measure.ANGLE
                && dimension.part().isEmpty()
                && book.document.count(Part.class) > 1;
    }

    /** @param across true for a round zone's part across the direction that matters */
    Sum of(Cause cause, boolean across) {
        if (cause instanceof Cause.Size size) {
            return sizes.of(new SizeLinks.Made(size.id(), size.part(), size.side()));
        }
        if (cause instanceof Cause.Crests crests) {
            return of(crests.first(), false).times(0.5).add(of(crests.second(), false), -0.5);
        }
        if (cause instanceof Cause.Pattern pattern) {
            return frames.patternStray(
                    pattern.wider(), pattern.tighter(), id(pattern.wider(), 1, pattern.copy(), across), null);
        }
        if (cause instanceof Cause.Shift shift) {
            return frames.shift(
                    shift.owner(),
                    id(shift.owner(), 1, shift.copy(), across),
                    shift.reference(),
                    shift.letter(),
                    made(shift.size()),
                    shift.own(),
                    own -> new Sum());
        }
        Cause.Zone zone = (Cause.Zone) cause;
        LinkId id = id(zone.frame(), zone.instance(), zone.copy(), across);
        return switch (zone.effect()) {
            case STRAY -> frames.stray(zone.frame(), id, made(zone.size()));
            case GROWTH -> frames.growth(zone.frame(), id, null);
            case ROOM -> frames.roomTaken(zone.frame(), id, requireNonNull(made(zone.size())));
        };
    }

    private static LinkId id(Frame frame, int instance, String copy, boolean across) {
        return new LinkId(LinkId.Role.ZONE, frame.id() + (across ? ACROSS : ""), instance, copy, "");
    }

    static boolean isAcross(LinkId id) {
        return id.role() != LinkId.Role.SIZE && id.source().endsWith(ACROSS);
    }

    synchronized Setup.Range range(Cause cause) {
        return ranges.computeIfAbsent(cause, key -> {
            Sum sum = of(cause, false);
            if (!book.select(List.of(sum)).faults().isEmpty()) {
                double written = cause instanceof Cause.Size size
                        ? book.document
                                .get(Dimension.class, size.id().source())
                                .size()
                                .nominalIn(book.document.unit())
                        : 0;
                return new Setup.Range(written, written, isExact(cause) ? 0 : Double.NaN);
            }
            return new Setup.Range(
                    sum.at(id -> book.link(id).nominal()),
                    sum.at(id -> book.link(id).limits().middle()),
                    sum.terms().entrySet().stream()
                            .mapToDouble(term -> Math.abs(term.getValue())
                                    * book.link(term.getKey()).limits().halfWidth())
                            .sum());
        });
    }

    /** Of a zone with its bonus, the link whose draw places both. */
    LinkId draw(Sum zone) {
        return zone.terms().keySet().stream()
                .filter(id -> book.link(id).limits().width() > 0)
                .findFirst()
                .orElse(zone.terms().keySet().iterator().next());
    }
}
