package org.tolchain.workspace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Measurements;
import org.tolchain.io.table.DataTable;
import org.tolchain.process.SizeLimits;
import org.tolchain.size.Interval;
import org.tolchain.stack.Settings;
import org.tolchain.stats.Joint;
import org.tolchain.stats.Sample;
import org.tolchain.stats.fit.Fits;

/** A table of measured values, taken into a document's unit and onto its dimensions. */
public record MeasuredColumns(DataTable table, Document document) {
    /** The dimension that a column's heading names. */
    public Optional<Dimension> namedBy(int column) {
        return document.dimensions().stream()
                .filter(size -> table.isNamed(column, size.id()) || table.isNamed(column, size.name()))
                .findFirst();
    }

    /**
     * Shapes for one column, on the limits of its dimension if it has one.
     *
     * @param counts the column that says how often each value was found
     */
    public Fits fit(int column, @Nullable Integer counts, Optional<Dimension> dimension, Settings settings) {
        Interval limits = dimension
                .flatMap(document::limits)
                .map(SizeLimits::limits)
                .filter(found -> found.width() > 0)
                .orElse(new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        double factor = factor(column);
        return Fits.of(
                Sample.of(Arrays.stream(table.values(column, counts))
                        .map(value -> value * factor)
                        .toArray()),
                counts != null,
                limits.lower(),
                limits.upper(),
                settings.tail());
    }

    /** Columns measured on the same parts, each for the dimension of that id. */
    public Measurements together(List<Integer> columns, List<String> dimensions) {
        double[] factors = columns.stream().mapToDouble(this::factor).toArray();
        return new Measurements(
                dimensions,
                new Joint(table.rows(columns).stream()
                        .map(row -> IntStream.range(0, row.length)
                                .mapToObj(i -> row[i] * factors[i])
                                .toList())
                        .toList()));
    }

    private double factor(int column) {
        return table.unit(column).orElse(document.unit()).to(document.unit(), 1);
    }
}
