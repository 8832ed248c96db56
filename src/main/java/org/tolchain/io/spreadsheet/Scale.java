package org.tolchain.io.spreadsheet;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.tolchain.size.Numeral;
import org.tolchain.size.Unit;

/** A unit of a table, as a power of ten of one of a document's: µm are mm times 10⁻³. */
record Scale(Unit unit, int power) {
    static final String WORDS = "mm|millimet(?:er|re)s?|inch(?:es)?|zoll|in|\"|″|[µμu]m|microns?|thou|mils?|cm|m";

    static Optional<Scale> of(String word) {
        String text =
                word.toLowerCase(Locale.ROOT).replaceAll("[()\\[\\].]", "").strip();
        if (!text.matches(WORDS)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (text) {
                    case "µm", "μm", "um", "micron", "microns" -> new Scale(Unit.MM, -3);
                    case "cm" -> new Scale(Unit.MM, 1);
                    case "m" -> new Scale(Unit.MM, 3);
                    case "thou", "mil", "mils" -> new Scale(Unit.IN, -3);
                    default -> new Scale(text.startsWith("m") ? Unit.MM : Unit.IN, 0);
                });
    }

    /** Keeps the written digits where the unit stays. */
    BigDecimal in(Unit target, BigDecimal value) {
        BigDecimal scaled = value.movePointRight(power);
        return target == unit
                ? scaled
                : Numeral.of(unit.to(target, scaled.doubleValue())).value();
    }
}
