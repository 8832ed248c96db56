package org.tolchain.report.pdf;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.render.Ink;
import org.tolchain.render.Letters;
import org.tolchain.report.content.Art;
import org.tolchain.report.content.Table;

/** Sets a table across the page, and over as many pages as it needs, with its headings on each. */
final class PdfTable {
    private static final double SIZE = 8.3;
    private static final double SIDE = 4;

    private static final double LEADING = type(Table.Cell.of("")).leading();

    private final Table table;
    private final List<Table.Cell> headings;
    private final double[] widths;
    private double spare;

    private final double above;

    /** Each row has this much space above and below its text. */
    PdfTable(Table table, double above) {
        this.above = above;
        this.table = table;
        headings = table.headings().stream()
                .map(heading -> Table.Cell.strong(heading, Ink.NOTE))
                .toList();
        widths = widths();
    }

    private static Pages.Type type(Table.Cell cell) {
        return new Pages.Type(SIZE, cell.strong(), cell.ink());
    }

    /** Room that is over is shared out; where room is short, the widest columns of text give way. */
    private double[] widths() {
        double[] wanted = new double[headings.size()];
        double[] least = new double[headings.size()];
        Stream.concat(Stream.of(headings), table.rows().stream()).forEach(row -> {
            for (int i = 0; i < row.size(); i++) {
                Table.Cell cell = row.get(i);
                double width = 2 * SIDE
                        + (cell.art() != null ? cell.art().width() : type(cell).width(Letters.tidy(cell.text())));
                wanted[i] = Math.max(wanted[i], Math.min(width, Art.FULL_WIDTH));
                least[i] = Math.max(least[i], cell.art() != null ? width : 0);
            }
        });
        double over = Art.FULL_WIDTH - Arrays.stream(wanted).sum();
        if (over >= 0) {
            spare = over / wanted.length;
            return Arrays.stream(wanted).map(width -> width + spare).toArray();
        }
        DoubleFunction<double[]> capped = cap -> IntStream.range(0, wanted.length)
                .mapToDouble(i -> Math.max(least[i], Math.min(cap, wanted[i])))
                .toArray();
        return capped.apply(DoubleStream.iterate(Art.FULL_WIDTH, cap -> cap - 1)
                .filter(cap -> cap <= 20 || Arrays.stream(capped.apply(cap)).sum() <= Art.FULL_WIDTH)
                .findFirst()
                .orElseThrow());
    }

    private List<List<String>> lines(List<Table.Cell> row) {
        return IntStream.range(0, row.size())
                .mapToObj(i -> row.get(i).art() != null
                        ? List.of("")
                        : type(row.get(i)).wrapped(row.get(i).text(), widths[i] - 2 * SIDE))
                .toList();
    }

    private double height(List<Table.Cell> row) {
        return 2 * above
                + LEADING * lines(row).stream().mapToInt(List::size).max().orElse(1);
    }

    /** A short table stays whole; a long one needs room for its first rows. */
    double leastHeight() {
        return height(headings)
                + table.rows().stream()
                        .limit(table.rows().size() <= 16 ? 16 : 4)
                        .mapToDouble(this::height)
                        .sum();
    }

    void setOn(Pages pages) {
        pages.need(Math.min(leastHeight(), pages.wholeHeight() / 2));
        head(pages);
        for (List<Table.Cell> row : table.rows()) {
            if (pages.need(Math.min(height(row), pages.wholeHeight() / 2))) {
                head(pages);
            }
            row(pages, row);
            pages.rule(0, Art.FULL_WIDTH, Ink.GRID, 0.5);
        }
        pages.down(6);
    }

    private void head(Pages pages) {
        if (table.hasHeadings()) {
            pages.band(Art.FULL_WIDTH, height(headings), Ink.GRID, 0.55);
            row(pages, headings);
        }
    }

    private void row(Pages pages, List<Table.Cell> row) {
        List<List<String>> lines = lines(row);
        int tallest = lines.stream().mapToInt(List::size).max().orElse(1);
        pages.down(above);
        for (int line = 0; line < tallest; line++) {
            pages.need(LEADING);
            double x = pages.left;
            for (int i = 0; i < row.size(); i++) {
                Table.Cell cell = row.get(i);
                if (cell.art() != null && line == 0) {
                    pages.art(cell.art(), x + SIDE, (LEADING - cell.art().height()) / 2);
                } else if (line < lines.get(i).size()) {
                    String text = lines.get(i).get(line);
                    pages.text(
                            text,
                            table.holdsFigures(i)
                                    ? x + widths[i] - SIDE - type(cell).width(text) - gutter(i)
                                    : x + SIDE,
                            type(cell));
                }
                x += widths[i];
            }
            pages.down(LEADING);
        }
        pages.down(above);
    }

    /** Keeps figures clear of the text that follows them, where the column has the room. */
    private double gutter(int column) {
        return column + 1 < widths.length && !table.holdsFigures(column + 1) ? Math.min(12, spare) : 0;
    }
}
