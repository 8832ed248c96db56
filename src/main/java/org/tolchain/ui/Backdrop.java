package org.tolchain.ui;

import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.tolchain.workspace.Preferences;

/** The window's frame, at its remembered size, shown while the panels load. It has no control, so it needs no style sheet. */
final class Backdrop {
    private Backdrop() {}

    /** The panels are built once the frame is on the screen. */
    static void show(Stage stage, Preferences preferences, Runnable building) {
        javafx.scene.text.Text words = new javafx.scene.text.Text("Tolchain is starting…");
        words.setFill(Color.GRAY);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                new StackPane(words),
                Math.min(screen.getWidth(), Math.max(800, preferences.number("width", 1600))),
                Math.min(screen.getHeight(), Math.max(500, preferences.number("height", 1000))));
        scene.setFill(Color.gray(preferences.number("dark", 0) == 1 ? 0.08 : 1));
        stage.setScene(scene);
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
