package org.tolchain.chain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.Callout;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Size;
import org.tolchain.size.Tolerance;
import org.tolchain.stack.LinkId;

/** The sum of a stack whose links the designer listed. It takes only the frames that it names, each on its own. */
final class ListedLinks {
    private final LinkBook book;
    private final SizeLinks sizes;
    private final FrameLinks frames;
    private final Document document;
    private final ChainFinder finder;
    private final List<StackSpec.Entry> entries;

    final Sum value = new Sum();

    ListedLinks(StackSpec.Listed listed, ChainFinder finder, LinkBook book, SizeLinks sizes) {
        this.book = book;
        this.sizes = sizes;
        this.finder = finder;
        frames = new FrameLinks(book, sizes);
        document = book.document;
        entries = listed.entries();
        for (StackSpec.Entry entry : entries) {
            if (entry instanceof StackSpec.OfDimension size) {
                Dimension dimension = document.get(Dimension.class, size.id());
                for (int i = 1; i <= size.count(); i++) {
                    value.add(
                            sizes.of(new SizeLinks.Made(
                                    new LinkId(LinkId.Role.SIZE, size.id(), i, "", ""), dimension.part(), null)),
                            size.sensitivity());
                }
            } else if (entry instanceof StackSpec.PinFloat play) {
                value.add(floating(play), play.sensitivity());
            } else {
                add(document.get(Frame.class, entry.id()), entry.sensitivity());
            }
        }
    }

    /** An angle among lengths needs a sensitivity that says how far a degree moves the gap. */
    void checkUnits() {
        List<StackSpec.Entry> angles = entries.stream()
                .filter(entry -> entry instanceof StackSpec.OfDimension
                        && document.get(Dimension.class, entry.id()).size().measure() == Size.Measure.ANGLE)
                .toList();
        for (StackSpec.Entry entry : angles.size() < entries.size() ? angles : List.<StackSpec.Entry>of()) {
            String angle = document.get(Dimension.class, entry.id()).described();
            BadInput.unless(
                    Math.abs(entry.sensitivity()) != 1,
                    "the angle %s is in degrees, which cannot be added to lengths in %s; write a formula, or give its sensitivity in %2$s per degree"
                            .formatted(angle, document.unit()));
            book.warn(
                    "angle-as-length",
                    "The angle %s counts as %s %s per degree."
                            .formatted(angle, Decimals.plain(entry.sensitivity()), document.unit()));
        }
    }

    /** Its side is as stated, or else as its outline shows. */
    private SizeLinks.Made made(Dimension dimension) {
        Placement placement = dimension.placement();
        return new SizeLinks.Made(
                LinkId.of(LinkId.Role.SIZE, dimension.id()),
                dimension.part(),
                dimension
                        .statedSide()
                        .or(() -> placement == null
                                ? Optional.empty()
                                : finder.line(placement.axis().angle()).features(dimension.part()).sizes().stream()
                                        .filter(size ->
                                                size.callout().id().source().equals(dimension.id()))
                                        .flatMap(size -> Stream.ofNullable(size.side()))
                                        .findFirst())
                        .orElse(null));
    }

    private SizeLinks.@Nullable Made made(Attachment attachment) {
        return document.find(Dimension.class, attachment.feature())
                .map(this::made)
                .orElse(null);
    }

    private Sum floating(StackSpec.PinFloat play) {
        LinkId hole = half(play.hole(), Callout.HOLE);
        LinkId pin = half(play.pin(), Callout.PIN);
        Sum clearance = new Sum();
        for (LinkId id : List.of(hole, pin)) {
            clearance.add(
                    sizes.of(new SizeLinks.Made(
                            id, document.get(Dimension.class, id.source()).part(), null)),
                    id.equals(hole) ? 1 : -1);
        }
        if (book.range(clearance).upper() <= 0) {
            book.warn(
                    "no-float",
                    SizeLinks.dimension(document, pin).described() + " is never smaller than the hole "
                            + SizeLinks.dimension(document, hole).described() + ", so it cannot float.");
        }
        return sizes.floating(
                new LinkId(LinkId.Role.FLOAT, play.id(), 1, "", pin + " in " + hole),
                new Ref(Dimension.class, play.hole()),
                "float of " + SizeLinks.name(document, pin) + " in " + SizeLinks.name(document, hole),
                "in the clearance that each build's sizes leave",
                clearance,
                1,
                1);
    }

    private LinkId half(String dimension, String half) {
        return new LinkId(
                LinkId.Role.SIZE,
                dimension,
                1,
                "",
                document.get(Dimension.class, dimension).size().tolerance() instanceof Tolerance.FitPair ? half : "");
    }

    private void add(Frame frame, double sensitivity) {
        frames.met(frame);
        LinkId id = FrameLinks.id(frame, 1, "");
        SizeLinks.Made size = made(frame.attachment());
        Double lever = frame.characteristic().kind() == Characteristic.Kind.ORIENTATION ? frame.lever() : null;
        boolean enveloped = size != null
                && frames.hasEnvelope(size.id())
                && frame.characteristic().kind() == Characteristic.Kind.FORM;
        if (frame.characteristic().locates() || lever != null) {
            value.add(
                    frames.stray(frame, id, size).add(shifts(frame, id), 1), sensitivity * (lever == null ? 1 : lever));
        } else if (!enveloped && (frames.addsForm(frame) || (size != null && FrameLinks.leans(frame)))) {
            // With no sensitivity of its own, the room that a size takes counts as the size does.
            double ofSize = size == null || sensitivity != 1
                    ? 0
                    : entries.stream()
                            .filter(entry -> entry instanceof StackSpec.OfDimension
                                    && entry.id().equals(size.id().source()))
                            .mapToDouble(StackSpec.Entry::sensitivity)
                            .sum();
            value.add(
                    size != null && ofSize != 0 ? frames.roomTaken(frame, id, size) : frames.growth(frame, id, size),
                    ofSize != 0 ? ofSize : sensitivity);
        }
    }

    /** Every datum at MMB or LMB shifts; each feature of a common datum by half. */
    private Sum shifts(Frame frame, LinkId id) {
        Sum shifts = new Sum();
        for (Frame.Reference reference : frame.datums()) {
            for (String letter : reference.modifier() == Frame.Modifier.RFS ? List.<String>of() : reference.letters()) {
                Attachment datum =
                        document.datum(frame, letter).map(Datum::attachment).orElse(Attachment.LOOSE);
                List<Frame> own = document.frames().stream()
                        .filter(other -> datum.feature() != null
                                && datum.feature().equals(other.attachment().feature()))
                        .toList();
                shifts.add(
                        frames.shift(frame, id, reference, letter, made(datum), own, other -> new Sum()),
                        1.0 / reference.letters().size());
            }
        }
        return shifts;
    }
}
