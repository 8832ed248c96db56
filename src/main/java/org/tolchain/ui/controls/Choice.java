package org.tolchain.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down that tells only of what the user chose, not of what it was told to show. */
public final class Choice<T> extends ComboBox<T> {
    private boolean showing;

    public Choice(Function<T, String> label, Consumer<T> chosen) {
        setMaxWidth(Double.MAX_VALUE);
        setVisibleRowCount(14);
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : label.apply(item);
            }

            @Override
            public @Nullable T fromString(String text) {
                return getItems().stream()
                        .filter(item -> label.apply(item).equals(text))
                        .findFirst()
                        .orElse(null);
            }
        });
        valueProperty().addListener((property, old, now) -> {
            // Later, since a list cannot be changed while it is telling of a selection.
            if (!showing && now != null) {
                Platform.runLater(() -> chosen.accept(now));
            }
        });
    }

    public void show(List<T> items, @Nullable T value) {
        showing = true;
        if (!items.equals(getItems())) {
            getItems().setAll(items);
        }
        setValue(value);
        showing = false;
    }
}
