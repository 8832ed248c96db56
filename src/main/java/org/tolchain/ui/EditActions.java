package org.tolchain.ui;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.edit.Copying;
import org.tolchain.drawing.edit.Dimensioning;
import org.tolchain.drawing.edit.Erasing;
import org.tolchain.io.json.DocumentJson;
import org.tolchain.notice.BadInput;
import org.tolchain.stack.formula.Formula;
import org.tolchain.ui.tools.Board;
import org.tolchain.workspace.Event;
import org.tolchain.workspace.Workspace;

/** The Edit and Stack menus' actions. The clipboard holds a small document as text, so it works between windows. */
record EditActions(Board board) {
    private Workspace workspace() {
        return board.workspace();
    }

    void copy() {
        Document clip = Copying.extract(workspace().document(), workspace().selection());
        BadInput.unless(
                !clip.equals(Document.empty(clip.unit())), "Select geometry, a part, a dimension or a frame first.");
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, DocumentJson.write(clip)));
    }

    void cut() {
        copy();
        erase();
    }

    void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        BadInput.unless(text.contains(DocumentJson.FORMAT), "The clipboard holds nothing from Tolchain.");
        board.paste(DocumentJson.read(text));
    }

    void erase() {
        workspace()
                .edit(
                        "Erase",
                        document -> Erasing.fromSheet(document, workspace().selection()));
    }

    void selectAll() {
        workspace().select(board.picture().select(board.picture().box(), false));
    }

    void editText() {
        workspace().bus().post(Event.Request.EDIT_IN_PLACE);
    }

    void moveFaceToMatch() {
        Dimension dimension = workspace()
                .selected(Dimension.class)
                .filter(selected ->
                        Dimensioning.canMatch(selected, workspace().document().unit()))
                .orElseThrow(() -> new BadInput("Select a dimension whose size differs from the drawing."));
        workspace().edit("Move the face", document -> Dimensioning.moveFaceToMatch(document, dimension.id()));
        workspace().say("");
    }

    void typeStack() {
        workspace().addStack(new StackSpec.Listed(List.of()));
        workspace().bus().post(Event.Request.TYPE_LINKS);
    }

    void formulaStack() {
        workspace().addStack(new StackSpec.Computed(Formula.parse("arm * sin(angle)"), ""));
        workspace().say("Write the formula over dimension ids; a new name becomes a row that asks for its size.");
    }

    void deleteStack() {
        workspace()
                .stack()
                .ifPresent(spec ->
                        workspace().edit("Delete the stack", document -> Erasing.replaceStack(document, spec, null)));
    }
}
