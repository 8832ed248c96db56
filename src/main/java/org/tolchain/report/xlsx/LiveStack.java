package org.tolchain.report.xlsx;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.io.spreadsheet.StackRows;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Interval;
import org.tolchain.stack.Correlation;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Models;
import org.tolchain.stack.Result;
import org.tolchain.stack.Stack;

/** A stack's sheet: shaded cells to change, and formulas that give worst case and RSS from them, beside Tolchain's figures. */
final class LiveStack {
    private static final String INPUT = "FFF8DC";
    private static final int RESULT_ROWS = 11;
    private static final int MIDDLE = 6;
    private static final int HALF = 7;

    private final Book.Tab tab;
    private final StackRows rows;
    private final Result result;
    private final Stack stack;
    private final List<StackRows.Entry> entries;
    private final String format;
    private final Map<String, String> settings = new HashMap<>();
    private int first;

    LiveStack(Book.Tab tab, StackRows rows, Result result) {
        this.tab = tab;
        this.rows = rows;
        this.result = result;
        stack = result.stack();
        entries = rows.entries();
        format = "0." + "0".repeat(result.places() + 1);
    }

    void write(String title) {
        tab.widths(34, 14, 14, 14, 14, 18, 14, 14, 11, 40);
        tab.title(title);
        for (Map.Entry<String, Object> caption : rows.captions()) {
            settings.put(caption.getKey(), setting(caption.getKey(), caption.getValue()));
        }
        List<String> rhos = stack.correlations().stream()
                .map(pair -> setting(
                        "Correlation of " + name(pair.first()) + " and " + name(pair.second()),
                        pair.rho() * mirror(pair.first()) * mirror(pair.second())))
                .toList();
        first = tab.row + RESULT_ROWS;
        results(rhos);
        tab.row = first - 1;
        links();
    }

    /** A negative size is listed without its minus, which turns its correlations round. */
    private int mirror(String id) {
        return stack.links().get(stack.ids().indexOf(id)).nominal() < 0 ? -1 : 1;
    }

    private String name(String id) {
        return entries.get(stack.ids().indexOf(id)).name();
    }

    private String setting(String label, Object value) {
        tab.put(0, label).set();
        (value instanceof Double ? tab.put(1, value).fillColor(INPUT) : tab.put(1, value)).set();
        return Book.Tab.address(tab.row++, 1);
    }

    private String column(int column) {
        return Book.Tab.address(first, column) + ":" + Book.Tab.address(first + entries.size() - 1, column);
    }

    private String figure(String label, String formula, double value, String shown) {
        tab.put(0, label).set();
        tab.formula(1, formula, value).format(shown).set();
        return Book.Tab.address(tab.row++, 1);
    }

    private void results(List<String> rhos) {
        List<String> crossTerms = new ArrayList<>();
        for (int i = 0; i < rhos.size(); i++) {
            Correlation pair = stack.correlations().get(i);
            crossTerms.add("+2*" + rhos.get(i) + signed(pair.first()) + signed(pair.second()));
        }
        double sigma = stack.rootSumSquare(stack::weight) / 3;
        double worst = entries.stream().mapToDouble(entry -> entry.half()).sum();
        String confidence = requireNonNull(settings.get(StackRows.CONFIDENCE));
        tab.row++;
        figure(
                "Sum of the nominals",
                "SUMPRODUCT(" + column(1) + "," + column(2) + ")",
                entries.stream()
                        .mapToDouble(entry -> entry.sensitivity() * entry.nominal())
                        .sum(),
                format);
        String middle = figure("Sum of the middles", "SUM(" + column(MIDDLE) + ")", stack.centre(), format);
        String rss = figure(
                "σ by RSS", "SQRT(MAX(0,SUMSQ(" + column(HALF) + ")" + sumOf(crossTerms) + "))/3", sigma, format);
        String z = figure(
                "σ to each side",
                "IF(%1$s=99.73,3,NORMSINV(0.5+%1$s/200))".formatted(confidence),
                stack.settings().z(),
                "0.000");
        tab.row++;
        tab.headings(List.of("Range", "From", "To", "Verdict", "Tolchain: from", "Tolchain: to"));
        range("Worst case", Models.WORST_CASE, middle, "SUM(" + column(HALF) + ")", worst);
        range("RSS", "rss", middle, z + "*" + rss, stack.settings().z() * sigma);
    }

