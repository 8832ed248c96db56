package org.tolchain.size;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads thread designations: metric, trapezoidal and unified. */
final class ScrewThreads {
    private static final String NUMBER = "\\d+(?:[.,]\\d+)?";
    private static final String CLASS = "\\d[A-Ha-h](?:\\d[A-Ha-h])?";
    private static final Pattern METRIC = Pattern.compile("(?:M|Tr) ?(" + NUMBER + ")(?: ?[xX×] ?" + NUMBER
            + ")?(?:(?: ?- ?| )" + CLASS + "(?:/" + CLASS + ")?)?(?:[ -]LH)?");
    private static final Pattern UNIFIED = Pattern.compile(
            "(?:(#?)(\\d{1,2})|(?:(\\d)[ -])?(\\d{1,2})/(64|32|16|8|4|2)|(\\d?\\.\\d+))\"?-(\\d{1,2})(?![\\d.,/])( ?UN[A-Z]{0,3}(?: ?- ?[123][AB])?)?(?:[ -]LH)?");
    /** With no # and no series, only these read as threads rather than as two limits. */
    private static final Set<String> NUMBERED = Set.of(
            "0-80", "1-64", "1-72", "2-56", "2-64", "3-48", "3-56", "4-40", "4-48", "5-40", "5-44", "6-32", "6-40",
            "8-32", "8-36", "10-24", "10-32", "12-24", "12-28");

    private ScrewThreads() {}

    /** @param end where the designation ends in the text */
    record Found(String designation, Numeral major, Unit unit, int end) {}

    static Optional<Found> at(String text, int start) {
        Matcher metric = METRIC.matcher(text).region(start, text.length());
        if (metric.lookingAt()) {
            return Optional.of(new Found(
                    metric.group(),
                    Numeral.of(new BigDecimal(metric.group(1).replace(',', '.'))),
                    Unit.MM,
                    metric.end()));
        }
        Matcher unified = UNIFIED.matcher(text).region(start, text.length());
        boolean thread = unified.lookingAt()
                && (unified.group(8) != null
                        || "#".equals(unified.group(1))
                        || (unified.group(4) != null && Integer.parseInt(unified.group(7)) >= 4)
                        || NUMBERED.contains(unified.group()));
        return thread
                ? Optional.of(new Found(unified.group(), Numeral.of(major(unified)), Unit.IN, unified.end()))
                : Optional.empty();
    }

    /** In inches. Number sizes start at 0.060 and rise by 0.013; they have 24 threads to the inch or more. */
    private static double major(Matcher unified) {
        if (unified.group(2) != null) {
            int size = Integer.parseInt(unified.group(2));
            return Integer.parseInt(unified.group(7)) >= 24 ? 0.06 + 0.013 * size : size;
        }
        return unified.group(6) != null
                ? Double.parseDouble(unified.group(6))
                : (unified.group(3) == null ? 0 : Integer.parseInt(unified.group(3)))
                        + Double.parseDouble(unified.group(4)) / Integer.parseInt(unified.group(5));
    }
}
