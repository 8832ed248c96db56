package org.tolchain.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Point;
import org.tolchain.render.DistributionChart;
import org.tolchain.render.Ink;
import org.tolchain.render.Letters;
import org.tolchain.render.Surface;
import org.tolchain.render.SweepChart;
import org.tolchain.render.Typeface;
import org.tolchain.rotor.Eccentricity;
import org.tolchain.rotor.RotorResult;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Numeral;
import org.tolchain.size.Unit;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Models;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Result;
import org.tolchain.stack.StackModel;

/** A report's charts, drawn on a {@link Surface} so that they stay vectors and need no font of the machine's. */
final class Charts {
    private static final double HEIGHT = 150;
    private static final double TEXT = 7.5;
    private static final double BAR_HEIGHT = 9;
    private static final int POINTS = 200;

    private Charts() {}

    /** Where values fall on the paper. */
    private record Axes(Surface surface, Interval across, double top, double left) {
        private static final double BASE = HEIGHT - 26;
        private static final double CEILING = 14;

        Point at(double x, double y) {
            return new Point(
                    left + (Art.FULL_WIDTH - left - 16) * (x - across.lower()) / across.width(),
                    BASE - (BASE - CEILING) * y / top);
        }

        List<Point> on(List<Point> points) {
            return points.stream().map(point -> at(point.x(), point.y())).toList();
        }

        void line(List<Point> points, Ink ink, double width, List<Double> dashes) {
            surface.stroke(List.of(on(points)), ink.on(false), width, dashes);
        }

        void area(List<Point> points, Ink ink, double strength) {
            List<Point> loop = new ArrayList<>(points);
            Collections.addAll(
                    loop,
                    new Point(points.get(points.size() - 1).x(), 0),
                    new Point(points.get(0).x(), 0));
            surface.fill(List.of(on(loop)), Ink.mix(Ink.PAPER.on(false), ink.on(false), strength));
        }

        /** The anchor is the share of the text that lies left of the point. */
        void label(String text, Point at, double anchor, Ink ink) {
            surface.text(
                    Letters.tidy(text),
                    at.plus(-anchor * Typeface.width(text, TEXT * Typeface.CAP_HEIGHT), 0),
                    TEXT,
                    0,
                    ink.on(false));
        }

        void limit(String word, double value) {
            if (value > across.lower() && value < across.upper()) {
                line(List.of(new Point(value, 0), new Point(value, top)), Ink.FAULT, 1, List.of());
                label(
                        word + Decimals.plain(value),
                        at(value, top).plus(0, -4),
                        value < across.middle() ? 0.2 : 0.8,
                        Ink.FAULT);
            }
        }

        void scale(String name) {
            line(List.of(new Point(across.lower(), 0), new Point(across.upper(), 0)), Ink.NOTE, 0.5, List.of());
            double step = Decimals.roundStep(across.width() / 9);
            int places = Numeral.of(step).places();
            for (double i = Math.ceil(across.lower() / step), last = Math.min(i + 10, across.upper() / step);
                    i <= last && i + 1 > i;
                    i++) {
                Point tick = at(i * step, 0);
                surface.stroke(List.of(List.of(tick, tick.plus(0, 3))), Ink.NOTE.on(false), 0.5, List.of());
                label(Decimals.fixed(i * step, places), tick.plus(0, 12), 0.5, Ink.NOTE);
            }
            label(name, at(across.middle(), 0).plus(0, 23), 0.5, Ink.NOTE);
        }
    }

    /** Empty if the stack does not vary. */
    static Optional<Block> distribution(Result result, String unit) {
        return result.truth()
                .map(Estimate::distribution)
                .filter(truth -> truth.sigma() > 0)
                .map(truth -> {
                    Requirement required = result.stack().requirement();
                    StackModel truest = Models.truest(result.stack());
                    Interval span = DistributionChart.span(result, truth, 4);
                    double bin = span.width() / (truest.simulates() ? POINTS / 3.0 : POINTS);
                    List<Point> curve = DistributionChart.density(truth, span, bin);
                    List<Point> bell = Optional.ofNullable(result.estimates().get("rss"))
                            .map(Estimate::distribution)
                            .map(rss -> DistributionChart.density(rss, span, bin))
                            .orElse(curve);
                    double peak = curve.stream().mapToDouble(Point::y).max().orElse(1);
                    double top = 1.05
                            * Math.min(
                                    3 * peak,
                                    Stream.concat(curve.stream(), bell.stream())
                                            .mapToDouble(Point::y)
                                            .max()
                                            .orElse(1));
                    return new Block.Illustration(
                            new Art(Art.FULL_WIDTH, HEIGHT, "The distribution of the stack", surface -> {
                                Axes axes = new Axes(surface, span, top, 16);
                                axes.area(curve, Ink.ADDS, 0.14);
                                Stream.of(
                                                new Interval(span.lower(), Math.min(required.lower(), span.upper())),
                                                new Interval(Math.max(required.upper(), span.lower()), span.upper()))
                                        .filter(outside -> outside.width() > 0)
                                        .forEach(outside -> axes.area(
                                                DistributionChart.density(truth, outside, bin), Ink.FAULT, 0.7));
                                axes.line(curve, Ink.ADDS, 1.2, List.of());
                                axes.line(bell, Ink.NOTE, 0.5, List.of(3.0, 3.0));
                                axes.limit("min ", required.lower());
                                axes.limit("max ", required.upper());
                                axes.scale(unit);
                            }),
                            "Solid: the builds, by the model " + truest.id()
                                    + (required.isSet() ? ", red where they leave the limits" : "")
                                    + ". Dashed: the bell curve that RSS assumes.");
                });
    }

