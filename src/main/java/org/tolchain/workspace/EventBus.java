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

    public <E extends Event> void on(Class<E> type, Consumer<E> listener) {
        listeners.add(event -> {
            if (type.isInstance(event)) {
                listener.accept(type.cast(event));
            }
        });
    }

    public void on(Event.Request request, Runnable listener) {
        on(Event.Request.class, asked -> {
            if (asked == request) {
                listener.run();
            }
        });
    }

    public void post(Event event) {
        waiting.add(event);
        if (delivering) {
            return;
        }
        delivering = true;
        try {
            while (!waiting.isEmpty()) {
                Event next = waiting.remove();
                listeners.forEach(listener -> listener.accept(next));
            }
        } finally {
            delivering = false;
        }
    }
}
