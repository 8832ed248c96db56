package org.tolchain.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.tolchain.io.text.Encoding;
import org.tolchain.notice.BadInput;

/** Rows of text under a row of headings, which may stand below a title. Empty rows are dropped. */
public record Grid(List<String> headings, List<Line> lines) {
    private static final int LARGEST = 8 << 20;
    private static final Pattern FORMULA_START = Pattern.compile("^'*[=+@\\t\\r-]");

    public record Line(long number, List<String> cells) {
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    /** The separator is the one under which some row is the headings. */
    public static Grid read(byte[] bytes, Predicate<List<String>> isHeadings, String expected) {
        BadInput.unless(bytes.length <= LARGEST, "the table is larger than the limit of 8 MB");
        String text = Encoding.decode(bytes);
        for (char separator : new char[] {'\t', ';', ',', '|'}) {
            List<Line> lines = split(text, separator);
            for (int i = 0; i < lines.size(); i++) {
                List<String> headings =
                        lines.get(i).cells().stream().map(Grid::key).toList();
                if (isHeadings.test(headings)) {
                    return new Grid(headings, lines.subList(i + 1, lines.size()));
                }
            }
        }
        throw new BadInput("no row has the headings " + expected);
    }

    static List<Line> split(String text, char separator) {
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(text)) {
            return reader.stream()
                    .map(row -> new Line(
                            row.getStartingLineNumber(),
                            row.getFields().stream().map(Grid::unguarded).toList()))
                    .filter(line -> line.cells().stream().anyMatch(cell -> !cell.isEmpty()))
                    .toList();
        } catch (IOException | CsvParseException e) {
            throw new BadInput("this is not a table: " + e.getMessage());
        }
    }

    /** "Mean shift" and "mean_shift" are one heading. */
    static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    private static String unguarded(String cell) {
        String text = cell.replace('\u00a0', ' ').strip();
        return text.startsWith("'") && FORMULA_START.matcher(text).find() ? text.substring(1) : text;
    }

    /** UTF-8 with a mark, which spreadsheets need. Text that one would run as a formula gets a leading apostrophe. */
    public static byte[] write(List<List<String>> rows) {
        StringWriter text = new StringWriter().append('\uFEFF');
        try (CsvWriter writer = CsvWriter.builder().build(text)) {
            rows.forEach(row -> writer.writeRecord(row.stream()
                    .map(cell -> FORMULA_START.matcher(cell).find() ? "'" + cell : cell)
                    .toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }
}
