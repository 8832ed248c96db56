package org.tolchain.io.spreadsheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.io.table.Grid;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Warning;
import org.tolchain.size.Decimals;
import org.tolchain.size.Unit;

/** Tells a table's links from its totals and notes, from the top down. A total counted as a link would double the stack. */
final class RowSorter {
    static final String ASK = "; say whether it counts";
    private static final String SUMS = "(grand )?totals?|sum|summe|gesamt|Σ|∑";
    private static final String FIGURES =
            "rss|wc|worst[ -]?case|root sum (of )?squares?|statistical|(stack|stack[ -]?up) ?(total|result)?|results?|ergebnis|requirement|target|spec";
    private static final String GAPS =
            "gap|clearance|interference|(end|axial) ?play|closing( dimension)?|(axial)?spiel|schlu(ss|ß)ma(ss|ß)";
    private static final Pattern SUM = Pattern.compile("(?iu)" + SUMS);
    private static final Pattern SUBTOTAL = Pattern.compile("(?iu)(sub[ -]?total|zwischensumme).*");
    private static final Pattern FIGURE =
            Pattern.compile("(?iu)(" + FIGURES + ")( ?[(±+].*| (min|max|tol|total|sum|gap).*)?");
    private static final Pattern MAYBE_RESULT =
            Pattern.compile("(?iu)(.*\\b)?(" + SUMS + "|" + GAPS + "|" + FIGURES + "|nominal|mean|min|max)(\\b.*)?");
    private static final Pattern GAP =
            Pattern.compile("(?iu)((total|nominal|resulting|min|max)\\w*\\.? )?(" + GAPS + ")");

    private final ColumnRoles layout;
    private final Captions captions;
    private final SheetOptions reading;
    private final Unit unit;
    private final List<SheetLink> links = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private long totalLine;

