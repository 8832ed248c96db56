package org.tolchain.render;

import static java.util.Comparator.comparingDouble;

import java.awt.BasicStroke;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.tolchain.chain.SweptStack;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Interval;
import org.tolchain.stack.Result;

/** A stack over its sweep: the value with its limits, and beside that how far the range lies from the nominal. */
public record SweepChart(SweptStack sweep, boolean fromNominal) {
    /** The nominal, the lower end and the upper end of the range. Positions with no result are passed over. */
    public List<List<Point>> curves() {
        return Stream.<ToDoubleFunction<Result>>of(
                        result -> result.stack().nominal(),
                        result -> result.leading().limits().lower(),
                        result -> result.leading().limits().upper())
                .map(figure -> sweep.positions().stream()
                        .flatMap(position -> position.outcome().found().stream()
                                .map(result -> new Point(
                                        position.at(),
                                        figure.applyAsDouble(result)
                                                - (fromNominal ? result.stack().nominal() : 0))))
                        .sorted(comparingDouble(Point::x))
                        .toList())
                .toList();
    }

    /** The stack's own, which only the chart of values shows. */
    public List<Double> limits() {
        return sweep.worst().flatMap(worst -> worst.outcome().found()).filter(result -> !fromNominal).stream()
                .flatMap(result -> Stream.of(
                        result.stack().requirement().lower(),
                        result.stack().requirement().upper()))
                .filter(Double::isFinite)
                .toList();
    }

    public Interval span() {
        DoubleSummaryStatistics all = DoubleStream.concat(
                        curves().stream().flatMap(List::stream).mapToDouble(Point::y),
                        limits().stream().mapToDouble(limit -> limit))
                .summaryStatistics();
        return all.getCount() == 0
                ? new Interval(0, 1)
                : Interval.around((all.getMin() + all.getMax()) / 2, 0.56 * (all.getMax() - all.getMin()) + 1e-9);
    }

    public String across() {
        return sweep.dimension().label() + (sweep.dimension().size().degree().isEmpty() ? "" : ", °");
    }

    public JFreeChart chart(String unit, boolean dark) {
        XyChart chart = new XyChart(across(), fromNominal ? "from nominal" : unit, dark);
        List<List<Point>> curves = curves();
        IntStream.of(1, 2, 0).forEach(i -> chart.line(curves.get(i).stream(), i > 0));
        limits().forEach(limit ->
                chart.plot.addRangeMarker(new ValueMarker(limit, chart.colour(Ink.FAULT), new BasicStroke(1.2f))));
        sweep.worst()
                .ifPresent(worst -> chart.plot.addDomainMarker(new ValueMarker(
                        worst.at(),
                        chart.colour(Ink.CLOSING),
                        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0))));
        chart.plot.getRangeAxis().setRange(span().lower(), span().upper());
        return chart.finish();
    }
}
