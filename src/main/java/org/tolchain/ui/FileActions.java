package org.tolchain.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.io.DocumentFiles;
import org.tolchain.io.Opened;
import org.tolchain.io.Samples;
import org.tolchain.io.text.Disk;
import org.tolchain.size.Unit;
import org.tolchain.ui.panels.SheetWindow;
import org.tolchain.workspace.Event;
import org.tolchain.workspace.Workspace;

/** New, open and save, and the question before changes would be lost. */
final class FileActions {
    private final Workspace workspace;
    private final Dialogs dialogs;

    FileActions(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
    }

    void create(Unit unit) {
        Document empty = Document.empty(unit);
        if (mayLeave()) {
            workspace.load(Opened.of(empty.with(empty.header().withTextHeight(unit == Unit.MM ? 2.5 : 0.1))), null);
        }
    }

    void sample(String name) {
        if (mayLeave()) {
            workspace.load(Opened.of(Samples.open(name)), null);
        }
    }

    void open() {
        dialogs.fileToOpen(workspace.file()).ifPresent(this::open);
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

    private void take(Opened opened, Path file) {
        if (mayLeave()) {
            workspace.load(opened, file);
            if (opened.isDxf()) {
                workspace.bus().post(Event.Request.SHOW_IMPORT);
            }
            Document document = opened.document();
            workspace.say(
                    !opened.isDxf()
                            ? ""
                            : "Read %d entities and %d dimensions, in %s."
                                    .formatted(
                                            document.count(Entity.class),
                                            document.count(Dimension.class),
                                            document.unit()));
        }
    }

    Optional<Path> askForTable() {
        return dialogs.tableToOpen(workspace.file());
    }

    Optional<Path> askForPdf() {
        return dialogs.fileToSave(workspace.file(), ".pdf");
    }

    void save() {
        workspace.saveTarget().ifPresentOrElse(this::save, this::saveAs);
    }

    void saveAs() {
        dialogs.fileToSave(workspace.file(), DocumentFiles.EXTENSION).ifPresent(this::save);
    }

    private void save(Path file) {
        workspace.save(file);
        workspace.say("Saved " + file);
    }

    /** False if the user would rather stay, or wanted to save and it did not happen. */
    boolean mayLeave() {
        if (!workspace.hasChanges()) {
            return true;
        }
        Dialogs.Answer answer = dialogs.askToSave();
        if (answer == Dialogs.Answer.SAVE) {
            workspace.attempt(this::save);
        }
        return answer == Dialogs.Answer.DISCARD || !workspace.hasChanges();
    }
}
