package org.tolchain.render;

import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Point;

/**
 * Which part of the drawing a surface shows.
 *
 * @param scale the surface's units to one of the drawing's
 */
public record Viewport(Point centre, double scale, double width, double height) {
    public static Viewport fitting(Box box, double width, double height, double margin) {
        double least = Math.max(1e-6, 1e-3 * box.diagonal());
        double scale = Math.min(
                Math.max(1, width - 2 * margin) / Math.max(least, box.width()),
                Math.max(1, height - 2 * margin) / Math.max(least, box.height()));
        return new Viewport(box.centre(), scale, width, height);
    }

    public Point toSurface(Point point) {
        return new Point(width / 2 + (point.x() - centre.x()) * scale, height / 2 - (point.y() - centre.y()) * scale);
    }

    public Point toDrawing(Point point) {
        return centre.plus((point.x() - width / 2) / scale, (height / 2 - point.y()) / scale);
    }

    public Box visible() {
        return Box.of(toDrawing(Point.ORIGIN), toDrawing(new Point(width, height)));
    }

    /** Keeps the drawing still under a point of the surface. */
    public Viewport zoomed(Point about, double factor) {
        double next = Math.max(1e-6, Math.min(1e7, scale * factor));
        return new Viewport(toDrawing(about).toward(centre, scale / next), next, width, height);
    }

    public Viewport panned(Point by) {
        return new Viewport(centre.plus(-by.x() / scale, by.y() / scale), scale, width, height);
    }

    public Viewport resized(double otherWidth, double otherHeight) {
        return new Viewport(centre, scale, otherWidth, otherHeight);
    }
}