    private String signed(String id) {
        return "*SIGN(B%1$s)*H%1$s".formatted(first + stack.ids().indexOf(id) + 1);
    }

    /** A formula may be 8,192 characters long. */
    private static String sumOf(List<String> crossTerms) {
        BadInput.unless(
                crossTerms.size() <= 150,
                "a workbook's formula can hold at most 150 correlations; write the report as PDF or HTML");
        return String.join("", crossTerms);
    }

    private void range(String label, String model, String middle, String half, double halfWidth) {
        Interval limits = Interval.around(stack.centre(), halfWidth);
        boolean isTrue = model.equals(Models.WORST_CASE)
                ? stack.isPlainSum()
                : stack.response().nonlinearity().isEmpty();
        tab.put(
                        0,
                        label
                                + (isTrue
                                        ? ""
                                        : stack.response().nonlinearity().isPresent()
                                                ? " (linearised)"
                                                : " (every line at its widest)"))
                .bold()
                .set();
        tab.formula(1, middle + "-" + half, limits.lower())
                .format(format)
                .bold()
                .set();
        tab.formula(2, middle + "+" + half, limits.upper())
                .format(format)
                .bold()
                .set();
        // Rounded, so that a range exactly on a limit passes.
        String holds = Stream.of(
                        Optional.ofNullable(settings.get(StackRows.LOWER))
                                .map(limit -> "ROUND(" + Book.Tab.address(tab.row, 1) + "-" + limit + ",10)>=0"),
                        Optional.ofNullable(settings.get(StackRows.UPPER))
                                .map(limit -> "ROUND(" + limit + "-" + Book.Tab.address(tab.row, 2) + ",10)>=0"))
                .flatMap(Optional::stream)
                .collect(joining(","));
        // Slopes can pass a stack whose formula fails.
        if (!holds.isEmpty() && isTrue) {
            tab.formula(
                            3,
                            "IF(AND(" + holds + "),\"pass\",\"FAIL\")",
                            result.passes(Estimate.of(limits)) ? "pass" : "FAIL")
                    .horizontalAlignment("center")
                    .bold()
                    .set();
        }
        Optional.ofNullable(result.estimates().get(model)).ifPresent(estimate -> {
            tab.put(4, estimate.limits().lower()).format(format).set();
            tab.put(5, estimate.limits().upper()).format(format).set();
        });
        tab.row++;
    }

    private void links() {
        List<String> headings = new ArrayList<>(rows.headings());
        headings.addAll(MIDDLE, List.of("Weighted middle", "Weighted ±", "Share of Σ±²"));
        tab.headings(headings);
        double squares = entries.stream()
                .mapToDouble(entry -> entry.half() * entry.half())
                .sum();
        String all = column(HALF).replaceAll("(\\d+)", "\\$$1");
        for (StackRows.Entry entry : entries) {
            int line = tab.row + 1;
            tab.put(0, entry.name()).set();
            List<Double> numbers = List.of(entry.sensitivity(), entry.nominal(), entry.upper(), entry.lower());
            IntStream.range(0, numbers.size())
                    .forEach(
                            i -> tab.put(i + 1, numbers.get(i)).fillColor(INPUT).set());
            tab.put(5, entry.shape()).horizontalAlignment("center").set();
            tab.formula(MIDDLE, "B%1$s*(C%1$s+(D%1$s+E%1$s)/2)".formatted(line), entry.middle())
                    .format(format)
                    .set();
            tab.formula(HALF, "ABS(B%1$s*(D%1$s-E%1$s))/2".formatted(line), entry.half())
                    .format(format)
                    .set();
            tab.formula(
                            HALF + 1,
                            "IF(H%1$s=0,0,H%1$s^2/SUMSQ(%2$s))".formatted(line, all),
                            squares > 0 ? entry.half() * entry.half() / squares : 0.0)
                    .format("0.0%")
                    .set();
            tab.put(HALF + 2, entry.note()).set();
            tab.row++;
        }
    }
}
