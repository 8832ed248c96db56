package org.tolchain.ui.tools;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.edit.DatumLetters;
import org.tolchain.notice.BadInput;
import org.tolchain.render.Figure;
import org.tolchain.render.Ink;
import org.tolchain.render.Painter;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;
import org.tolchain.workspace.Event;

/** Attaches a datum or a frame to a size or a face. On a face, a second click places the symbol. */
final class AttachTool implements Tool {

    private final DrawingBoard board;
    private final Item item;
    private @Nullable PartPoint face;

    AttachTool(DrawingBoard board, Item item) {
        this.board = board;
        this.item = item;
    }

    /** It gets its letter once it is known which part it is on. */
    static Datum nextDatum(Document document) {
        return Datum.in(document, Datum.freeLetter(document.all(Datum.class)), Attachment.LOOSE);
    }

    static Frame nextFrame(Document document) {
        return Frame.of(
                document.freshId(Frame.class, "F"),
                Characteristic.FLATNESS,
                document.unit() == Unit.MM ? 0.05 : 0.002,
                Attachment.LOOSE);
    }

    @Override
    public String prompt() {
        return face == null
                ? (item instanceof Datum ? "Datum" : "Frame") + ": click a face or a size:"
                : "Click where the symbol goes:";
    }

    @Override
    public boolean wantsPoint() {
        return false;
    }

    @Override
    public void press(Pointer pointer) {
        Attachment attachment =
                attachment(pointer).orElseThrow(() -> new BadInput("Click an edge, or the text of a dimension."));
        if (face == null && attachment.on() != null) {
            face = attachment.on();
            return;
        }
        board.workspace()
                .edit(
                        item instanceof Datum ? "Datum" : "Frame",
                        document -> attached(attachment) instanceof Datum datum
                                ? DatumLetters.attached(document, datum)
                                : document.with(attached(attachment)));
        board.done();
        board.workspace().select(List.of(item.ref()));
        board.workspace().bus().post(Event.Request.SHOW_PROPERTIES);
    }

    private Optional<Attachment> attachment(Pointer pointer) {
        if (face != null) {
            return Optional.of(new Attachment(null, face, pointer.at()));
        }
        // Of two faces that touch, the one whose material the pointer is in.
        return board.snaps().edges(pointer.raw(), pointer.reach()).stream()
                .filter(edge -> !edge.entity().edges().isEmpty())
                .min(comparingDouble(edge -> edge.curve().distance(pointer.raw())
                        - (board.picture().section(edge.entity().part()).contains(pointer.raw())
                                ? 1e-3 * pointer.reach()
                                : 0)))
                .map(edge -> new Attachment(
                        null, new PartPoint(edge.entity().part(), edge.curve().nearest(pointer.raw())), null))
                .or(() -> board.pick(pointer)
                        .map(Figure::ref)
                        .filter(ref -> ref.kind() == Dimension.class)
                        .map(ref -> new Attachment(ref.id(), null, null)));
    }

    /** A new frame on a diameter starts as a position to the first datums; any other as flatness. */
    private Item attached(Attachment attachment) {
        Document document = board.document();
        if (!(item instanceof Frame frame)) {
            Datum datum = ((Datum) item).with(attachment);
            return document.find(datum.ref()).isPresent()
                    ? datum
                    : datum.lettered(Datum.freeLetter(document.datumsOf(document.partOf(attachment))));
        }
        boolean onDiameter = document.find(Dimension.class, attachment.feature())
                .filter(size -> size.size().measure() == Size.Measure.DIAMETER)
                .isPresent();
        if (!onDiameter || document.find(frame.ref()).isPresent()) {
            return frame.with(attachment);
        }
        List<Frame.Reference> datums = document.datumsOf(document.partOf(attachment)).stream()
                .filter(datum -> !Objects.equals(datum.attachment().feature(), attachment.feature()))
                .limit(3)
                .map(datum -> new Frame.Reference(datum.letter(), Frame.Modifier.RFS))
                .toList();
        return new Frame(
                frame.id(),
                Characteristic.POSITION,
                frame.tolerance(),
                true,
                Frame.Modifier.RFS,
                null,
                datums,
                attachment,
                null,
                Frame.Gauging.USUAL);
    }

    @Override
    public void preview(Painter painter, Pointer pointer) {
        attachment(pointer).ifPresent(attachment -> {
            if (attachment.on() == null) {
                board.pick(pointer).ifPresent(figure -> painter.highlight(figure, Ink.SELECTED));
            } else {
                List<Item> items =
                        new ArrayList<>(board.snaps().edges(attachment.on().at(), pointer.reach() / 100).stream()
                                .map(edge -> edge.entity().with(Geometry.of(edge.curve())))
                                .toList());
                items.add(attached(attachment));
                board.show(painter, items);
            }
        });
    }
}
