package org.tolchain.io.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import org.tolchain.drawing.plane.Point;
import org.tolchain.render.Surface;
import org.tolchain.size.Decimals;

/** Gathers the elements of an SVG picture. */
public final class SvgSurface implements Surface {
    private final StringBuilder svg = new StringBuilder();

    /** The page is measured in points. */
    public SvgSurface(double width, double height) {
        svg.append(" width=\"%1$spt\" height=\"%2$spt\" viewBox=\"0 0 %1$s %2$s\""
                        .formatted(number(width), number(height)))
                .append(
                        " font-family=\"Liberation Sans, Arial, sans-serif\" stroke-linejoin=\"round\" stroke-linecap=\"round\" xml:space=\"preserve\">\n");
    }

    /** Text as it may stand in an element or a quoted attribute of XML or HTML. */
    public static String escaped(String text) {
        return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public void stroke(List<List<Point>> lines, int colour, double width, List<Double> dashes) {
        svg.append("<path d=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%s\"%s/>\n"
                .formatted(
                        path(lines, ""),
                        colour,
                        number(width),
                        dashes.isEmpty()
                                ? ""
                                : dashes.stream()
                                        .map(SvgSurface::number)
                                        .collect(joining(" ", " stroke-dasharray=\"", "\""))));
    }

    @Override
    public void fill(List<List<Point>> loops, int colour) {
        svg.append("<path d=\"%s\" fill=\"#%06x\" fill-rule=\"evenodd\"/>\n".formatted(path(loops, "Z"), colour));
    }

    @Override
    public void text(String text, Point at, double size, double degrees, int colour) {

        svg.append("<text transform=\"translate(%s %s) rotate(%s)\" font-size=\"%s\" fill=\"#%06x\">%s</text>\n"
                .formatted(number(at.x()), number(at.y()), number(-degrees), number(size), colour, escaped(text)));
    }

    byte[] file() {
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"" + svg
                        + "</svg>\n")
                .getBytes(UTF_8);
    }

    /** To stand in an HTML page. */
    public String element(String description) {
        return "<svg role=\"img\" aria-label=\"" + escaped(description) + "\"" + svg + "</svg>";
    }

    private static String path(List<List<Point>> lines, String ending) {
        return lines.stream()
                .map(line -> line.stream()
                        .map(point -> number(point.x()) + " " + number(point.y()))
                        .collect(joining(" ", "M", ending)))
                .collect(joining());
    }

    private static String number(double value) {
        return Decimals.upTo(value, 3);
    }
}
