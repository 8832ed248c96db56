package org.tolchain.render;

import java.util.List;
import org.tolchain.drawing.plane.Point;

/** Something to draw on: the screen, an image or a page. Its y points down, and colours are 0xRRGGBB. */
public interface Surface {
    /** Dashes are lengths on and off; none for a whole line. */
    void stroke(List<List<Point>> lines, int colour, double width, List<Double> dashes);

    /** Fills what is inside an odd number of the loops. */
    void fill(List<List<Point>> loops, int colour);

    /** In {@link Typeface}, from the left end of the baseline, turned anticlockwise. */
    void text(String text, Point at, double size, double degrees, int colour);
}
