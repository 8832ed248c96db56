package org.tolchain.workspace;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Background threads, which never keep the program from ending. */
public final class Threads {
    private Threads() {}

    /** Runs one task at a time. */
    public static Executor single(String name) {
        return Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }
}
