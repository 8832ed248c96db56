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
import org.tolchain.notice.BadInput;
import org.tolchain.render.Figure;
import org.tolchain.render.Ink;
import org.tolchain.render.Painter;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;
import org.tolchain.workspace.Event;

/** Attaches a datum or a frame to a size or a face. On a face, a second click places the symbol. */
final class AttachTool implements Tool {
    /** I, O and Q are too like digits. */
    private static final String DATUM_LETTERS = "ABCDEFGHJKLMNPRSTUVWXYZ";

    private final DrawingBoard board;
    private final Item item;
    private @Nullable PartPoint face;

    AttachTool(DrawingBoard board, Item item) {
        this.board = board;
        this.item = item;
    }

    static Datum nextDatum(Document document) {
        return new Datum(
                DATUM_LETTERS
                        .chars()
                        .mapToObj(Character::toString)
                        .filter(letter -> document.find(Datum.class, letter).isEmpty())
                        .findFirst()
                        .orElse(document.freshId(Datum.class, "A")),
                Attachment.LOOSE);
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
                ? (item instanceof Datum ? "Datum " + item.id() : "Frame") + ": click a face or a size:"
                : "Click where the symbol goes:";
    }

    @Override
    public boolean wantsPoint() {
        return false;
    }

    @Override
    public void press(Pointer pointer) {
        Attachment seat = seat(pointer).orElseThrow(() -> new BadInput("Click an edge, or the text of a dimension."));
        if (face == null && seat.on() != null) {
            face = seat.on();
            return;
        }
        board.workspace().edit(item instanceof Datum ? "Datum" : "Frame", document -> document.with(seated(seat)));
        board.done();
        board.workspace().select(List.of(item.ref()));
        board.workspace().bus().post(Event.Request.SHOW_PROPERTIES);
    }

    private Optional<Attachment> seat(Pointer pointer) {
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
    private Item seated(Attachment seat) {
        Document document = board.document();
        if (!(item instanceof Frame frame)) {
            return new Datum(item.id(), seat);
        }
        boolean onDiameter = document.find(Dimension.class, seat.feature())
                .filter(size -> size.size().measure() == Size.Measure.DIAMETER)
                .isPresent();
        if (!onDiameter || document.find(frame.ref()).isPresent()) {
            return frame.with(seat);
        }
        List<Frame.Reference> datums = document.all(Datum.class).stream()
                .filter(datum -> !Objects.equals(datum.attachment().feature(), seat.feature()))
                .limit(3)
                .map(datum -> new Frame.Reference(datum.id(), Frame.Modifier.RFS))
                .toList();
        return new Frame(
                frame.id(),
                Characteristic.POSITION,
                frame.tolerance(),
                true,
                Frame.Modifier.RFS,
                null,
                datums,
                seat,
                null);
    }

    @Override
    public void preview(Painter painter, Pointer pointer) {
        seat(pointer).ifPresent(seat -> {
            if (seat.on() == null) {
                board.pick(pointer).ifPresent(figure -> painter.highlight(figure, Ink.SELECTED));
            } else {
                List<Item> items = new ArrayList<>(board.snaps().edges(seat.on().at(), pointer.reach() / 100).stream()
                        .map(edge -> edge.entity().with(Geometry.of(edge.curve())))
                        .toList());
                items.add(seated(seat));
                board.show(painter, items);
            }
        });
    }
}
