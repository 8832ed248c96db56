package org.tolchain.io.table;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Warning;
import org.tolchain.size.Unit;
import org.tolchain.stats.Sample;

/** Measured values in columns, perhaps under a title and headings. A value that is no number is named, never dropped. */
public final class DataTable {
    private static final Pattern LIKE_A_VALUE =
            Pattern.compile("(?i)[-+−<>(]?[.,]?\\d\\S*( ?(mm|in|\"))?|n/?a|nan|#.*[!?A]|[-?]+");
    private static final Pattern UNIT = Pattern.compile("(?i)(?:^|[\\s(\\[_/])(mm|in|inch)[)\\]]?$");
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(total|sum|summe|mean|average|avg|mittelwert|min|max|minimum|maximum|range|std\\.? ?dev\\.?|stdev|sigma):?");
    private static final Pattern COUNTS = Pattern.compile("counts?|frequency|freq|anzahl|häufigkeit");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    private final List<String> sheets;
    private final List<String> headings;
    private final List<Grid.Line> lines;
    private final Set<Warning> warnings = new LinkedHashSet<>();

    private DataTable(List<Grid> grids, @Nullable String sheet) {
        Grid grid = Grid.choose(grids, sheet, DataTable::hasValues, warnings::add);
        sheets = Stream.concat(Stream.of(grid), grids.stream().filter(DataTable::hasValues))
                .map(Grid::name)
                .distinct()
                .toList();
        List<Grid.Line> all = grid.lines();
        BadInput.unless(all.size() <= Sample.MOST_VALUES, "the table has more than the limit of 2,000,000 rows");
        int width = all.get(all.size() / 2 + (all.size() - 1 - all.size() / 2) / 2)
                .cells()
                .size();
        int first = IntStream.range(0, all.size())
                .filter(i -> startsData(all, i, width))
                .findFirst()
                .orElseThrow(() -> new BadInput("there are no numbers in it"));
        boolean unitRow = first > 1
                && all.get(first - 1).cells().stream()
                        .allMatch(cell -> cell.matches("(?i)[(\\[]?(mm|in|inch|-)?[)\\]]?"));
        int heading = first - (unitRow ? 2 : 1);
        List<Grid.Line> rest = all.subList(first, all.size());
        headings = IntStream.range(
                        0,
                        rest.stream()
                                .mapToInt(line -> line.cells().size())
                                .max()
                                .orElse(0))
                .mapToObj(column -> ((heading < 0 ? "" : all.get(heading).cell(column)) + " "
                                + (unitRow ? all.get(first - 1).cell(column) : ""))
                        .strip())
                .toList();
        if (heading >= 0 && all.get(heading).cells().size() > 1) {
            int named = all.get(heading).cells().size();
            if (grid.name().isEmpty()) {
                rest.forEach(line -> line.checkWidth(named));
            }
        }
        int end = rest.size();
        for (; end > 0 && TOTAL.matcher(rest.get(end - 1).cell(0)).matches(); end--) {
            warnings.add(new Warning(
                    "summary-row",
                    "Line " + rest.get(end - 1).number() + ", "
                            + BadInput.quote(rest.get(end - 1).cell(0)) + ", is taken for a summary and left out."));
        }
        lines = rest.subList(0, end);
    }

    /** A row with a value starts the data, unless it is a title's line ("Nominal; 10") with a row of headings soon after. */
    private static boolean startsData(List<Grid.Line> all, int index, int width) {
        Predicate<Grid.Line> hasValue = line -> line.cells().stream()
                .anyMatch(cell -> LIKE_A_VALUE.matcher(cell).matches());
        Grid.Line line = all.get(index);
        boolean labelled = !LIKE_A_VALUE.matcher(line.cell(0)).matches();
        return hasValue.test(line)
                && !(labelled
                        && width > 1
                        && all.subList(index, Math.min(all.size() - 1, index + 8)).stream()
                                .anyMatch(later -> !hasValue.test(later)
                                        && later.cells().stream()
                                                        .filter(cell -> !cell.isEmpty())
                                                        .count()
                                                >= width)
                        && (index == 0
                                || all.get(index - 1).cells().size() < width
                                || hasValue.test(all.get(index - 1))));
    }

