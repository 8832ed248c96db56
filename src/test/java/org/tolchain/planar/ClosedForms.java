package org.tolchain.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.tolchain.Documents;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.size.Interval;
import org.tolchain.stack.Link;
import org.tolchain.stack.Models;
import org.tolchain.stack.Stack;

/** Holds a stack against a formula that was derived by hand, in the sizes named. */
final class ClosedForms {
    interface Form {
        double of(double[] sizes);
    }

    private ClosedForms() {}

    /** The nominal, every slope, and the worst case over a grid of five values of each size. */
    static void assertAgrees(Document document, String sizes, Form form) {
        Stack stack = Documents.stack(document);
        List<String> ids = List.of(sizes.split(" "));
        assertThat(stack.links().stream()
                        .filter(link -> link.sensitivity() != 0)
                        .map(Link::id))
                .isSubsetOf(ids);
        List<Dimension> dimensions = ids.stream()
                .map(id -> document.get(Dimension.class, id.replaceAll("[@#].*", "")))
                .toList();
        List<Interval> box = dimensions.stream()
                .map(size -> document.limits(size).orElseThrow().limits())
                .toList();
        assertThat(stack.nominal())
                .isCloseTo(
                        form.of(dimensions.stream()
                                .mapToDouble(size -> size.size().nominal().number())
                                .toArray()),
                        within(1e-7));
        for (int i = 0; i < ids.size(); i++) {
            double[] middles = box.stream().mapToDouble(Interval::middle).toArray();
            middles[i] += 1e-5;
            double above = form.of(middles);
            middles[i] -= 2e-5;
            assertThat(slope(stack, ids.get(i)))
                    .as(ids.get(i))
                    .isCloseTo((above - form.of(middles)) / 2e-5, within(1e-5));
        }
        DoubleSummaryStatistics grid = IntStream.range(0, (int) Math.pow(5, ids.size()))
                .mapToDouble(cell -> form.of(IntStream.range(0, ids.size())
                        .mapToDouble(
                                i -> box.get(i).lower() + box.get(i).width() * (cell / (int) Math.pow(5, i) % 5) / 4)
                        .toArray()))
                .summaryStatistics();
        Documents.assertLimits(
                worstCase(document), grid.getMin(), grid.getMax(), 5e-4 * (grid.getMax() - grid.getMin()));
    }

    static double slope(Stack stack, String link) {
        return stack.links().stream()
                .filter(each -> each.id().equals(link))
                .mapToDouble(Link::sensitivity)
                .sum();
    }

    static Interval worstCase(Document document) {
        return Documents.estimate(document, Models.WORST_CASE).limits();
    }

    static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    static double tan(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }
}
