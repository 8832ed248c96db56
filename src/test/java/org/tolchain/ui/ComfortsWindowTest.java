package org.tolchain.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.tolchain.Documents;
import org.tolchain.drawing.Dimension;
import org.tolchain.io.DocumentFiles;
import org.tolchain.ui.controls.Placing;

class ComfortsWindowTest extends WindowRig {
    @Test
    void aDroppedFileOpensAndIsThenRecent() {
        Path file = folder.resolve("my_slot.tol.json");
        DocumentFiles.save(Documents.slot(), file);
        settle();
        // The headless screen cannot drag between programs, so the drop is handed to the scene.
        interact(() -> {
            Dragboard dragged = com.sun.javafx.scene.input.DragboardHelper.createDragboard(
                    com.sun.javafx.tk.Toolkit.getToolkit().createLocalClipboard());
            dragged.setContent(Map.of(DataFormat.FILES, List.of(file.toFile())));
            lookup("#drawing")
                    .query()
                    .fireEvent(new DragEvent(
                            DragEvent.DRAG_DROPPED, dragged, 0, 0, 0, 0, TransferMode.COPY, null, null, null));
        });
        settle();
        assertThat(workspace.file()).contains(file);
        menu("_File", "Samples", "Motor");
        menu("_File", "Open recent", file.toString());
        assertThat(text("#range-worst-case")).isEqualTo("0.0500 to 0.4500");
    }

    @Test
    void helpListsTheShortcutsAndTheNotices() {
        settle();
        push(KeyCode.F1);
        settle();
        assertThat(lookup("#shortcuts").lookup(".label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .contains("Ctrl+S", "Save", "DLI", "F6");
        click("Close");
        menu("_Help", "About Tolchain");
        settle();
        assertThat(lookup("#about").lookup(".label").queryAllAs(Label.class))
                .anyMatch(label -> label.getText().contains("LGPL"));
    }

    @Test
    void aStackIsPickedAndGivenALimitByKeysAlone() {
        load(Documents.slot().without(Documents.slot().stacks().get(0).ref()));
        enter("ST", "H", "30,27", "10,29.5");
        assertThat(text("#range-worst-case")).isEqualTo("19.9500 to 20.0500");
        push(KeyCode.F6).push(KeyCode.F6).push(KeyCode.F6).push(KeyCode.TAB);
        enter("19.99");
        assertThat(workspace.stack().orElseThrow().requirement().lower()).isEqualTo(19.99);
    }

    @Test
    void aCommandThatNeedsASelectionSaysSoAndChangesNothing() {
        load(Documents.slot());
        push(KeyCode.SHORTCUT, KeyCode.G);
        assertThat(text("#message")).isEqualTo("Select the part's geometry first.");
        push(KeyCode.F2);
        assertThat(text("#message")).isEqualTo("Select a dimension or a text first.");
        assertThat(workspace.document()).isEqualTo(Documents.slot());
    }

    @Test
    void theDrawingIsCopiedAsAnImage() {
        settle();
        interact(() -> Clipboard.getSystemClipboard().clear());
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.C);
        settle();
        interact(() -> assertThat(Clipboard.getSystemClipboard().hasImage()).isTrue());
    }

    @Test
    void aWindowLargerThanTheScreenIsCutToIt() {
        interact(() -> {
            Stage stage = new Stage();
            Placing.scene(stage, new Group(), 9000, 9000);
            stage.show();
            assertThat(new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()))
                    .isEqualTo(Screen.getPrimary().getVisualBounds());
        });
    }

    @Test
    void theLinkTableKeepsTheFocusThroughAnEdit() {
        load(Documents.slot());
        click("#size-L");
        push(KeyCode.SHORTCUT, KeyCode.A).write("20 +-0.02", 0).push(KeyCode.TAB);
        for (int i = 0; i < 2; i++) {
            settle();
            push(KeyCode.DOWN);
        }
        settle();
        assertThat(size("L")).isEqualTo("20 ±0.02");
        assertThat(workspace.document().get(Dimension.class, "L").shapeInUse().label())
                .isEqualTo("uniform");
    }
}
