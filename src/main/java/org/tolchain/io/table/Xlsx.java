package org.tolchain.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;

/** The visible sheets of a workbook, with each cell as the text that a CSV of it would hold. */
final class Xlsx {
    private static final long LARGEST_UNPACKED = 250L << 20;
    /** Shared texts and styles are held whole in memory; sheets are not. */
    private static final long LARGEST_SHARED = 25L << 20;

    /** A row is held whole too. */
    private static final int LONGEST_ROW = 16 << 20;

    private static final long MOST_CHARACTERS = 40_000_000;
    /** Spreadsheets keep 15 digits; the rest of 50.200000000000003 is binary dust. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|(?i)general");

    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private long characters;

    private Xlsx() {}

    static List<Grid> read(byte[] bytes, int mostLines) {
        try {
            checkUnpackedSize(bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                Xlsx reader = new Xlsx();
                List<Grid> grids = new ArrayList<>();
                for (Sheet sheet : book.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        grids.add(reader.grid(sheet, mostLines));
                    }
                }
                return grids;
            }
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged part with whatever exception comes first.
            throw new BadInput("this is not a workbook that can be read"
                    + (e instanceof IOException || e instanceof ExcelReaderException ? ": " + e.getMessage() : "")
                    + "; save it as XLSX or CSV");
        }
    }

    private Grid grid(Sheet sheet, int mostLines) throws IOException {
        Set<Long> hidden = new HashSet<>();
        try (Stream<Row> rows = sheet.openStream()) {
            List<Grid.Line> lines = rows.map(row -> line(row, hidden))
                    .filter(line -> !line.isEmpty())
                    .limit(mostLines + 1L)
                    .toList();
            return new Grid(Objects.requireNonNullElse(sheet.getName(), ""), lines, hidden);
        }
    }

    private Grid.Line line(Row row, Set<Long> hidden) {
        if (row.isHidden()) {
            hidden.add((long) row.getRowNum());
        }

        return new Grid.Line(row.getRowNum(), row.stream().map(this::counted).toList());
    }

    private String counted(@Nullable Cell cell) {
        String text = cell == null ? "" : text(cell);
        characters += text.length() + 1;
        BadInput.unless(
                characters <= MOST_CHARACTERS,
                "the workbook's cells hold more than the limit of 40,000,000 characters");
        return text;
    }

    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            if (isDate(cell)) {
                return "(a date)";
            }
            BigDecimal rounded = number.round(DIGITS).stripTrailingZeros();
            return (Math.abs(rounded.scale()) > 30 ? rounded.toString() : rounded.toPlainString());
        }
        return cell.getValue() == null && cell.getFormula() != null
                ? "=" + cell.getFormula()
                : Grid.trimmed(cell.getText());
    }

    /** A spreadsheet turns a typed 1/2 or 10.05 into a date, whose serial number is no size. */
    private boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        return (id >= 14 && id <= 22)
                || dateFormats.computeIfAbsent(
                        format, code -> LITERAL.matcher(code).replaceAll("").matches("(?i)[^#0]*[dyh][^#0]*"));
    }

    /** Counts what really comes out, since the sizes that a zip states may be false. */
    private static void checkUnpackedSize(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            long left = LARGEST_UNPACKED;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String name = entry.getName().toLowerCase(Locale.ROOT);
                boolean sheet = name.matches(".*worksheets/[^/]*");
                long own = 0;
                int run = 0;
                try (InputStream stream = zip.getInputStream(entry)) {
                    for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
                        own += read;
                        BadInput.unless(own <= left, "the workbook unpacks to more than the limit of 250 MB");
                        BadInput.unless(
                                own <= LARGEST_SHARED || !name.matches(".*(strings|styles|workbook).*"),
                                "the workbook's texts or styles unpack to more than the limit of 25 MB");
                        run = !sheet || new String(buffer, 0, read, StandardCharsets.ISO_8859_1).contains("row")
                                ? 0
                                : run + read;
                        BadInput.unless(
                                run <= LONGEST_ROW, "a row of the workbook unpacks to more than the limit of 16 MB");
                    }
                }
                left -= own;
            }
        }
    }
}
