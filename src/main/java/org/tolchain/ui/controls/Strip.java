package org.tolchain.ui.controls;

import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** A line across the window, for something that waits on the user without stopping their work. */
public final class Strip extends HBox {
    private final Label text = Controls.growing(Controls.paragraph(""));

    public Strip(String id, String tone) {
        super(6);
        setId(id);
        text.setId(id + "-text");
        text.setPrefWidth(100);
        Controls.tone(text, tone);
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().addAll("strip", tone + "-strip");
        getChildren().add(text);
        say("");
    }

    /** An empty text takes the strip away. */
    public void say(String sentence) {
        text.setText(sentence);
        Controls.show(this, !sentence.isEmpty());
    }

    public Button offer(String id, String label, Runnable action) {
        Button button = Controls.named(id, Controls.button(label, action));
        getChildren().add(button);
        return button;
    }
}
