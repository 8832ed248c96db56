package org.tolchain.ui.controls;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.HBox;
import org.tolchain.notice.BadInput;
import org.tolchain.stats.Trial;
import org.tolchain.workspace.Workspace;

/** Runs a panel's slow work off the window's thread, and delivers only the latest answer. */
public final class Background {
    private final Workspace workspace;
    private final AtomicLong latest = new AtomicLong();
    private final PauseTransition moment = new PauseTransition(javafx.util.Duration.millis(400));
    private Consumer<Boolean> busy = shown -> {};
    private volatile long stopped;

    public Background(Workspace workspace) {
        this.workspace = workspace;
    }

    /** A spinner and a Stop button, which show once work has taken a moment. */
    public Node stopButton() {
        ProgressIndicator spinner = new ProgressIndicator();
        spinner.setPrefSize(20, 20);
        HBox box =
                Controls.whole(Controls.row(spinner, Controls.named("stop-work", Controls.button("Stop", this::stop))));
        Controls.show(box, false);
        busy = shown -> Controls.show(box, shown);
        return box;
    }

    public void stop() {
        stopped = latest.get();
    }

    public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<String> refused) {
        run(progress -> work.get(), done, refused);
    }

    /** For work that reports its progress, and so can be stopped. Newer work stops it too. */
    public <T> void run(Function<Trial.Progress, T> work, Consumer<T> done, Consumer<String> refused) {
        long mine = latest.incrementAndGet();
        moment.setOnFinished(event -> busy.accept(true));
        moment.playFromStart();
        workspace.background().execute(() -> {
            if (mine != latest.get()) {
                return;
            }
            Runnable delivery;
            try {
                T answer = work.apply(share -> mine == latest.get() && mine != stopped);
                delivery = () -> done.accept(answer);
            } catch (CancellationException e) {
                delivery = () -> refused.accept("it was stopped; any change starts it again");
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
                    moment.stop();
                    busy.accept(false);
                    outcome.run();
                }
            });
        });
    }
}
