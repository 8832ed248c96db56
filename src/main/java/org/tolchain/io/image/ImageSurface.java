package org.tolchain.io.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;
import org.tolchain.drawing.plane.Point;
import org.tolchain.render.Surface;
import org.tolchain.render.Typeface;

/** Draws with Java 2D. */
public record ImageSurface(Graphics2D graphics) implements Surface {
    public ImageSurface {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    @Override
    public void stroke(List<List<Point>> lines, int colour, double width, List<Double> dashes) {
        graphics.setColor(new Color(colour));
        graphics.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.isEmpty() ? null : floats(dashes),
                0));
        graphics.draw(path(lines));
    }

    @Override
    public void fill(List<List<Point>> loops, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(path(loops));
    }

    @Override
    public void text(String text, Point at, double size, double degrees, int colour) {
        AffineTransform place = AffineTransform.getTranslateInstance(at.x(), at.y());
        place.rotate(-Math.toRadians(degrees));
        place.scale(size, -size);
        graphics.setColor(new Color(colour));
        graphics.fill(place.createTransformedShape(Typeface.outline(text)));
    }

    static float[] floats(List<Double> values) {
        float[] floats = new float[values.size()];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = values.get(i).floatValue();
        }
        return floats;
    }

    private static Path2D path(List<List<Point>> lines) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Point> line : lines) {
            path.moveTo(line.get(0).x(), line.get(0).y());
            line.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        }
        return path;
    }
}
