package org.tolchain.ui;

import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.tolchain.ui.controls.Placing;
import org.tolchain.workspace.Preferences;

/** The window's frame, at its remembered size, shown while the panels load. It has no control, so it needs no style sheet. */
final class Backdrop {
    private static final double LEAST_WIDTH = 800;
    private static final double LEAST_HEIGHT = 500;

    private Backdrop() {}

    /** The panels are built once the frame is on the screen. */
    static void show(Stage stage, Preferences preferences, Runnable building) {
        javafx.scene.text.Text words = new javafx.scene.text.Text("Tolchain is starting…");
        words.setFill(Color.GRAY);
        Scene scene = Placing.scene(
                stage,
                new StackPane(words),
                Math.max(LEAST_WIDTH, preferences.number("width", 1600)),
                Math.max(LEAST_HEIGHT, preferences.number("height", 1000)));
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        scene.setFill(Color.gray(preferences.number("dark", 0) == 1 ? 0.08 : 1));

        stage.setTitle("Tolchain");
        stage.show();
        new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                if (++frames == 2) {
                    stop();
                    Platform.runLater(building);
                }
            }
        }.start();
    }
}
