package org.tolchain.ui.parts;

import java.util.List;
import javafx.scene.control.ListCell;
import org.jspecify.annotations.Nullable;
import org.tolchain.render.Ink;
import org.tolchain.size.Interval;
import org.tolchain.stats.Convolution;
import org.tolchain.stats.Shape;

/** Chooses a type of shape from a list of thumbnails. */
public final class ShapePicker {
    private static final Interval BAND = new Interval(-1, 1);

    private ShapePicker() {}

    /** The usual shapes, with the one in use standing for its type. */
    public static List<Shape> shapes(Shape inUse) {
        return Shape.usual().stream()
                .map(shape -> shape.getClass() == inUse.getClass()
                                || (inUse instanceof Shape.Measured && shape instanceof Shape.Normal)
                        ? inUse
                        : shape)
                .toList();
    }

    public static Choice<Shape> withThumbnails(Choice<Shape> choice) {
        choice.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Shape shape, boolean empty) {
                super.updateItem(shape, empty);
                setText(shape == null ? null : shape.label());
                setGraphic(shape == null ? null : thumbnail(shape));
            }
        });
        choice.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Shape shape, boolean empty) {
                super.updateItem(shape, empty);
                setText(shape == null ? null : shape.label());
            }
        });
        return choice;
    }

    private static Diagram thumbnail(Shape shape) {
        Diagram thumbnail = new Diagram(52, 20);
        Interval span = Interval.around(0, 1.25);
        thumbnail.draw(
                span,
                diagram -> diagram.hill(
                        Convolution.of(List.of((shape instanceof Shape.Measured ? Shape.standard() : shape).on(BAND))),
                        span,
                        19,
                        17,
                        Ink.ADDS));
        return thumbnail;
    }
}
