package org.tolchain.ui;

import java.nio.file.Path;
import javafx.application.Platform;
import org.tolchain.io.text.FaultLog;
import org.tolchain.notice.BadInput;
import org.tolchain.workspace.Event;
import org.tolchain.workspace.Workspace;

/** What happens when Tolchain's own code fails, on any thread: a log, a message, and the document stays open. */
record Faults(Workspace workspace, Path userData) implements Thread.UncaughtExceptionHandler {
    @Override
    public void uncaughtException(Thread thread, Throwable fault) {
        Event event = fault instanceof BadInput refusal
                ? new Event.Said(refusal.getMessage(), true)
                : new Event.Failed(FaultLog.record(userData, fault) + " The document is unharmed.");
        Platform.runLater(() -> workspace.bus().post(event));
    }
}
