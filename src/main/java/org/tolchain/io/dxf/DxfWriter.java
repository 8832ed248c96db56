package org.tolchain.io.dxf;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.tolchain.drawing.plane.Point;

/** Writes tags, and gives out handles. */
final class DxfWriter {
    private static final int LONGEST_VALUE = 250;

    private final StringBuilder text = new StringBuilder();
    private final AtomicInteger handles;

    DxfWriter(AtomicInteger handles) {
        this.handles = handles;
    }

    /** Another part of the same file. */
    DxfWriter sibling() {
        return new DxfWriter(handles);
    }

    String handle() {
        return Integer.toHexString(handles.incrementAndGet()).toUpperCase(Locale.ROOT);
    }

    /** Codes and values in turn. A point takes its code and the two that go with it. */
    void tags(Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            int code = (Integer) pairs[i];
            if (pairs[i + 1] instanceof Point point) {
                tags(code, point.x(), code + 10, point.y(), code + 20, 0.0);
            } else {
                text.append(code < 10 ? "  " : code < 100 ? " " : "")
                        .append(code)
                        .append("\r\n")
                        .append(
                                pairs[i + 1] instanceof Double number
                                        ? BigDecimal.valueOf(number).toPlainString()
                                        : pairs[i + 1])
                        .append("\r\n");
            }
        }
    }

    /** In pieces short enough for every reader; the last goes under its own code. */
    void pieces(int code, int lastCode, String value) {
        int at = 0;
        for (; at + LONGEST_VALUE < value.length(); at += LONGEST_VALUE) {
            tags(code, value.substring(at, at + LONGEST_VALUE));
        }
        tags(lastCode, value.substring(at));
    }

    void append(DxfWriter other) {
        text.append(other.text);
    }

    void section(String name, DxfWriter content) {
        tags(0, "SECTION", 2, name);
        append(content);
        tags(0, "ENDSEC");
    }

    /** As a table entry may be named. */
    static String name(String text) {
        return DxfText.ascii(text.replaceAll("[<>/\\\\\":;?*|=`,%]", "_")).strip();
    }

    byte[] bytes() {
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
