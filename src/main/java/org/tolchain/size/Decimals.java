package org.tolchain.size;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.tolchain.notice.BadInput;

/** Numbers as text, the same in every locale. */
public final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,2})?");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private Decimals() {}

    public static String fixed(double value, int places) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(places, RoundingMode.HALF_UP)
                        .toPlainString()
                : "∞";
    }

    /** At most this many places, with no trailing zeros. */
    public static String upTo(double value, int places) {
        return Double.isFinite(value)
                ? new BigDecimal(fixed(value, places)).stripTrailingZeros().toPlainString()
                : "∞";
    }

    public static String significant(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : "∞";
    }

    /** Every digit that a person could have typed, without the dust of binary arithmetic. */
    public static String plain(double value) {
        return Math.abs(value) < 1e-12 ? "0" : significant(value, 12);
    }

    public static String signed(double value) {
        return (value > 0 ? "+" : "") + plain(value).replace('-', '−');
    }

    /** A share of builds in parts per million. */
    public static String ppm(double share) {
        double ppm = share * 1e6;
        if (ppm >= 100) {
            return String.format(Locale.ROOT, "%,.0f", ppm);
        }
        return ppm > 0 && ppm < 0.001 ? "under 0.001" : significant(ppm, ppm < 1 ? 2 : 3);
    }

    /** The least of 1, 2 and 5 times a power of ten that is no smaller than this. */
    public static double roundStep(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(step -> step * decade)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * decade);
    }

    /** Adds as on paper: 0.1 + 0.2 is 0.3. */
    public static double sum(double a, double b) {
        return BigDecimal.valueOf(a).add(BigDecimal.valueOf(b)).doubleValue();
    }

    /** The same for many numbers. Those of up to nine places are added as whole numbers, which is quicker. */
    public static double sum(double[] terms) {
        long billionths = 0;
        BigDecimal rest = BigDecimal.ZERO;
        for (double term : terms) {
            long whole = Math.round(term * 1e9);
            if (Math.abs(term) < 1e5 && (double) whole / 1e9 == term) {
                billionths += whole;
            } else {
                rest = rest.add(BigDecimal.valueOf(term));
            }
        }
        return rest.add(BigDecimal.valueOf(billionths, 9)).doubleValue();
    }

    /** A typed number, with a decimal point or comma. */
    public static double parse(String text) {
        String typed = text.strip().replace('−', '-');
        if (typed.length() > 40 || !NUMBER.matcher(typed).matches()) {
            throw new BadInput(BadInput.quote(text) + " is not a number");
        }
        refuseThousands(typed);
        return Double.parseDouble(typed.replace(',', '.'));
    }

    static boolean mayBeThousands(String number) {
        return THOUSANDS.matcher(number).matches();
    }

    static void refuseThousands(String number) {
        if (mayBeThousands(number)) {
            throw new BadInput("%s could mean %s or %s; write it with a decimal point"
                    .formatted(number, number.replace(',', '.'), number.replace(",", "")));
        }
    }
}
