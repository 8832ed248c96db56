package org.tolchain.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.tolchain.drawing.plane.Point;

/** A plain chart of lines and dots in the drawing's inks. */
final class XyChart {
    private static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, DistributionChart.TEXT_SIZE);

    final XYPlot plot = new XYPlot();
    private final boolean dark;

    XyChart(String across, String up, boolean dark) {
        this.dark = dark;
        plot.setDomainAxis(axis(across));
        plot.setRangeAxis(axis(up));
        plot.getRangeAxis().setVisible(!up.isEmpty());
    }

    private NumberAxis axis(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(false);
        axis.setNumberFormatOverride(new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        axis.setLabelFont(SMALL);
        axis.setTickLabelFont(SMALL);
        axis.setLabelPaint(colour(Ink.NOTE));
        axis.setTickLabelPaint(colour(Ink.NOTE));
        return axis;
    }

    void line(Stream<Point> points, boolean chosen) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setSeriesPaint(0, colour(chosen ? Ink.ADDS : Ink.FAINT));
        renderer.setSeriesStroke(0, new BasicStroke(chosen ? 2.2f : 0.8f));
        add(points, renderer);
    }

    void dots(Stream<Point> points) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesPaint(0, colour(Ink.ADDS));
        renderer.setSeriesShape(0, new Ellipse2D.Double(-1.5, -1.5, 3, 3));
        add(points, renderer);
    }

    void add(Stream<Point> points, XYItemRenderer renderer) {
        XYSeries series = new XYSeries("");
        points.forEach(point -> series.add(point.x(), point.y(), false));
        int index = plot.getDataset(0) == null ? 0 : plot.getDatasetCount();
        plot.setDataset(index, new XYSeriesCollection(series));
        plot.setRenderer(index, renderer);
    }

    JFreeChart finish() {
        plot.setBackgroundPaint(colour(Ink.PAPER));
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        JFreeChart chart = new JFreeChart(null, SMALL, plot, false);
        chart.setBackgroundPaint(colour(Ink.PAPER));
        return chart;
    }

    Color colour(Ink ink) {
        return new Color(ink.on(dark));
    }
}
