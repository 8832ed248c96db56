package org.tolchain.ui.controls;

import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Puts a window in the middle of its owner's screen, with all of it in view. */
public final class Placing {
    private Placing() {}

    /** Gives the stage a scene of this size, or of as much as there is room for. */
    public static Scene scene(Stage stage, Parent root, double width, double height) {
        Rectangle2D screen = screenOf(stage.getOwner() == null ? stage : stage.getOwner());
        Scene scene = new Scene(root, Math.min(width, screen.getWidth()), Math.min(height, screen.getHeight()));
        stage.setScene(scene);
        centre(stage, screen, scene.getWidth(), scene.getHeight());
        // The system adds its title bar later, which would push the last row of the window off a small screen.
        stage.heightProperty().addListener(new ChangeListener<>() {
            @Override
            public void changed(ObservableValue<? extends Number> property, Number was, Number is) {
                if (is.doubleValue() > scene.getHeight()) {
                    property.removeListener(this);
                    Platform.runLater(() -> trim(stage, screen));
                }
            }
        });
        return scene;
    }

    private static void trim(Stage stage, Rectangle2D screen) {
        if (!stage.isMaximized()) {
            stage.setWidth(Math.min(stage.getWidth(), screen.getWidth()));
            stage.setHeight(Math.min(stage.getHeight(), screen.getHeight()));
            centre(stage, screen, stage.getWidth(), stage.getHeight());
        }
    }

    private static void centre(Stage stage, Rectangle2D screen, double width, double height) {
        stage.setX(screen.getMinX() + Math.floor((screen.getWidth() - width) / 2));
        stage.setY(screen.getMinY() + Math.floor((screen.getHeight() - height) / 3));
    }

    private static Rectangle2D screenOf(Window window) {
        return Screen.getScreens().stream()
                .filter(screen -> screen.getBounds()
                        .contains(window.getX() + window.getWidth() / 2, window.getY() + window.getHeight() / 2))
                .findFirst()
                .orElseGet(Screen::getPrimary)
                .getVisualBounds();
    }
}
