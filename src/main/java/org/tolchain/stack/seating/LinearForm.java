package org.tolchain.stack.seating;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tolchain.size.Interval;

/** constant + Σ weight·link, over the links of a stack by their places in it. */
public final class LinearForm {
    public static final LinearForm ZERO = of(0, Map.of());

    final double constant;
    final int[] links;
    final double[] weights;

    private LinearForm(double constant, int[] links, double[] weights) {
        this.constant = constant;
        this.links = links;
        this.weights = weights;
    }

    public static LinearForm of(double constant, Map<Integer, Double> terms) {
        int[] links = terms.entrySet().stream()
                .filter(term -> term.getValue() != 0)
                .mapToInt(Map.Entry::getKey)
                .sorted()
                .toArray();
        return new LinearForm(
                constant,
                links,
                Arrays.stream(links)
                        .mapToDouble(link -> terms.getOrDefault(link, 0.0))
                        .toArray());
    }

    public double at(double[] values) {
        double sum = constant;
        for (int i = 0; i < links.length; i++) {
            sum += weights[i] * values[links[i]];
        }
        return sum;
    }

    /** Adds it, so many times over, for each of some builds whose values stand in the columns. */
    public void add(double[][] columns, int first, int rows, double times, double[] into) {
        for (int row = 0; constant != 0 && row < rows; row++) {
            into[row] += times * constant;
        }
        for (int i = 0; i < links.length; i++) {
            double[] column = columns[links[i]];
            double weight = times * weights[i];
            for (int row = 0; row < rows; row++) {
                into[row] += weight * column[first + row];
            }
        }
    }

    double weight(int link) {
        int i = Arrays.binarySearch(links, link);
        return i < 0 ? 0 : weights[i];
    }

    LinearForm plus(LinearForm other) {
        Map<Integer, Double> terms = new HashMap<>();
        for (LinearForm form : List.of(this, other)) {
            IntStream.range(0, form.links.length)
                    .forEach(i -> terms.merge(form.links[i], form.weights[i], Double::sum));
        }
        return of(constant + other.constant, terms);
    }

    /** Only the terms of these links, with no constant. */
    LinearForm only(Collection<Integer> kept) {
        return of(0, kept.stream().collect(toMap(link -> link, this::weight)));
    }

    /** With each link anywhere in its interval, whatever the others are. */
    Interval over(List<Interval> box) {
        Interval range = Interval.around(constant, 0);
        for (int i = 0; i < links.length; i++) {
            range = range.plus(box.get(links[i]).times(weights[i]));
        }
        return range;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinearForm form
                && constant == form.constant
                && Arrays.equals(links, form.links)
                && Arrays.equals(weights, form.weights);
    }

    @Override
    public int hashCode() {
        return Objects.hash(constant, Arrays.hashCode(links), Arrays.hashCode(weights));
    }
}
