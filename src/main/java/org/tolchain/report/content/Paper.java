package org.tolchain.report.content;

/** Upright, in points. */
public enum Paper {
    A4(595.276, 841.89),
    LETTER(612, 792);

    public final double width;
    public final double height;

    Paper(double width, double height) {
        this.width = width;
        this.height = height;
    }
}
