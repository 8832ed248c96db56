package org.tolchain.render;

import java.util.List;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;

/** The GD&amp;T symbols as paths, since common fonts lack half of them. Each is about the origin, for text of height 1. */
public final class Symbols {
    private Symbols() {}

    public static Sketch of(Characteristic characteristic) {
        Sketch symbol = new Sketch(1);
        switch (characteristic) {
            case STRAIGHTNESS -> path(symbol, -0.7, 0, 0.7, 0);
            case FLATNESS -> path(symbol, -0.75, -0.4, 0.3, -0.4, 0.75, 0.4, -0.3, 0.4, -0.75, -0.4);
            case CIRCULARITY -> ring(symbol, 0.6);
            case CYLINDRICITY -> {
                ring(symbol, 0.4);
                path(symbol, -0.81, -0.6, -0.12, 0.6);
                path(symbol, 0.12, -0.6, 0.81, 0.6);
            }
            case LINE_PROFILE -> arch(symbol);
            case SURFACE_PROFILE -> {
                arch(symbol);
                path(symbol, -0.7, -0.35, 0.7, -0.35);
            }
            case ANGULARITY -> path(symbol, 0.7, 0.45, -0.7, -0.45, 0.7, -0.45);
            case PERPENDICULARITY -> {
                path(symbol, -0.7, -0.6, 0.7, -0.6);
                path(symbol, 0, -0.6, 0, 0.6);
            }
            case PARALLELISM -> {
                path(symbol, -0.6, -0.6, 0.09, 0.6);
                path(symbol, -0.09, -0.6, 0.6, 0.6);
            }
            case POSITION -> {
                ring(symbol, 0.45);
                path(symbol, -0.72, 0, 0.72, 0);
                path(symbol, 0, -0.72, 0, 0.72);
            }
            case CONCENTRICITY -> {
                ring(symbol, 0.65);
                ring(symbol, 0.38);
            }
            case SYMMETRY -> {
                path(symbol, -0.4, 0.33, 0.4, 0.33);
                path(symbol, -0.75, 0, 0.75, 0);
                path(symbol, -0.4, -0.33, 0.4, -0.33);
            }
            case CIRCULAR_RUNOUT -> runout(symbol, -0.4);
            case TOTAL_RUNOUT -> {
                runout(symbol, -0.75);
                runout(symbol, -0.05);
                path(symbol, -0.75, -0.65, -0.05, -0.65);
            }
        }
        return symbol;
    }

    /** A letter in a circle. */
    static Sketch modifier(String letter) {
        Sketch symbol = new Sketch(1);
        ring(symbol, 0.72);
        symbol.text(letter, -Typeface.width(letter, 0.72) / 2, -0.36, 0.72);
        return symbol;
    }

    private static void ring(Sketch symbol, double radius) {
        symbol.curve(Curve.Arc.circle(Point.ORIGIN, radius));
    }

    private static void arch(Sketch symbol) {
        symbol.curve(new Curve.Arc(new Point(0, -0.35), 0.7, 0, 180));
    }

    private static void runout(Sketch symbol, double x) {
        path(symbol, x, -0.65, x + 0.55, 0.25);
        symbol.solid(List.of(new Point(x + 0.8, 0.65), new Point(x + 0.3, 0.2), new Point(x + 0.63, 0)));
    }

    private static void path(Sketch symbol, double... xy) {
        symbol.line(Point.path(xy).toArray(Point[]::new));
    }
}
