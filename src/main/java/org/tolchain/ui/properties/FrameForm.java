package org.tolchain.ui.properties;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.FrameRules;
import org.tolchain.drawing.Ref;
import org.tolchain.notice.BadInput;
import org.tolchain.render.FrameFigures;
import org.tolchain.render.Symbols;
import org.tolchain.ui.controls.Controls;
import org.tolchain.ui.controls.Form;
import org.tolchain.ui.controls.FxSurface;
import org.tolchain.ui.tools.DrawingBoard;
import org.tolchain.workspace.Workspace;

/** The editor of a feature control frame, with its preview and what is not legal in it. */
final class FrameForm {
    private FrameForm() {}

    static Form<Frame> of(DrawingBoard board, String id) {
        Workspace workspace = board.workspace();
        Form<Frame> form = Form.of(workspace, Frame.class, id);
        form.heading("Frame " + id);
        Canvas preview = new Canvas(250, 34);
        form.onRefresh(frame -> FxSurface.show(
                preview, FrameFigures.cells(frame, workspace.document().unit(), 1), 13));
        form.wide(preview);
        form.note(frame -> String.join("\n", FrameRules.faults(frame, workspace.document())), "fault");
        form.wide(symbols(form));
        form.number("Zone", Frame::tolerance, (frame, zone) -> frame.withZone(zone, frame.outward()));
        form.check(
                "Diameter, Ø",
                Frame::diameter,
                (frame, round) -> frame.asking(frame.characteristic(), round, frame.modifier()));
        form.choice(
                "Modifier",
                frame -> List.of(Frame.Modifier.values()),
                Enum::name,
                Frame::modifier,
                (frame, modifier) -> frame.asking(frame.characteristic(), frame.diameter(), modifier));
        form.text(
                        "Datums",
                        frame -> frame.datums().stream()
                                .map(Frame.Reference::toString)
                                .collect(joining(" ")),
                        (frame, text) -> frame.withDatums(Arrays.stream(
                                        text.replaceAll("\\s+\\(", "(").split("[\\s,|]+", -1))
                                .filter(word -> !word.isEmpty())
                                .map(word -> Frame.Reference.parse(
                                        workspace
                                                        .document()
                                                        .find(Datum.class, word)
                                                        .isPresent()
                                                ? word
                                                : word.toUpperCase(Locale.ROOT)))
                                .toList()))
                .setPromptText("such as A B(M) C");
        form.shownIf(
                frame -> frame.characteristic().kind() == Characteristic.Kind.PROFILE || frame.outward() != null,
                form.optional(
                        "Outward, U",
                        "half the zone",
                        frame -> Optional.ofNullable(frame.outward()),
                        (frame, outward) -> frame.withZone(frame.tolerance(), outward.orElse(null))));
        form.shownIf(
                frame -> frame.characteristic().kind() == Characteristic.Kind.ORIENTATION,
                form.optional(
                        "Lever ratio",
                        "adds nothing",
                        frame -> Optional.ofNullable(frame.lever()),
                        (frame, lever) -> frame.withLever(lever.orElse(null))));
        form.note(frame -> frame.label() + ", " + seat(workspace.document(), frame.attachment()), "muted");
        form.action("Attach to a face or a size", () -> board.attach(new Ref(Frame.class, id)));
        return form;
    }

    private static Node symbols(Form<Frame> form) {
        GridPane grid = new GridPane();
        for (Characteristic characteristic : Characteristic.values()) {
            Canvas symbol = new Canvas(24, 22);
            FxSurface.show(symbol, Symbols.of(characteristic), 12);
            ToggleButton button = Controls.icon(
                    Controls.named(characteristic.toString().replace(' ', '-'), new ToggleButton()),
                    symbol,
                    characteristic.toString(),
                    () -> form.change(
                            "Characteristic",
                            frame -> frame.asking(characteristic, frame.diameter(), frame.modifier())));
            form.onRefresh(frame -> button.setSelected(frame.characteristic() == characteristic));
            grid.add(button, grid.getChildren().size() % 7, grid.getChildren().size() / 7);
        }
        return grid;
    }

    private static String seat(Document document, Attachment seat) {
        if (seat.feature() != null) {
            return "on the size "
                    + document.get(Dimension.class, seat.feature()).described();
        }
        return seat.on() == null
                ? "not attached"
                : "on a face"
                        + (seat.on().part().isEmpty()
                                ? ""
                                : " of " + document.partName(seat.on().part()));
    }

    static Form<Document> datum(DrawingBoard board, Form<Document> form, String id) {
        form.heading("Datum " + id);
        form.text("Letter", document -> id, (document, typed) -> {
            String letter = typed.toUpperCase(Locale.ROOT);
            BadInput.unless(
                    letter.matches("[A-Z]{1,2}")
                            && document.find(Datum.class, letter).isEmpty(),
                    "Give one or two letters that no other datum has.");
            Datum old = document.get(Datum.class, id);
            return document.without(old.ref())
                    .with(new Datum(letter, old.attachment()))
                    .withAll(document.frames().stream()
                            .map(frame -> frame.withDatums(frame.datums().stream()
                                    .map(reference -> new Frame.Reference(
                                            reference.letters().stream()
                                                    .map(each -> each.equals(id) ? letter : each)
                                                    .collect(joining("-")),
                                            reference.modifier()))
                                    .toList()))
                            .toList());
        });
        form.note(
                document -> document.find(Datum.class, id)
                        .map(datum -> "It is " + seat(document, datum.attachment()) + ".")
                        .orElse(""),
                "muted");
        form.action("Attach to a face or a size", () -> board.attach(new Ref(Datum.class, id)));
        return form;
    }
}
