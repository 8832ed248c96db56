package org.tolchain.size;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.tolchain.notice.BadInput;

public enum Unit {
    MM("mm", 1),
    IN("in", 25.4);

    private final String symbol;
    private final double millimetres;

    Unit(String symbol, double millimetres) {
        this.symbol = symbol;
        this.millimetres = millimetres;
    }

    public static Unit of(String symbol) {
        return switch (symbol.strip().toLowerCase(Locale.ROOT)) {
            case "mm" -> MM;
            case "in", "inch", "\"", "″" -> IN;
            default -> throw new BadInput("the unit must be \"mm\" or \"in\", not " + BadInput.quote(symbol));
        };
    }

    /** Converts in decimal, so that 0.01 in is 0.254 mm and a size stays in its row of a table. */
    public double to(Unit target, double length) {
        if (target == this || !Double.isFinite(length)) {
            return length;
        }
        return BigDecimal.valueOf(length)
                .multiply(BigDecimal.valueOf(millimetres))
                .divide(BigDecimal.valueOf(target.millimetres), MathContext.DECIMAL64)
                .doubleValue();
    }

    /** The decimal places to which drawings in this unit are usually dimensioned. */
    public int places() {
        return this == MM ? 2 : 3;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
