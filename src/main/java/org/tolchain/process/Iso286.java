package org.tolchain.process;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;

/** Tolerance classes by ISO 286-1, up to 3,150 mm. */
public final class Iso286 {
    private static final CapabilityTable GRADES = CapabilityTable.named("iso286-grades");
    private static final CapabilityTable DEVIATIONS = CapabilityTable.named("iso286-deviations");
    private static final Pattern CLASS = Pattern.compile("([A-Z]{1,2}|[a-z]{1,2})(01|0|[1-9]|1[0-8])");

    private final String name;
    private final double size;
    private final CapabilityTable.Row grades;
    private final CapabilityTable.Row deviations;

    private Iso286(String name, double size) {
        BadInput.unless(
                size > 0 && size <= 3150,
                "ISO 286 classes such as " + name + " are tabled for sizes above 0 up to 3,150 mm");
        this.name = name;
        this.size = size;
        grades = GRADES.at(size).orElseThrow();
        deviations = DEVIATIONS.at(size).orElseThrow();
    }

    /** The limit deviations in µm. */
    public static Interval deviations(double millimetres, String name) {
        Matcher parts = CLASS.matcher(name);
        BadInput.unless(parts.matches(), BadInput.quote(name) + " is not an ISO 286 class");
        return new Iso286(name, millimetres).zone(parts.group(1), parts.group(2));
    }

    /** The limits in mm. */
    public static Interval limits(double millimetres, String name) {
        Interval microns = deviations(millimetres, name);
        return new Interval(plus(millimetres, microns.lower()), plus(millimetres, microns.upper()));
    }

    private static double plus(double millimetres, double microns) {
        return BigDecimal.valueOf(microns)
                .movePointLeft(3)
                .add(BigDecimal.valueOf(millimetres))
                .doubleValue();
    }

    private Interval zone(String letters, String gradeName) {
        String letter = letters.toLowerCase(Locale.ROOT);
        boolean hole = !letter.equals(letters);
        int grade = gradeName.equals("01") ? -1 : Integer.parseInt(gradeName);
        double width = grades.optional("IT" + gradeName).orElseThrow(this::absent);
        if (size <= 1
                && (grade >= 14 || letter.equals("a") || letter.equals("b") || (letters.equals("N") && grade > 8))) {
            throw absent();
        }
        if (letter.equals("js")) {
            return Interval.around(0, width / 2);
        }
        if (letter.compareTo("h") <= 0) {
            double upper = letter.equals("h") ? 0 : tabled(letter);
            return hole ? new Interval(0 - upper, width - upper) : new Interval(upper - width, upper);
        }
        double edge = hole ? holeUpper(letter, grade) : shaftLower(letter, grade);
        return hole ? new Interval(Decimals.sum(edge, -width), edge) : new Interval(edge, Decimals.sum(edge, width));
    }

    private double shaftLower(String letter, int grade) {
        return switch (letter) {
            case "j" -> grade == 8 && size <= 3 ? -6 : tabled(grade == 5 || grade == 6 ? "j5-6" : "j" + grade);
            case "k" -> grade >= 4 && grade <= 7 ? tabled("k4-7") : 0;
            default -> tabled(letter);
        };
    }

    private double holeUpper(String letter, int grade) {
        if (letter.equals("j")) {
            return tabled("J" + grade);
        }
        // The large sizes have no Δ: their holes mirror the shafts.
        if (size > 500) {
            return 0 - tabled(letter.equals("k") ? "k4-7" : letter);
        }
        if (letter.equals("n") && grade > 8 && size > 3) {
            return 0;
        }
        if (name.equals("M6") && size > 250 && size <= 315) {
            return -9;
        }
        int lastWithDelta = List.of("k", "m", "n").contains(letter) ? 8 : 7;
        double delta = size > 3 && grade >= 3 && grade <= lastWithDelta
                ? grades.number("IT" + grade) - grades.number("IT" + (grade - 1))
                : 0;
        return delta - tabled(letter.equals("k") ? "k4-7" : letter);
    }

    private double tabled(String column) {
        return deviations.optional(column).orElseThrow(this::absent);
    }

    private BadInput absent() {
        return new BadInput("ISO 286 has no class " + name + " at " + Decimals.plain(size) + " mm");
    }
}
