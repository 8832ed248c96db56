package org.tolchain.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tolchain.render.Ink;

/** Rows under headings. */
public final class Table implements Block {
    /** A heading that starts with this stands over figures, which are set to the right. */
    static final String FIGURES = ">";

    private final List<String> headings;
    private final List<List<Cell>> rows = new ArrayList<>();

    /** Where there is a picture, the text stands in for it. */
    public record Cell(
            String text, Ink ink, boolean strong, @Nullable Art art) {
        public static Cell of(String text) {
            return new Cell(text, Ink.OUTLINE, false, null);
        }

        static Cell of(Art art) {
            return new Cell(art.description(), Ink.OUTLINE, false, art);
        }

        public static Cell strong(String text, Ink ink) {
            return new Cell(text, ink, true, null);
        }
    }

    Table(List<String> headings) {
        this.headings = headings;
    }

    Table(String... headings) {
        this(List.of(headings));
    }

    /** Each is a {@link Cell}, or else stands as its text. */
    void add(Object... cells) {
        rows.add(IntStream.range(0, headings.size())
                .mapToObj(i -> i >= cells.length
                        ? Cell.of("")
                        : cells[i] instanceof Cell cell ? cell : Cell.of(cells[i].toString()))
                .toList());
    }

    /** Without the columns that have nothing in them. */
    Table pruned() {
        return columnsWith(cell -> !cell.text.isEmpty() || cell.art != null);
    }

    public Table withoutPictures() {
        return columnsWith(cell -> !cell.text.isEmpty());
    }

    private Table columnsWith(Predicate<Cell> content) {
        List<Integer> kept = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> content.test(row.get(column))))
                .boxed()
                .toList();
        Table table = new Table(kept.stream().map(headings::get).toList());
        rows.forEach(row -> table.add(kept.stream().map(row::get).toArray()));
        return table;
    }

    public List<String> headings() {
        return headings.stream().map(heading -> heading.replace(FIGURES, "")).toList();
    }

    public List<List<Cell>> rows() {
        return rows;
    }

    public boolean hasHeadings() {
        return headings().stream().anyMatch(heading -> !heading.isEmpty());
    }

    public boolean holdsFigures(int column) {
        return headings.get(column).startsWith(FIGURES);
    }
}
