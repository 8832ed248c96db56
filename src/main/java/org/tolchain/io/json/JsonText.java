package org.tolchain.io.json;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.plane.Point;

/** A JSON object being written. Fields keep their order, and numbers every digit. */
public final class JsonText {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** Null, and a number that JSON cannot hold, are left out. */
    public JsonText put(String name, @Nullable Object value) {
        if (value != null && !(value instanceof Double number && !Double.isFinite(number))) {
            fields.put(name, value);
        }
        return this;
    }

    /** Left out if it has its usual value. */
    public JsonText put(String name, @Nullable Object value, Object usual) {
        return usual.equals(value) ? this : put(name, value);
    }

    public static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A line to each field, and to each item of a list at the top. */
    public String byLines() {
        return fields.entrySet().stream()
                .map(field -> "  " + text(field.getKey()) + ": "
                        + (field.getValue() instanceof List<?> list && !list.isEmpty()
                                ? list.stream().map(JsonText::text).collect(joining(",\n    ", "[\n    ", "\n  ]"))
                                : text(field.getValue())))
                .collect(joining(",\n", "{\n", "\n}\n"));
    }

    private static String text(Object value) {
        if (value instanceof JsonText object) {
            return text(object.fields);
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(e -> text(e.getKey().toString()) + ": " + text(e.getValue()))
                    .collect(joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(JsonText::text).collect(joining(", ", "[", "]"));
        }
        if (value instanceof Point point) {
            return text(List.of(point.x(), point.y()));
        }
        if (value instanceof Double number) {
            return number != 0 && Math.abs(number) < 1e-9
                    ? number.toString()
                    : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        return '"'
                + new String(JsonStringEncoder.getInstance()
                        .quoteAsString(value instanceof Enum<?> choice ? word(choice) : value.toString()))
                + '"';
    }
}
