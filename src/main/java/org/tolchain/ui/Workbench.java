package org.tolchain.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.tolchain.notice.BadInput;
import org.tolchain.process.UserData;
import org.tolchain.workspace.Event;
import org.tolchain.workspace.Preferences;
import org.tolchain.workspace.Workspace;

/** Starts JavaFX and opens the window. */
public final class Workbench extends Application {
    /** Held, since a logger that nothing refers to forgets its level. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    /** Returns when the window is closed. */
    public static void open(Optional<Path> file) {
        // JavaFX warns that it was loaded from a class path, which a user can do nothing about.
        JAVAFX.setLevel(Level.SEVERE);
        try {
            launch(Workbench.class, file.map(Path::toString).stream().toArray(String[]::new));
        } catch (UnsupportedOperationException e) {
            throw new BadInput("the window cannot open (" + e.getMessage()
                    + "); the other commands need no display: see \"tolchain --help\"");
        }
    }

    @Override
    public void start(Stage stage) {
        Executor background = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, "analysis");
            thread.setDaemon(true);
            return thread;
        });
        Workspace workspace = new Workspace(Platform::runLater, background, UserData.folder());
        Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> {
            Logger.getLogger("org.tolchain").log(Level.SEVERE, "Unexpected fault", fault);
            workspace
                    .bus()
                    .post(new Event.Said(
                            "Tolchain met a fault of its own (" + fault + "). The document is unharmed; save it.",
                            true));
        });
        new MainWindow(stage, workspace, new Preferences(UserData.folder()), new Dialogs(stage))
                .show(getParameters().getRaw().stream().findFirst().map(Path::of));
    }
}
