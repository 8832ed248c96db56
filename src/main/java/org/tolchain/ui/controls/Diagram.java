package org.tolchain.ui.controls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import org.tolchain.drawing.plane.Point;
import org.tolchain.render.Ink;
import org.tolchain.render.Typeface;
import org.tolchain.size.Interval;
import org.tolchain.stats.Distribution;

/** A small drawing that fills the width it is given. Its x is a value on a scale, and its y is in pixels. */
public final class Diagram extends Region {
    private static final double MARGIN = 4;

    private final Canvas canvas = new Canvas();
    private Interval scale = new Interval(0, 1);
    private Consumer<Diagram> drawing = diagram -> {};

    public Diagram(double width, double height) {
        setPrefSize(width, height);
        setMinSize(20, height);
        setMaxHeight(height);
        getChildren().add(canvas);
        canvas.setManaged(false);
    }

    public void draw(Interval span, Consumer<Diagram> content) {
        scale = span.width() > 0 ? span : Interval.around(span.middle(), 1);
        drawing = content;
        layoutChildren();
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(Math.max(getWidth(), 1));
        canvas.setHeight(getPrefHeight());
        graphics().clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        drawing.accept(this);
    }

    public void bar(Interval over, double top, double height, Ink ink, double opacity) {
        graphics().setFill(Theme.colour(ink).deriveColor(0, 1, 1, opacity));
        graphics().fillRoundRect(x(over.lower()), top, Math.max(1.5, x(over.upper()) - x(over.lower())), height, 3, 3);
    }

    public void mark(double value, Ink ink) {
        if (value >= scale.lower() && value <= scale.upper()) {
            graphics().setFill(Theme.colour(ink));
            graphics().fillRect(Math.rint(x(value)) - 0.75, 0, 1.5, getPrefHeight());
        }
    }

    /** A distribution standing on a baseline, scaled to the height. */
    public void hill(Distribution distribution, Interval over, double baseline, double height, Ink ink) {
        int steps = 48;
        double step = over.width() / steps;
        double[] shares = IntStream.range(0, steps)
                .mapToDouble(i -> distribution.between(over.lower() + i * step, over.lower() + (i + 1) * step))
                .toArray();
        double peak = Math.max(1e-12, Arrays.stream(shares).max().orElse(0));
        List<Point> outline =
                new ArrayList<>(List.of(new Point(x(over.upper()), baseline), new Point(x(over.lower()), baseline)));
        IntStream.range(0, steps)
                .forEach(i -> outline.add(
                        new Point(x(over.lower() + (i + 0.5) * step), baseline - height * shares[i] / peak)));
        new FxSurface(graphics()).fill(List.of(outline), ink.on(Theme.isDark()));
    }

    /** Centred on the value, but kept inside the diagram. */
    public void text(String text, double value, double baseline, Ink ink) {
        double width = Typeface.width(text, 10.5 * Typeface.CAP_HEIGHT);
        new FxSurface(graphics())
                .text(
                        text,
                        new Point(Math.max(0, Math.min(canvas.getWidth() - width, x(value) - width / 2)), baseline),
                        10.5,
                        0,
                        ink.on(Theme.isDark()));
    }

    private double x(double value) {
        return MARGIN
                + Math.max(-0.1, Math.min(1.1, (value - scale.lower()) / scale.width()))
                        * (canvas.getWidth() - 2 * MARGIN);
    }

    private GraphicsContext graphics() {
        return canvas.getGraphicsContext2D();
    }
}
