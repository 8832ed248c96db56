package org.tolchain.io.table;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.tolchain.io.text.Encoding;
import org.tolchain.notice.BadInput;

/** The rows of a table of numbers: a workbook's first sheet, or text whose separator is told from its last lines. */
final class Cells {
    private static final int MOST_CELLS = 8_000_000;
    private static final long LARGEST_UNPACKED = 400L << 20;
    private static final String NUMBER = "[-+−]?\\d+(,\\d+)?";

    private Cells() {}

    static List<Grid.Line> of(byte[] bytes) {
        BadInput.unless(
                bytes.length < 2 || bytes[0] != (byte) 0xD0 || bytes[1] != (byte) 0xCF,
                "this is an old or a protected workbook; save it as plain XLSX or CSV");
        if (bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
            return workbook(bytes);
        }
        String text = Encoding.decode(bytes).replace("\u001a", "");
        List<String> last = text.substring(Math.max(0, text.length() - 4000))
                .lines()
                .map(String::strip)
                .filter(line -> line.matches(".*\\d.*"))
                .toList();
        List<String> rows = last.subList(last.size() / 2, last.size());
        char separator = Stream.of('\t', ';', '|')
                .filter(mark -> !rows.isEmpty() && rows.stream().allMatch(row -> row.indexOf(mark) >= 0))
                .findFirst()
                .orElse(' ');
        // "9,93" is one number, unless a heading has a comma between two names.
        boolean headedByTwo = text.lines()
                .limit(30)
                .takeWhile(line -> !line.strip().matches(NUMBER))
                .filter(line -> !line.isBlank())
                .reduce((first, second) -> second)
                .filter(line -> line.matches("[^,]+,\\S[^,]*"))
                .isPresent();
        boolean decimalCommas = rows.stream()
                        .allMatch(row -> row.matches("(\\S+ +)*" + NUMBER + "( +[^\\s,]+)*") && !row.contains(", "))
                && !headedByTwo;
        if (separator == ' ' && text.contains("\t")) {
            separator = '\t';
        } else if (separator == ' ' && rows.stream().anyMatch(row -> row.contains(";"))) {
            separator = ';';
        }
        if (separator == ' ' && !decimalCommas && rows.stream().anyMatch(row -> row.contains(","))) {
            separator = ',';
        }
        if (separator != ' ') {
            return Grid.split(text, separator);
        }
        boolean oneColumn = rows.stream().allMatch(row -> row.matches("\\S+( +(mm|in))?"));
        return oneColumn
                ? Grid.split(text, '\t')
                : Grid.split(
                        text.lines()
                                .map(line -> line.strip().replaceAll(" +", "\t"))
                                .collect(joining("\n")),
                        '\t');
    }

    private static List<Grid.Line> workbook(byte[] bytes) {
        try {
            checkUnpackedSize(bytes);
            try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes));
                    Stream<org.dhatim.fastexcel.reader.Row> rows =
                            book.getFirstSheet().openStream()) {
                AtomicInteger cells = new AtomicInteger();
                return rows.map(row -> {
                            BadInput.unless(
                                    cells.addAndGet(row.getCellCount()) <= MOST_CELLS,
                                    "the sheet has more than the limit of 8,000,000 cells");
                            return new Grid.Line(
                                    row.getRowNum(),
                                    row.stream()
                                            .map(cell -> cell == null
                                                    ? ""
                                                    : cell.getValue() == null && cell.getFormula() != null
                                                            ? "=" + cell.getFormula()
                                                            : cell.getText().strip())
                                            .toList());
                        })
                        .filter(line -> line.cells().stream().anyMatch(cell -> !cell.isEmpty()))
                        .toList();
            }
        } catch (IOException | ExcelReaderException | NoSuchElementException | IllegalArgumentException e) {
            throw new BadInput("this is not a workbook that can be read: " + e.getMessage());
        }
    }

    private static void checkUnpackedSize(byte[] bytes) throws IOException {
        try (var zip = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setByteArray(bytes)
                .get()) {
            long left = LARGEST_UNPACKED;
            for (var entry : Collections.list(zip.getEntries())) {
                try (InputStream stream = zip.getInputStream(entry)) {
                    left -= stream.skip(left + 1);
                }
                BadInput.unless(left >= 0, "the workbook unpacks to more than the limit of 400 MB");
            }
        }
    }
}