    static Block sweep(SweepChart chart, String caption) {
        List<List<Point>> curves = chart.curves();
        Interval up = chart.span();
        Interval across = curves.get(0).stream()
                .map(point -> Interval.around(point.x(), 1e-6))
                .reduce(Interval::union)
                .orElse(new Interval(0, 1));
        DoubleFunction<List<Point>> level =
                y -> List.of(new Point(across.lower(), y - up.lower()), new Point(across.upper(), y - up.lower()));
        return new Block.Illustration(
                new Art(Art.FULL_WIDTH, HEIGHT, "The stack over its sweep", surface -> {
                    Axes axes = new Axes(surface, across, up.width(), 40);
                    double step = Decimals.roundStep(up.width() / 6);
                    for (double i = Math.ceil(up.lower() / step); i * step <= up.upper() && i + 1 > i; i++) {
                        axes.line(level.apply(i * step), Ink.GRID, 0.5, List.of());
                        axes.label(
                                Decimals.fixed(i * step, Numeral.of(step).places()),
                                axes.at(across.lower(), i * step - up.lower()).plus(-4, 2.5),
                                1,
                                Ink.NOTE);
                    }
                    chart.limits().forEach(limit -> axes.line(level.apply(limit), Ink.FAULT, 1, List.of()));
                    curves.stream()
                            .skip(1)
                            .filter(curve -> !curve.isEmpty())
                            .forEach(curve -> axes.line(
                                    curve.stream()
                                            .map(point -> point.plus(0, -up.lower()))
                                            .toList(),
                                    Ink.ADDS,
                                    1,
                                    List.of()));
                    chart.sweep()
                            .worst()
                            .ifPresent(worst -> axes.line(
                                    List.of(new Point(worst.at(), 0), new Point(worst.at(), up.width())),
                                    Ink.CLOSING,
                                    0.8,
                                    List.of(3.0, 3.0)));
                    axes.scale(chart.across());
                }),
                caption);
    }

    static Block eccentricity(RotorResult result, Unit unit) {
        Interval span = new Interval(0, 3.5 * result.direct().sigma());
        Function<Eccentricity, List<Point>> curve = build -> IntStream.rangeClosed(0, 100)
                .mapToObj(i -> new Point(span.upper() * i / 100, build.within(span.upper() * i / 100)))
                .toList();
        return new Block.Illustration(
                new Art(Art.FULL_WIDTH, HEIGHT, "The share of builds within each eccentricity", surface -> {
                    Axes axes = new Axes(surface, span, 1, 32);
                    for (int percent = 25; percent <= 100; percent += 25) {
                        axes.line(
                                List.of(new Point(0, percent / 100.0), new Point(span.upper(), percent / 100.0)),
                                Ink.GRID,
                                0.5,
                                List.of());
                        axes.label(percent + " %", axes.at(0, percent / 100.0).plus(-4, 2.5), 1, Ink.NOTE);
                    }
                    axes.line(curve.apply(result.direct()), Ink.NOTE, 0.8, List.of(3.0, 3.0));
                    axes.line(curve.apply(result.best()), Ink.ADDS, 1.2, List.of());
                    Optional.ofNullable(result.rotor().limit()).ifPresent(limit -> axes.limit("max ", limit));
                    axes.scale(unit.toString());
                }),
                "The share of builds within each eccentricity. Solid: the best build. Dashed: the direct build.");
    }

    /** A bar within a span, with a line at each limit. */
    static Art bar(double width, Interval span, Interval bar, Ink ink, Requirement required) {
        DoubleUnaryOperator x =
                value -> 1 + (width - 2) * (span.width() > 0 ? (value - span.lower()) / span.width() : 0.5);
        return new Art(width, BAR_HEIGHT, "", surface -> {
            surface.fill(
                    List.of(new Box(
                                    x.applyAsDouble(bar.lower()),
                                    1.5,
                                    x.applyAsDouble(bar.upper()) + 0.3,
                                    BAR_HEIGHT - 1.5)
                            .corners()),
                    Ink.mix(Ink.PAPER.on(false), ink.on(false), 0.8));
            DoubleStream.of(required.lower(), required.upper())
                    .filter(limit -> limit >= span.lower() && limit <= span.upper())
                    .map(x)
                    .forEach(at -> surface.stroke(
                            List.of(List.of(new Point(at, 0), new Point(at, BAR_HEIGHT))),
                            Ink.OUTLINE.on(false),
                            0.9,
                            List.of()));
        });
    }
}
