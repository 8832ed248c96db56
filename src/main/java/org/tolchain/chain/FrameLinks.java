package org.tolchain.chain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.FrameRules;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Tolerance;
import org.tolchain.stack.LinkId;
import org.tolchain.stats.Shape;

/** What a frame adds to a build: a stray, a bonus, a datum's shift, or more room taken. */
final class FrameLinks {
    private final LinkBook book;
    private final SizeLinks sizes;
    private final Document document;

    FrameLinks(LinkBook book, SizeLinks sizes) {
        this.book = book;
        this.sizes = sizes;
        document = book.document;
    }

    /** The frame's link on one feature of one part. */
    static LinkId id(Frame frame, int instance, String copy) {
        return new LinkId(LinkId.Role.ZONE, frame.id(), instance, copy, "");
    }

    /** ξ·(zone + bonus)/2, with ξ normal and ±1 at 3σ. An unequal profile is measured out of the material. */
    Sum stray(Frame frame, LinkId id, SizeLinks.@Nullable Made size) {
        Double outward = frame.outward();
        return zoneAndBonus(
                frame,
                id,
                size,
                zone -> Interval.around(0, zone / 2),
                outward == null
                        ? Interval.around(0, frame.tolerance() / 2)
                        : new Interval(Decimals.sum(outward, -frame.tolerance()), outward));
    }

    /** From 0 to zone + bonus, normal on that range. */
    Sum growth(Frame frame, LinkId id, SizeLinks.@Nullable Made size) {
        return zoneAndBonus(frame, id, size, zone -> new Interval(0, zone), new Interval(0, frame.tolerance()));
    }

    /** What the growth of a feature's room adds to its size: a pin takes more, and a hole leaves less. */
    Sum roomTaken(Frame frame, LinkId id, SizeLinks.Made size) {
        if (size.side() == null) {
            book.warn("side-unknown", sideUnknown(size) + ", so " + frame.label() + " counts both ways.");
            return stray(frame, id, size).times(2);
        }
        return growth(frame, id, size).times(size.side() == Dimension.Side.EXTERNAL ? 1 : -1);
    }

    private String sideUnknown(SizeLinks.Made size) {
        return "Nothing says whether " + SizeLinks.name(document, size.id()) + " is internal or external";
    }

    private Sum zoneAndBonus(
            Frame frame, LinkId id, SizeLinks.@Nullable Made size, DoubleFunction<Interval> ofBonus, Interval zone) {
        FrameRules.faults(frame, document)
                .forEach(fault -> book.warn("illegal-frame", "Frame " + frame.id() + ": " + fault));
        String name = frame.label() + SizeLinks.suffix(document, id);
        Sum sum = book.enter(
                id,
                frame.ref(),
                name,
                () -> LinkBook.Entry.of(
                        frame.ref(),
                        LinkBook.link(
                                id,
                                name,
                                size == null ? "" : "on " + SizeLinks.name(document, size.id()),
                                zone,
                                Shape.standard()),
                        null));
        if (frame.modifier() == Frame.Modifier.RFS) {
            return sum;
        }
        LinkId bonus = id.as(LinkId.Role.BONUS, "");
        String bonusName = "bonus at " + frame.modifier() + SizeLinks.suffix(document, id);
        return sum.add(
                book.enter(bonus, frame.ref(), bonusName, () -> {
                    SizeLinks.Made made = sized(size, "frame " + frame.id() + " is at " + frame.modifier() + " but");
                    double tolerance = tolerance(made);
                    return sided(
                            made,
                            LinkBook.Entry.of(
                                    frame.ref(),
                                    LinkBook.link(
                                            bonus,
                                            bonusName,
                                            "earned by " + SizeLinks.name(document, made.id()),
                                            ofBonus.apply(tolerance),
                                            Shape.standard()),
                                    new LinkBook.Room(
                                            frame.tolerance() > 0 && frame.outward() == null ? id : bonus,
                                            departure(made, frame.modifier()),
                                            tolerance)));
                }),
                1);
    }

    private static SizeLinks.Made sized(SizeLinks.@Nullable Made size, String subject) {
        return Optional.ofNullable(size).orElseThrow(() -> new BadInput(subject + " is not attached to a size"));
    }

    private LinkBook.Entry sided(SizeLinks.Made size, LinkBook.Entry entry) {
        return size.side() != null
                ? entry
                : entry.warning("side-unknown", sideUnknown(size) + ", so every build gets its whole bonus or shift.");
    }

    /** A thread's pitch diameter has next to no tolerance to give. */
    private double tolerance(SizeLinks.Made size) {
        if (SizeLinks.dimension(document, size.id()).size().tolerance() instanceof Tolerance.ScrewThread) {
            return 0;
        }
        sizes.of(size);
        Interval limits = book.link(size.id()).limits();
        return Decimals.sum(limits.upper(), -limits.lower());
    }

    /** How far the size lies from the material condition. */
    private Sum departure(SizeLinks.Made size, Frame.Modifier condition) {
        if (size.side() == null || tolerance(size) == 0) {
            return Sum.of(tolerance(size));
        }
        Interval limits = book.link(size.id()).limits();
        return (size.side() == Dimension.Side.EXTERNAL) == (condition == Frame.Modifier.MMC)
                ? Sum.of(limits.upper()).add(sizes.of(size), -1)
                : Sum.of(-limits.lower()).add(sizes.of(size), 1);
    }

