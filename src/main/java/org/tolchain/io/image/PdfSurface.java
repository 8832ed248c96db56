package org.tolchain.io.image;

import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.util.Matrix;
import org.tolchain.drawing.plane.Point;
import org.tolchain.render.Surface;
import org.tolchain.render.Typeface;

/** Draws vectors and real text on a PDF page, whose y points up. */
record PdfSurface(PDPageContentStream page, PDFont font, double height) implements Surface {
    private static final int ROUND = 1;

    private interface Drawing {
        void run() throws IOException;
    }

    @Override
    public void stroke(List<List<Point>> lines, int colour, double width, List<Double> dashes) {
        draw(!lines.isEmpty(), () -> {
            page.setStrokingColor(new Color(colour));
            page.setLineWidth((float) width);
            page.setLineCapStyle(ROUND);
            page.setLineJoinStyle(ROUND);
            page.setLineDashPattern(ImageSurface.floats(dashes), 0);
            trace(lines);
            page.stroke();
        });
    }

    @Override
    public void fill(List<List<Point>> loops, int colour) {
        draw(!loops.isEmpty(), () -> {
            page.setNonStrokingColor(new Color(colour));
            trace(loops);
            page.fillEvenOdd();
        });
    }

    @Override
    public void text(String text, Point at, double size, double degrees, int colour) {
        draw(!text.isEmpty(), () -> {
            page.setNonStrokingColor(new Color(colour));
            page.beginText();
            page.setFont(font, (float) size);
            page.setTextMatrix(
                    Matrix.getRotateInstance(Math.toRadians(degrees), (float) at.x(), (float) (height - at.y())));
            page.showText(Typeface.printable(text));
            page.endText();
        });
    }

    private void trace(List<List<Point>> lines) throws IOException {
        for (List<Point> line : lines) {
            page.moveTo((float) line.get(0).x(), (float) (height - line.get(0).y()));
            for (Point point : line.subList(1, line.size())) {
                page.lineTo((float) point.x(), (float) (height - point.y()));
            }
        }
    }

    private static void draw(boolean anything, Drawing drawing) {
        try {
            if (anything) {
                drawing.run();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
