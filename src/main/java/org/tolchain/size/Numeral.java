package org.tolchain.size;

import java.math.BigDecimal;

/** A number with the digits it was written in: 2.50 is not 2.5, and 1/64 is not 0.0156. */
public record Numeral(BigDecimal value, String text) {
    public static final Numeral ZERO = of(BigDecimal.ZERO);

    public static Numeral of(BigDecimal value) {
        return new Numeral(value, value.toPlainString());
    }

    /** With as many places as the value needs. */
    public static Numeral of(double value) {
        return of(new BigDecimal(Decimals.plain(value)));
    }

    public double number() {
        return value.doubleValue();
    }

    public boolean isFraction() {
        return text.contains("/");
    }

    public int places() {
        return Math.max(0, value.scale());
    }

    /** As a deviation: zero has no sign. */
    public String signed() {
        return value.signum() == 0 ? "0" : value.signum() > 0 ? "+" + text : text;
    }

    Numeral negated() {
        return value.signum() == 0
                ? this
                : new Numeral(value.negate(), value.signum() > 0 ? "-" + text : text.substring(1));
    }
}
