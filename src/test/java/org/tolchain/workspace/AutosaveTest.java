package org.tolchain.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tolchain.Documents;
import org.tolchain.drawing.Part;
import org.tolchain.io.DocumentFiles;

class AutosaveTest {
    @TempDir
    Path folder;

    private Path file;
    private Workspace workspace;
    private Autosave autosave;

    @BeforeEach
    void open() {
        file = folder.resolve("slot.tol.json");
        DocumentFiles.save(Documents.slot(), file);
        workspace = new Workspace(Runnable::run, task -> {}, folder);
        autosave = new Autosave(workspace, Runnable::run, folder);
    }

    @AfterEach
    void close() {
        autosave.close();
    }

    private void retitle() {
        workspace.edit("Title", document -> document.with(document.header().withTitle("Mine")));
    }

    @Test
    void aKilledProcessLeavesItsWorkAndALivingOneKeepsIt() throws IOException, InterruptedException {
        Process editor = Editor.start(folder, file, "wait");
        try {
            Editor.awaitDraft(folder);
            assertThat(autosave.abandoned()).isEmpty();
        } finally {
            editor.destroyForcibly().waitFor();
        }
        assertThat(autosave.abandoned()).extracting(Autosave.Draft::name).containsExactly("slot.tol.json");
        Files.writeString(file, Files.readString(file).replace("50.2 ±0.1", "50.2 ±0.2"));
        autosave.recover(autosave.abandoned().get(0));
        assertThat(workspace.document())
                .isEqualTo(Documents.slot().with(Documents.slot().header().withTitle("Unsaved")));
        assertThat(workspace.hasChanges()).isTrue();
        assertThat(workspace.saveTarget()).contains(file);
        assertThat(workspace.fileWatch().savingWouldLoseAChange()).isTrue();
        assertThat(autosave.abandoned()).isEmpty();
        assertThat(folder.resolve("recovery").toFile().list()).hasSize(3);
    }

    @Test
    void aKillInTheMiddleOfSavingLeavesAWholeFile() throws IOException, InterruptedException {
        for (int wait : new int[] {30, 170, 290}) {
            Process editor = Editor.start(folder, file, "save");
            Thread.sleep(wait);
            editor.destroyForcibly().waitFor();
            Documents.assertWorstCase(DocumentFiles.open(file).document(), 0.05, 0.45);
        }
    }

    @Test
    void savingOrUndoingLeavesNothingToRecover() {
        workspace.load(DocumentFiles.open(file), file);
        for (Runnable settle : List.<Runnable>of(workspace::undo, () -> workspace.save(file))) {
            retitle();
            autosave.flush();
            assertThat(folder.resolve("recovery")).isNotEmptyDirectory();
            settle.run();
            autosave.flush();
            assertThat(folder.resolve("recovery")).isEmptyDirectory();
        }
    }

    @Test
    void anAutosaveThatCannotWriteSaysSoOnce() throws IOException {
        Files.writeString(folder.resolve("recovery"), "in the way");
        List<Event.Failed> heard = new CopyOnWriteArrayList<>();
        workspace.bus().on(Event.Failed.class, heard::add);
        retitle();
        assertThat(autosave.flush()).isFalse();
        workspace.edit("More", document -> document.with(Part.named("p", "")));
        autosave.flush();
        assertThat(heard).singleElement().asString().contains("Autosave is not working");
    }

    @Test
    void aDamagedDraftIsNamedAndKept() throws IOException {
        Path draft = Files.writeString(
                Files.createDirectory(folder.resolve("recovery")).resolve("x.tol.json"), "{\"format\"");
        assertThatThrownBy(() -> autosave.recover(autosave.abandoned().get(0))).hasMessageContaining("x.tol.json");
        assertThat(draft).exists();
    }
}
