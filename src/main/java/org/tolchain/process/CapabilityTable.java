package org.tolchain.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One of the tables that come with the program. */
record CapabilityTable(List<Row> rows) {
    record Row(Map<String, String> cells) {
        String text(String column) {
            return cells.getOrDefault(column, "");
        }

        double number(String column) {
            return Double.parseDouble(text(column));
        }

        OptionalDouble optional(String column) {
            return text(column).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number(column));
        }
    }

    static CapabilityTable named(String name) {
        try (InputStream stream = requireNonNull(CapabilityTable.class.getResourceAsStream(name + ".csv"));
                CsvReader<NamedCsvRecord> reader =
                        CsvReader.builder().ofNamedCsvRecord(new String(stream.readAllBytes(), UTF_8))) {
            return new CapabilityTable(
                    reader.stream().map(line -> new Row(line.getFieldsAsMap())).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The row with over &lt; size ≤ to. */
    Optional<Row> at(double millimetres) {
        return rows.stream()
                .filter(row -> row.number("over_mm") < millimetres && millimetres <= row.number("to_mm"))
                .findFirst();
    }
}
