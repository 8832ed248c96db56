package org.tolchain.allocation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.edit.Tolerancing;
import org.tolchain.size.Size;
import org.tolchain.size.Tolerance;

/** The tolerances that a designer writes: 1, 1.5, 2, 2.5, 3, 4, 5, 6 or 8 times a power of ten, or an ISO grade. */
final class WrittenValues {
    private static final double[] SERIES = {1, 1.5, 2, 2.5, 3, 4, 5, 6, 8};

    private WrittenValues() {}

    /** Those within a factor of 2 or more of a ±, each as a ± in the document's unit. */
    static DoubleStream near(Document document, Dimension size, double half) {
        double[] grades = DoubleStream.of(0.3, 0.6, 0.8, 1, 1.3, 1.7, 2.1)
                .flatMap(times -> Tolerancing.graded(document, size, times * half).stream()
                        .mapToDouble(graded -> document.limits(size.with(graded))
                                .orElseThrow()
                                .limits()
                                .halfWidth()))
                .toArray();
        if (grades.length > 0) {
            return Arrays.stream(grades);
        }
        // With a deviation of zero, the other one is what is written.
        boolean oneSided = Tolerancing.allocated(document, size, half).tolerance() instanceof Tolerance.Deviations both
                && both.upper().number() * both.lower().number() == 0;
        double unit = (size.size().measure() == Size.Measure.ANGLE
                        ? 1
                        : size.size().unitOr(document.unit()).to(document.unit(), 1))
                / (oneSided ? 2 : 1);
        int decade = (int) Math.floor(Math.log10(half / unit));
        return IntStream.rangeClosed(decade - 1, decade + 1)
                .boxed()
                .flatMapToDouble(power -> Arrays.stream(SERIES)
                        .map(value -> unit
                                * BigDecimal.valueOf(value)
                                        .scaleByPowerOfTen(power)
                                        .doubleValue()));
    }
}