    /**
     * The datum feature's float in the play between it and its boundary.
     *
     * @param own the frames on the datum feature
     * @param taken for one of those, the growth that it gives the feature, if that is a link of this stack
     */
    Sum shift(
            Frame frame,
            LinkId owner,
            Frame.Reference reference,
            String letter,
            SizeLinks.@Nullable Made size,
            List<Frame> own,
            Function<Frame, Sum> taken) {
        LinkId id = owner.as(LinkId.Role.SHIFT, letter);
        String name =
                "shift of datum " + new Frame.Reference(letter, reference.modifier()) + SizeLinks.suffix(document, id);
        return book.enter(id, frame.ref(), name, () -> {
            SizeLinks.Made made = sized(size, "frame " + frame.id() + " names " + reference + " but that datum");
            Optional<Frame> boundary = boundary(frame, reference, own);
            double zone = boundary.map(Frame::tolerance).orElse(0.0);
            double widest = Decimals.sum(tolerance(made), zone);
            Sum play = departure(made, reference.modifier()).add(Sum.of(zone), 1);
            // A pin that leans has used that much of its play.
            boundary.filter(set -> reference.modifier() == Frame.Modifier.MMC && made.side() != null)
                    .ifPresent(set -> play.add(taken.apply(set), -1));
            return sided(
                    made,
                    LinkBook.Entry.of(
                            frame.ref(),
                            LinkBook.link(
                                    id,
                                    name,
                                    "from " + SizeLinks.name(document, made.id()) + " to its boundary",
                                    Interval.around(0, widest / 2),
                                    new Shape.Uniform()),
                            new LinkBook.Room(id, play, widest)));
        });
    }

    /**
     * The datum feature's own frame that widens its boundary. As in Y14.5, that is the one to the datums that come
     * before it in this frame, or else the straightness of its axis.
     */
    private static Optional<Frame> boundary(Frame frame, Frame.Reference reference, List<Frame> own) {
        List<String> before = frame.datums().stream()
                .takeWhile(other -> !other.equals(reference))
                .map(Frame.Reference::datum)
                .toList();
        ToIntFunction<Frame> shared = other -> (int) other.datums().stream()
                .takeWhile(datum -> before.contains(datum.datum()))
                .count();
        return own.stream()
                .filter(other -> other.characteristic().kind() == Characteristic.Kind.FORM
                        ? FrameRules.isOfAnAxis(other)
                        : shared.applyAsInt(other) > 0)
                .min(Comparator.<Frame>comparingInt(other -> -shared.applyAsInt(other))
                        .thenComparingDouble(Frame::tolerance));
    }

    /**
     * How far a pattern strays as a whole, where a tighter frame holds its features to each other. With that frame's
     * strays it fills the wider zone exactly: at worst the two add, and as 3σ their squares do.
     */
    Sum patternStray(Frame wider, Frame tighter, LinkId owner, SizeLinks.@Nullable Made size) {
        LinkId id = owner.as(LinkId.Role.PATTERN, "");
        String name = wider.label() + SizeLinks.suffix(document, id);
        return book.enter(id, wider.ref(), name, () -> {
            double zone = wider.tolerance()
                    + (wider.modifier() != Frame.Modifier.RFS && wider.modifier() != tighter.modifier() && size != null
                            ? tolerance(size)
                            : 0);
            double rest = Decimals.sum(zone, -tighter.tolerance());
            Shape shape = new Shape.Normal(Math.max(
                    0.01, Decimals.parse(Decimals.significant(Math.sqrt(rest / (zone + tighter.tolerance())), 6))));
            return LinkBook.Entry.of(
                    wider.ref(),
                    LinkBook.link(
                            id,
                            name,
                            "the pattern as a whole, less the zone of " + tighter.id(),
                            Interval.around(0, rest / 2),
                            shape),
                    null);
        });
    }

    /** True for a frame that holds the axis of a size upright or straight, without locating it. */
    static boolean leans(Frame frame) {
        Characteristic.Kind kind = frame.characteristic().kind();
        return kind == Characteristic.Kind.ORIENTATION
                ? frame.lever() == null
                : kind == Characteristic.Kind.FORM && FrameRules.isOfAnAxis(frame);
    }

    /** True for a frame on the form of a surface that, under ISO, comes on top of its size. */
    boolean addsForm(Frame frame) {
        return document.header().standard() == Document.Standard.ISO
                && frame.characteristic().kind() == Characteristic.Kind.FORM
                && !FrameRules.isOfAnAxis(frame);
    }

    boolean hasEnvelope(LinkId size) {
        return document.get(Dimension.class, size.source()).size().hasEnvelope();
    }

    /** Lists a frame that was met, in case it gives no link. */
    void met(Frame frame) {
        FrameRules.faults(frame, document)
                .forEach(fault -> book.warn("illegal-frame", "Frame " + frame.id() + ": " + fault));
        book.idle(
                frame,
                switch (frame.characteristic().kind()) {
                    case ORIENTATION ->
                        frame.lever() == null
                                ? "orientation lies within size and location; give it a lever ratio if it tilts the gap"
                                : "the stack does not depend on how this feature tilts";
                    case FORM ->
                        document.dimensions().stream()
                                        .anyMatch(size -> size.process().tolerance() != null
                                                && FrameRules.flatness(size, document)
                                                        .equals(Optional.of(frame)))
                                ? "flatness acts through the flatness model"
                                : addsForm(frame) || leans(frame)
                                        ? "this form is held by an envelope or another frame, or the stack does not touch it"
                                        : "form lies within size";
                    default -> "the stack does not depend on this zone";
                });
    }
}
