package org.tolchain.render;

import java.awt.BasicStroke;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.xy.XYStepAreaRenderer;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.stats.Joint;
import org.tolchain.stats.Sample;
import org.tolchain.stats.fit.Fits;
import org.tolchain.stats.fit.Fitted;

/** Measured values as a histogram, a probability plot and a scatter plot. The chosen fit is blue, the others grey. */
public final class FitCharts {
    private static final int MOST_DOTS = 600;

    private FitCharts() {}

    public static JFreeChart histogram(Fits fits, Fitted chosen, boolean dark) {
        XyChart chart = new XyChart("size", "", dark);
        Sample sample = fits.sample();
        Interval span =
                Interval.around(sample.range().middle(), 0.65 * sample.range().width());
        for (Fitted fit : Stream.concat(
                        Stream.of(chosen), fits.ranked().stream().filter(other -> !other.equals(chosen)))
                .toList()) {
            double step = span.width() / 120;
            chart.line(
                    IntStream.range(0, 120)
                            .mapToDouble(i -> span.lower() + i * step)
                            .mapToObj(x ->
                                    new Point(x + step / 2, fit.distribution().between(x, x + step) / step)),
                    fit.equals(chosen));
        }
        int bins = (int) Math.max(5, Math.min(Math.min(40, Math.sqrt(sample.size())), (double)
                sample.values().stream().distinct().limit(40).count()));
        double width = sample.range().width() / (bins - 1);
        XYStepAreaRenderer bars = new XYStepAreaRenderer();
        bars.setSeriesPaint(0, chart.colour(Ink.GRID));
        chart.add(
                IntStream.rangeClosed(0, bins)
                        .mapToDouble(i -> sample.range().lower() + (i - 0.5) * width)
                        .mapToObj(x -> new Point(
                                x, (sample.countUpTo(x + width) - sample.countUpTo(x)) / width / sample.size())),
                bars);
        DoubleStream.of(fits.lower(), fits.upper())
                .filter(Double::isFinite)
                .forEach(limit -> chart.plot.addDomainMarker(
                        new ValueMarker(limit, chart.colour(Ink.FAULT), new BasicStroke(1.3f))));
        return chart.finish();
    }

    /** Each value against where the fit would put it; a good fit lies on the diagonal. */
    public static JFreeChart probability(Fits fits, Fitted chosen, boolean dark) {
        XyChart chart = new XyChart("by the " + chosen.shape().type() + " fit", "measured", dark);
        Sample sample = fits.sample();
        int dots = Math.min(MOST_DOTS, sample.size());
        chart.dots(IntStream.range(0, dots)
                .map(i -> (int) ((long) i * (sample.size() - 1) / (dots - 1)))
                .mapToObj(rank ->
                        new Point(chosen.distribution().lowerLimit((rank + 0.5) / sample.size()), sample.value(rank))));
        chart.line(Stream.of(sample.range().lower(), sample.range().upper()).map(x -> new Point(x, x)), false);
        return chart.finish();
    }

    public static JFreeChart scatter(Joint joint, int across, int up, List<String> names, boolean dark) {
        XyChart chart = new XyChart(
                names.get(across) + ", correlation " + Decimals.fixed(joint.correlation(across, up), 2),
                names.get(up),
                dark);
        int stride = 1 + joint.rows().size() / MOST_DOTS;
        chart.dots(IntStream.range(0, joint.rows().size())
                .filter(i -> i % stride == 0)
                .mapToObj(joint.rows()::get)
                .map(row -> new Point(row.get(across), row.get(up))));
        return chart.finish();
    }
}
