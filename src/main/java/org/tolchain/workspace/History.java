package org.tolchain.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Document;

/** Undo, as a list of documents. They share their unchanged parts, so every step is kept. */
final class History {
    private record Step(
            String label, Document document, @Nullable Object gesture) {}

    private final List<Step> steps = new ArrayList<>();
    private int current;

    History(Document first) {
        steps.add(new Step("", first, null));
    }

    Document document() {
        return steps.get(current).document();
    }

    /** Edits of one gesture, such as a slider's drag, make one step. */
    void add(String label, Document document, @Nullable Object gesture) {
        boolean continues = gesture != null
                && current == steps.size() - 1
                && gesture.equals(steps.get(current).gesture());
        steps.subList(continues ? current : current + 1, steps.size()).clear();
        steps.add(new Step(label, document, gesture));
        current = steps.size() - 1;
    }

    Optional<String> undoLabel() {
        return current > 0 ? Optional.of(steps.get(current).label()) : Optional.empty();
    }

    Optional<String> redoLabel() {
        return current + 1 < steps.size() ? Optional.of(steps.get(current + 1).label()) : Optional.empty();
    }

    void undo() {
        current = Math.max(0, current - 1);
    }

    void redo() {
        current = Math.min(steps.size() - 1, current + 1);
    }
}