    private static boolean hasValues(Grid grid) {
        return grid.lines().stream()
                        .limit(200)
                        .flatMap(line -> line.cells().stream())
                        .filter(LIKE_A_VALUE.asMatchPredicate())
                        .count()
                > 1;
    }

    public static DataTable of(byte[] bytes) {
        return of(bytes, null);
    }

    /** With no sheet named, a workbook's first that holds numbers. */
    public static DataTable of(byte[] bytes, @Nullable String sheet) {
        return new DataTable(Grid.read(bytes, row -> false, Sample.MOST_VALUES), sheet);
    }

    /** The sheet that was read, then the others that hold numbers. */
    public List<String> sheets() {
        return sheets;
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    public String name(int column) {
        return headings.get(column).isEmpty() ? "column " + (column + 1) : headings.get(column);
    }

    /** The columns that hold mostly numbers. */
    public List<Integer> numeric() {
        return IntStream.range(0, headings.size())
                .filter(column -> 2
                                * head(column)
                                        .filter(cell -> cell.matches("[-+−]?[\\d.,]+([eE][-+]?\\d+)?\\s*(mm|in)?"))
                                        .count()
                        > head(column).count())
                .boxed()
                .toList();
    }

    private Stream<String> head(int column) {
        return lines.stream()
                .map(line -> line.cell(column))
                .filter(cell -> !cell.isEmpty())
                .limit(200);
    }

    /** The numeric columns, less serial numbers, and less whole numbers if there are others. */
    public List<Integer> likelySizes() {
        List<Integer> measured =
                numeric().stream().filter(column -> !isSerial(column)).toList();
        List<Integer> fractional = measured.stream()
                .filter(column -> !head(column).allMatch(cell -> cell.matches("\\d+")))
                .toList();
        return fractional.isEmpty() ? measured : fractional;
    }

    public boolean isSerial(int column) {
        List<String> cells = head(column)
                .map(cell -> cell.replaceFirst("[.,]0+$", ""))
                .filter(cell -> cell.matches("\\d{1,9}"))
                .toList();
        return cells.size() >= Math.max(3, 0.9 * head(column).count())
                && IntStream.range(1, cells.size())
                        .allMatch(i -> Integer.parseInt(cells.get(i)) == Integer.parseInt(cells.get(i - 1)) + 1);
    }

    public Optional<Integer> likelyCounts() {
        return numeric().stream()
                .filter(column -> COUNTS.matcher(Grid.key(headings.get(column))).matches())
                .findFirst();
    }

    /** Letter case, punctuation and a unit do not count. */
    public boolean isNamed(int column, String name) {
        return !Grid.key(name).isEmpty()
                && Stream.of(
                                headings.get(column),
                                UNIT.matcher(headings.get(column)).replaceFirst(""))
                        .map(Grid::key)
                        .anyMatch(Grid.key(name)::equals);
    }

    /** By its heading or its number from 1; with neither, the only one that it could be. */
    public int column(@Nullable String asked) {
        List<Integer> all = IntStream.range(0, headings.size()).boxed().toList();
        List<Integer> found = asked == null
                ? likelySizes()
                : all.stream().filter(column -> isNamed(column, asked)).toList();
        if (found.isEmpty()
                && asked != null
                && asked.matches("[1-9]\\d{0,3}")
                && Integer.parseInt(asked) <= headings.size()) {
            return Integer.parseInt(asked) - 1;
        }
        if (found.isEmpty() && asked == null && all.size() == 1 && !isSerial(0)) {
            return 0;
        }
        BadInput.unless(
                found.size() == 1,
                (asked == null ? "say which column holds the sizes" : "there is no one column " + BadInput.quote(asked))
                        + "; the columns are " + all.stream().map(this::name).collect(joining(", ")));
        return found.get(0);
    }

    /** As the heading or the values give it. */
    public Optional<Unit> unit(int column) {
        List<Unit> units = Stream.concat(
                        Stream.of(headings.get(column))
                                .flatMap(heading ->
                                        UNIT.matcher(heading).results().map(found -> found.group(1))),
                        lines.stream()
                                .map(line -> line.cell(column))
                                .filter(cell -> cell.endsWith("mm") || cell.endsWith("in"))
                                .map(cell -> cell.substring(cell.length() - 2)))
                .map(Unit::of)
                .distinct()
                .toList();
        BadInput.unless(units.size() <= 1, name(column) + " mixes mm and in");
        return units.stream().findFirst();
    }

    /** Each value as often as its count says, or once. Empty cells are passed over. */
    public double[] values(int column, @Nullable Integer counts) {
        List<double[]> rows = rows(counts == null ? List.of(column) : List.of(column, counts));
        if (counts == null) {
            return rows.stream().mapToDouble(row -> row[0]).toArray();
        }
        BadInput.unless(
                rows.stream().allMatch(row -> row[1] >= 0 && row[1] == Math.rint(row[1])),
                "the counts in " + name(counts) + " must be whole numbers");
        BadInput.unless(
                rows.stream().mapToDouble(row -> row[1]).sum() <= Sample.MOST_VALUES,
                "the counts add up to more than the limit of 2,000,000 values");
        return rows.stream()
                .flatMapToDouble(row -> DoubleStream.generate(() -> row[0]).limit((long) row[1]))
                .toArray();
    }

    /** A row that has some of these columns must have them all. */
    public List<double[]> rows(List<Integer> columns) {
        List<Boolean> commas = columns.stream().map(this::hasDecimalCommas).toList();
        columns.forEach(this::unit);
        return lines.stream()
                .filter(line ->
                        columns.stream().anyMatch(column -> !line.cell(column).isEmpty()))
                .map(line -> IntStream.range(0, columns.size())
                        .mapToDouble(i -> number(line, columns.get(i), commas.get(i)))
                        .toArray())
                .toList();
    }

    private boolean hasDecimalCommas(int column) {
        boolean commas = 2
                        * head(column)
                                .filter(cell -> cell.lastIndexOf(',') > cell.lastIndexOf('.'))
                                .count()
                > head(column)
                        .filter(cell -> cell.contains(",") || cell.contains("."))
                        .count();
        if (commas && head(column).allMatch(cell -> cell.matches("[1-9]\\d{0,2}(,\\d{3})?"))) {
            warnings.add(new Warning(
                    "decimal-comma",
                    "The comma in " + name(column) + " is taken as the decimal mark, not as thousands."));
        }
        return commas;
    }

    private double number(Grid.Line line, int column, boolean commas) {
        String cell = line.cell(column);
        String text = cell;
        if (commas || !PLAIN.matcher(text).matches()) {
            char thousands = commas ? '.' : ',';
            text = cell.replace('−', '-').replaceFirst("\\s*(mm|in)$", "");
            text = text.matches("[-+]?\\d{1,3}([" + thousands + " '\u202f]\\d{3})+[" + (commas ? ',' : '.') + "]\\d+")
                    ? text.replaceAll("[" + thousands + " '\u202f]", "")
                    : text;
            if (text.indexOf(thousands) >= 0
                    || !PLAIN.matcher(text.replace(',', '.')).matches()) {
                throw new BadInput(
                        "line " + line.number() + ", " + name(column),
                        cell.isEmpty()
                                ? "the value is missing"
                                : BadInput.quote(cell)
                                        + (PLAIN.matcher(text.replace(',', '.')).matches()
                                                ? " has another decimal mark than the rest"
                                                : " is not a number"));
            }
        }
        double value = Double.parseDouble(text.replace(',', '.'));
        if (Math.abs(value) > 1e9) {
            throw new BadInput(
                    "line " + line.number() + ", " + name(column), BadInput.quote(cell) + " is too large for a size");
        }
        return value;
    }
}
