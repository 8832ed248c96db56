package org.tolchain.ui.controls;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.tolchain.notice.BadInput;
import org.tolchain.workspace.Workspace;

/** Runs a panel's slow work off the window's thread, and delivers only the latest answer. */
public final class Background {
    private final Workspace workspace;
    private final AtomicLong latest = new AtomicLong();

    public Background(Workspace workspace) {
        this.workspace = workspace;
    }

    public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<String> refused) {
        long mine = latest.incrementAndGet();
        workspace.background().execute(() -> {
            if (mine != latest.get()) {
                return;
            }
            Runnable delivery;
            try {
                T answer = work.get();
                delivery = () -> done.accept(answer);
            } catch (CancellationException e) {
                return;
            } catch (BadInput e) {
                delivery = () -> refused.accept(e.getMessage());
            } catch (RuntimeException | OutOfMemoryError e) {
                delivery = () -> {
                    refused.accept("This could not be worked out.");
                    throw e;
                };
            }
            Runnable outcome = delivery;
            Platform.runLater(() -> {
                if (mine == latest.get()) {
                    outcome.run();
                }
            });
        });
    }
}
