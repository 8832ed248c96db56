package org.tolchain.report.content;

import java.util.List;
import java.util.function.Consumer;
import org.tolchain.drawing.Layer;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.plane.Box;
import org.tolchain.render.Figure;
import org.tolchain.render.Ink;
import org.tolchain.render.Painter;
import org.tolchain.render.Sketch;
import org.tolchain.render.Surface;
import org.tolchain.render.Viewport;

/**
 * A picture, measured in points.
 *
 * @param description for those who cannot see it
 */
public record Art(double width, double height, String description, Consumer<Surface> painting) {
    public static final double FULL_WIDTH = 500;
    private static final double THIN = 0.45;

    /** As large as fits, and no taller than it then needs. */
    static Art of(List<Figure> figures, double width, double tallest, String description) {
        Box box = figures.stream().map(Figure::box).reduce(Box.EMPTY, Box::union);
        Viewport fitted = Viewport.fitting(box, width, tallest, 2);
        Viewport view = fitted.resized(
                Math.min(width, box.width() * fitted.scale() + 4),
                Math.min(tallest, box.height() * fitted.scale() + 4));
        return new Art(
                view.width(),
                view.height(),
                description,
                surface -> figures.forEach(new Painter(surface, view, false, THIN)::paint));
    }

    static Art of(Sketch sketch, double width, double tallest, String description) {
        return of(
                List.of(Figure.of(new Ref(Layer.class, Layer.CHAIN), sketch, Ink.OUTLINE, null)),
                width,
                tallest,
                description);
    }
}
