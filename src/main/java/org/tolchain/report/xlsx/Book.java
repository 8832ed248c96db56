package org.tolchain.report.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.tolchain.render.Letters;
import org.tolchain.size.Decimals;

/**
 * A workbook being written. Each formula is stored with its value, which the library does not do: a preview or a
 * protected view computes nothing, and would show zeros.
 */
final class Book {
    private static final int LONGEST_TEXT = 32_000;
    private static final Pattern FORMULA = Pattern.compile("<c r=\"(\\w+)\"( s=\"\\d+\")?[^>]*>(<f>[^<]*</f>)</c>");

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Workbook workbook = new Workbook(bytes, "Tolchain", "1.0");
    private final Map<String, Tab> tabs = new HashMap<>();

    /** A sheet, filled from the top down. Rows and columns count from 0. */
    static final class Tab {
        final Worksheet sheet;
        private final Map<String, Object> values = new HashMap<>();
        int row;

        private Tab(Worksheet sheet) {
            this.sheet = sheet;
        }

        static String address(int row, int column) {
            return (char) ('A' + column) + String.valueOf(row + 1);
        }

        /** Text is marked as text, so that it stays so when someone edits the cell. */
        org.dhatim.fastexcel.StyleSetter put(int column, Object value) {
            if (value instanceof Double number) {
                sheet.value(row, column, new BigDecimal(Decimals.significant(number, 15)));
                return sheet.style(row, column);
            }
            String text = Letters.tidy(value.toString());
            sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
            // A long text in a text cell shows as ### in some spreadsheets.
            return text.length() > 250
                    ? sheet.style(row, column)
                    : sheet.style(row, column).format("@");
        }

        org.dhatim.fastexcel.StyleSetter formula(int column, String formula, Object value) {
            sheet.formula(row, column, formula);
            values.put(address(row, column), value);
            return sheet.style(row, column);
        }

        void title(String text) {
            put(0, text).bold().fontSize(14).set();
            row++;
        }

        void headings(List<String> names) {
            IntStream.range(0, names.size())
                    .forEach(i -> put(i, names.get(i))
                            .bold()
                            .fillColor("ECEFF2")
                            .wrapText(true)
                            .horizontalAlignment(i == 0 ? "left" : "center")
                            .set());
            row++;
        }

        void widths(double... widths) {
            IntStream.range(0, widths.length).forEach(i -> sheet.width(i, widths[i]));
        }

        private String withValues(String xml) {
            return FORMULA.matcher(xml).replaceAll(cell -> {
                Object value = requireNonNull(values.get(cell.group(1)));
                return Matcher.quoteReplacement("<c r=\"%s\"%s%s>%s<v>%s</v></c>"
                        .formatted(
                                cell.group(1),
                                Objects.requireNonNullElse(cell.group(2), ""),
                                value instanceof String ? " t=\"str\"" : "",
                                cell.group(3),
                                value instanceof Double number ? Decimals.significant(number, 15) : value));
            });
        }
    }

    /** The name must differ from the others within its first characters. */
    Tab tab(String name) {
        String legal = Letters.tidy(name).replaceAll("[\\[\\]:*?/\\\\'<>&\"]|[^\\x{0}-\\x{FFFD}]", " ");
        Tab tab = new Tab(workbook.newWorksheet(
                legal.substring(0, Math.min(31, legal.length())).strip()));
        tab.sheet.pageOrientation("landscape");
        tab.sheet.setFitToPage(true);
        tab.sheet.fitToHeight((short) 0);
        tabs.put("xl/worksheets/sheet" + (tabs.size() + 1) + ".xml", tab);
        return tab;
    }

    /** Dated by the report and not by the clock, so that the same report gives the same file. */
    byte[] finish(LocalDate date) {
        ByteArrayOutputStream finished = new ByteArrayOutputStream();
        try {
            workbook.finish();
            try (org.apache.commons.compress.archivers.zip.ZipFile parts =
                            org.apache.commons.compress.archivers.zip.ZipFile.builder()
                                    .setByteArray(bytes.toByteArray())
                                    .get();
                    ZipOutputStream zip = new ZipOutputStream(finished)) {
                for (var part : Collections.list(parts.getEntries())) {
                    String xml = new String(parts.getInputStream(part).readAllBytes(), UTF_8);
                    Tab tab = tabs.get(part.getName());
                    ZipEntry entry = new ZipEntry(part.getName());
                    entry.setTimeLocal(date.atStartOfDay());
                    zip.putNextEntry(entry);
                    zip.write((tab != null
                                    ? tab.withValues(xml)
                                    : xml.replaceFirst("(<dcterms:created[^>]*>)[^<]*", "$1" + date + "T00:00:00Z"))
                            .getBytes(UTF_8));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return finished.toByteArray();
    }
}
