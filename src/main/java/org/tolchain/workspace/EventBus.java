package org.tolchain.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Delivers events on the window's thread, each to all its listeners before the next. */
public final class EventBus {
    private final List<Consumer<Event>> listeners = new CopyOnWriteArrayList<>();
    private final Deque<Event> waiting = new ArrayDeque<>();
    private boolean delivering;

    /** Returns what ends the listening. */
    public <E extends Event> Runnable on(Class<E> type, Consumer<E> listener) {
        Consumer<Event> filtered = event -> {
            if (type.isInstance(event)) {
                listener.accept(type.cast(event));
            }
        };
        listeners.add(filtered);
        return () -> listeners.remove(filtered);
    }

    public void on(Event.Request request, Runnable listener) {
        on(Event.Request.class, asked -> {
            if (asked == request) {
                listener.run();
            }
        });
    }

    /** A listener's fault goes to the thread's handler, and keeps neither the other panels nor autosave from hearing. */
    public void post(Event event) {
        waiting.add(event);
        if (delivering) {
            return;
        }
        delivering = true;
        try {
            while (!waiting.isEmpty()) {
                Event next = waiting.remove();
                listeners.forEach(listener -> deliver(next, listener));
            }
        } finally {
            delivering = false;
        }
    }

    private static void deliver(Event event, Consumer<Event> listener) {
        try {
            listener.accept(event);
        } catch (RuntimeException e) {
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
        }
    }
}
