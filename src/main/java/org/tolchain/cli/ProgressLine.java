package org.tolchain.cli;

import java.io.PrintWriter;
import java.time.Duration;
import org.tolchain.stats.Trial;

/** Reports a long simulation on standard error, every few seconds. */
final class ProgressLine implements Trial.Progress {
    private static final long PAUSE = Duration.ofSeconds(3).toNanos();

    private final PrintWriter err;
    private volatile long last = System.nanoTime();

    ProgressLine(PrintWriter err) {
        this.err = err;
    }

    @Override
    public boolean reached(double share) {
        if (System.nanoTime() - last > PAUSE) {
            last = System.nanoTime();
            err.println("simulating: " + Math.round(100 * share) + " %");
            err.flush();
        }
        return true;
    }
}