    RowSorter(ColumnRoles layout, Captions captions, SheetOptions reading, Unit unit) {
        this.layout = layout;
        this.captions = captions;
        this.reading = reading;
        this.unit = unit;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** Before the columns are known, only the first words of a row can tell. */
    static boolean looksLikeSummary(Grid.Line line) {
        String label = label(line);
        return Stream.of(SUM, SUBTOTAL, FIGURE)
                .anyMatch(pattern -> pattern.matcher(label).matches());
    }

    private static String label(Grid.Line line) {
        return line.cells().stream()
                .filter(cell ->
                        cell.length() < 200 && !ColumnRoles.isNumeric(cell) && cell.matches("(?s).*[\\p{L}∑].*"))
                .findFirst()
                .orElse("")
                .replaceFirst("\\s*[:=]$", "");
    }

    SheetRow next(Grid.Line line, @Nullable Integer headings) {
        Boolean told = reading.lines().get(line.number());
        if (Boolean.FALSE.equals(told)) {
            return new SheetRow(line, null, "left out", false);
        }
        try {
            String idle = told == null ? idle(line) : "";
            if (!idle.isEmpty()) {
                return new SheetRow(line, null, idle, false);
            }
            if (headings != null) {
                line.checkWidth(headings);
            }
            SheetLink link = LinkCells.read(layout, line, unit, reading.generalTolerance());
            links.add(link);
            warnings.addAll(link.warnings());
            return new SheetRow(line, link, "", false);
        } catch (BadInput e) {
            return new SheetRow(line, null, e.getMessage().replaceFirst("^line \\d+: ", ""), true);
        }
    }

    /** Why the line is no link; empty if it is one. */
    private String idle(Grid.Line line) {
        String label = label(line);
        BadInput.unless(
                !layout.isRepeatedBy(line),
                "these are the headings again, so the rows below may be a second stack; keep one stack to a sheet, or leave this line out");
        if (layout.isOurOwn() && LinkCells.tryToRead(layout, line, unit).isPresent()) {
            return "";
        }
        String caption = captions.read(line);
        boolean figures = IntStream.range(0, layout.width())
                .anyMatch(column ->
                        layout.role(column).isLength() && !line.cell(column).matches("[-−–=_:* ]*"));
        if (!caption.isEmpty() && !(figures && caption.equals("the unit"))) {
            return caption;
        }
        if (!figures && (Notation.sign(line.cell(layout.of(Role.DIRECTION))) == 0 || label.isEmpty())) {
            return label.isEmpty() ? "no size" : leave(line, "no-size", "has no size");
        }
        if (SUBTOTAL.matcher(label).matches()) {
            return leave(line, "summary-row", "is taken for a subtotal");
        }
        return summary(line, label);
    }

    private String summary(Grid.Line line, String label) {
        Optional<SheetLink> whole = LinkCells.tryToRead(layout, line, unit);
        boolean directed = !line.cell(layout.of(Role.DIRECTION)).isEmpty()
                || !line.cell(layout.of(Role.SENSITIVITY)).isEmpty();
        boolean sum = SUM.matcher(label).matches();
        boolean addsUp =
                links.size() > 1 && value(line, whole).filter(this::addsUp).isPresent();
        boolean unnamed = label.isEmpty()
                && layout.has(Role.NAME)
                && links.stream().noneMatch(link -> link.name().isEmpty());
        if (FIGURE.matcher(label).matches() && !(directed && whole.isPresent() && !addsUp)) {
            totalLine = links.isEmpty() ? 0 : line.number();
            return leave(line, "summary-row", "is taken for a result");
        }
        if (totalLine > 0) {
            BadInput.unless(
                    !directed && (whole.isEmpty() || MAYBE_RESULT.matcher(label).matches()),
                    "it reads as a link, but follows the total in line " + totalLine + ASK);
            return leave(line, "summary-row", "follows the total");
        }
        if (addsUp
                && (sum
                        || unnamed
                        || GAP.matcher(label).matches()
                        || (!directed && MAYBE_RESULT.matcher(label).matches()))) {
            totalLine = line.number();
            return leave(line, "summary-row", "is the sum of the links");
        }
        if (sum && !directed && !links.isEmpty()) {
            totalLine = line.number();
            value(line, whole)
                    .filter(value -> links.size() > 1)
                    .ifPresent(value -> warnings.add(new Warning(
                            "total-differs",
                            "The total in line %s is %s, but the links as read add up to %s; check their directions."
                                    .formatted(
                                            line.number(),
                                            Decimals.plain(value),
                                            Decimals.significant(
                                                    links.stream()
                                                            .mapToDouble(link -> link.nominal(unit))
                                                            .sum(),
                                                    10)))));
            return leave(line, "summary-row", "is taken for a total");
        }
        BadInput.unless(
                !(sum && !links.isEmpty()) && !(unnamed && !directed && links.size() > 1),
                "it could be a link or a total, and is not the sum of the links" + ASK);
        if (whole.isPresent()
                && links.size() > 1
                && (GAP.matcher(label).matches()
                        || (addsUp && MAYBE_RESULT.matcher(label).matches()))) {
            warnings.add(new Warning("counted-row", named(line) + " counts as a link, not as the result."));
        }
        return "";
    }

    private Optional<Double> value(Grid.Line line, Optional<SheetLink> whole) {
        Function<Role, Optional<Double>> number =
                role -> layout.notation().plain(line.cell(layout.of(role))).map(BigDecimal::doubleValue);
        return whole.map(link -> link.nominal(unit))
                .or(() -> number.apply(Role.SIZE))
                .or(() -> number.apply(Role.MIN)
                        .flatMap(min -> number.apply(Role.MAX).map(max -> (min + max) / 2)));
    }

    /** In either sense, since a closed loop lists its gap against the others. */
    private boolean addsUp(double value) {
        return Stream.<ToDoubleFunction<SheetLink>>of(link -> link.nominal(unit), link -> link.middle(unit))
                .anyMatch(part -> Math.abs(Math.abs(value)
                                - Math.abs(links.stream().mapToDouble(part).sum()))
                        <= 1e-7 + 1e-6 * Math.abs(value));
    }

    private String leave(Grid.Line line, String code, String why) {
        warnings.add(new Warning(code, named(line) + " " + why + ", and is left out."));
        return "left out: it " + why;
    }

    private static String named(Grid.Line line) {
        return "Line " + line.number() + (label(line).isEmpty() ? "" : ", " + BadInput.quote(label(line)) + ",");
    }
}
