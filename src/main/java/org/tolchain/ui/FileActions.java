package org.tolchain.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.io.DocumentFiles;
import org.tolchain.io.Opened;
import org.tolchain.io.Samples;
import org.tolchain.io.text.Disk;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Unit;
import org.tolchain.ui.stack.SheetWindow;
import org.tolchain.workspace.Event;
import org.tolchain.workspace.Preferences;
import org.tolchain.workspace.Workspace;

/** New, open and save, and the questions before anything would be lost. */
final class FileActions {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Preferences preferences;

    FileActions(Workspace workspace, Dialogs dialogs, Preferences preferences) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.preferences = preferences;
    }

    void create(Unit unit) {
        Document empty = Document.empty(unit);
        leaving(() -> workspace.load(
                Opened.of(empty.with(empty.header().withTextHeight(unit == Unit.MM ? 2.5 : 0.1))), null));
    }

    void sample(String name) {
        leaving(() -> workspace.load(Opened.of(Samples.open(name)), null));
    }

    /** The open file, or else the last one used, whose folder a dialog starts in. */
    private Optional<Path> near() {
        return workspace
                .file()
                .or(() -> preferences.recentFiles().stream()
                        .findFirst()
                        .map(File::new)
                        .map(File::getParentFile)
                        .filter(File::isDirectory)
                        .map(folder -> folder.toPath().resolve("assembly" + DocumentFiles.EXTENSION)));
    }

    void open() {
        dialogs.fileToOpen(near()).ifPresent(this::open);
    }

    /** The file is read first, so that one which cannot be read costs nothing. A table is shown for checking. */
    void open(Path file) {
        byte[] bytes = Disk.read(file);
        if (!DocumentFiles.isTable(file, bytes)) {
            take(DocumentFiles.open(file), file);
            return;
        }
        new SheetWindow(workspace, bytes)
                .offering(
                        "Open as a stack",
                        sheet -> take(Opened.ofTable(sheet.document(), bytes, sheet.warnings()), file))
                .show(dialogs.owner(), String.valueOf(file.getFileName()), null);
    }

    private void take(Opened read, Path file) {
        String stamp = Disk.stamp(file);
        leaving(() -> {
            // Saving on the way out may have written this very file.
            Opened opened = read.isOwnFormat() && !stamp.equals(Disk.stamp(file)) ? DocumentFiles.open(file) : read;
            Document document = opened.document();
            workspace.load(opened, file);
            preferences.noteRecent(file);
            workspace.say("");
            if (opened.isDxf()) {
                workspace.bus().post(Event.Request.SHOW_IMPORT);
                workspace.say("Read " + document.count(Entity.class) + " entities and "
                        + document.count(Dimension.class) + " dimensions, in " + document.unit() + ".");
            }
        });
    }

    List<String> recent() {
        return preferences.recentFiles();
    }

    /** A file dropped anywhere on the window is opened. */
    void acceptDrops(Scene scene) {
        scene.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        scene.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            List<File> dropped =
                    event.getDragboard().hasFiles() ? event.getDragboard().getFiles() : List.of();
            event.setDropCompleted(dropped.size() == 1);
            // Later, so that the other program is not kept waiting on our questions.
            Platform.runLater(() -> workspace.attempt(() -> {
                BadInput.unless(dropped.size() == 1, "Drop one file at a time.");
                open(dropped.get(0).toPath());
            }));
        });
    }

    Optional<Path> askForTable() {
        return dialogs.tableToOpen(near());
    }

    Optional<Path> askForPdf() {
        return dialogs.fileToSave(near(), ".pdf");
    }

    void save() {
        Path own = workspace.saveTarget().orElse(null);
        if (own == null) {
            saveAs();
        } else if (!workspace.fileWatch().savingWouldLoseAChange()) {
            save(own);
        } else {
            switch (dialogs.askToOverwrite(workspace.name())) {
                case SAVE -> saveAs();
                case DISCARD -> save(own);
                case CANCEL -> workspace.say("Not saved.");
            }
        }
    }

    void saveAs() {
        dialogs.fileToSave(near(), DocumentFiles.EXTENSION).ifPresent(this::save);
    }

    private void save(Path file) {
        try {
            workspace.save(file);
        } catch (BadInput e) {
            workspace.bus().post(new Event.Failed("Not saved. " + e.getMessage() + "."));
            return;
        }
        preferences.noteRecent(file);
        workspace.say("Saved " + file);
    }

    /** Does what replaces the document, unless the user would rather stay, or wanted to save and it did not happen. */
    boolean leaving(Runnable action) {
        Dialogs.Answer answer = workspace.hasChanges() ? dialogs.askToSave(workspace.name()) : Dialogs.Answer.DISCARD;
        if (answer == Dialogs.Answer.SAVE) {
            workspace.attempt(this::save);
        }
        boolean leaves = answer == Dialogs.Answer.DISCARD || !workspace.hasChanges();
        if (leaves) {
            action.run();
        }
        return leaves;
    }
}
