package org.tolchain.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.tolchain.Documents;
import org.tolchain.io.DocumentFiles;
import org.tolchain.workspace.Editor;
import org.tolchain.workspace.Event;

class SafeguardsWindowTest extends WindowRig {
    private Path file() {
        return folder.resolve("slot.tol.json");
    }

    /** Every test starts after a real crash. */
    @Override
    public void init() throws IOException, InterruptedException {
        DocumentFiles.save(Documents.slot(), file());
        Process editor = Editor.start(folder, file(), "wait");
        Editor.awaitDraft(folder);
        editor.destroyForcibly().waitFor();
    }

    private void openAndEdit() {
        click("#recovery-later");
        chosenFile = file();
        menu("_File", "Open…");
        fill("#size-L", "20 ±0.07");
    }

    @Test
    void workIsRecoveredAfterAKillAndClosingAsksFirst() {
        assertThat(text("#recovery-text")).contains("unsaved changes to slot.tol.json");
        click("#recovery-recover");
        assertThat(text("#title")).isEqualTo("Unsaved");
        push(KeyCode.SHORTCUT, KeyCode.Q);
        click("Cancel");
        assertThat(listWindows()).hasSize(1);
        menu("_File", "Quit");
        click("Save");
        settle();
        assertThat(listWindows()).isEmpty();
        assertThat(DocumentFiles.open(file()).document().header().title()).isEqualTo("Unsaved");
        assertThat(folder.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void aFileChangedOnDiskIsNoticedAndNotOverwrittenUnasked() throws IOException, TimeoutException {
        openAndEdit();
        String theirs = Files.readString(file()).replace("50.2 ±0.1", "50.2 ±0.25");
        Files.writeString(file(), theirs);
        org.testfx.util.WaitForAsyncUtils.waitFor(
                20, TimeUnit.SECONDS, () -> lookup("#changed").query().isVisible());
        menu("_File", "Save");
        click("Cancel");
        assertThat(file()).hasContent(theirs);
        click("#changed-open");
        click("Discard");
        assertThat(text("#size-slot")).isEqualTo("50.2 ±0.25");
        assertThat(lookup("#changed").query().isVisible()).isFalse();
    }

    @Test
    void aFailedSaveOrAFaultIsSaidAndTheDocumentStays() {
        openAndEdit();
        chosenFile = file().resolve("below.tol.json");
        menu("_File", "Save as…");
        assertThat(text("#failure-text")).contains("Not saved", "below.tol.json");
        assertThat(workspace.hasChanges()).isTrue();
        interact(() -> {
            Thread.UncaughtExceptionHandler usual = Thread.currentThread().getUncaughtExceptionHandler();
            Thread.currentThread().setUncaughtExceptionHandler(new Faults(workspace, folder));
            Runnable ending = workspace.bus().on(Event.DocumentChanged.class, event -> {
                throw new IllegalStateException("a panel broke");
            });
            workspace.undo();
            ending.run();
            Thread.currentThread().setUncaughtExceptionHandler(usual);
        });
        assertThat(text("#failure-text")).contains("a panel broke", "tolchain.log");
        assertThat(folder.resolve("tolchain.log")).content().contains("SafeguardsWindowTest");
        click("#redo");
        assertThat(text("#range-worst-case")).isEqualTo("0.0300 to 0.4700");
    }
}
