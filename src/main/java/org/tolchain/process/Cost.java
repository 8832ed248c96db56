package org.tolchain.process;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Unit;

/** setup + scale/t^exponent, for a ± tolerance t. */
public record Cost(double setup, double scale, double exponent) {
    public Cost {
        BadInput.unless(
                setup >= 0 && scale > 0 && exponent > 0,
                "a cost's scale and exponent must be above 0, and its setup not negative");
    }

    public Cost converted(Unit old, Unit unit) {
        return new Cost(setup, scale * Math.pow(old.to(unit, 1), exponent), exponent);
    }

    /** As {@link #toString()} writes it; the setup and the exponent may be left out. */
    public static Cost parse(String text) {
        Matcher parts =
                Pattern.compile("(?:([^+]+)\\+)?([^/]+)/ *t *(?:\\^(.+))?").matcher(text.strip());
        BadInput.unless(parts.matches(), "write a cost as setup + scale/t^exponent, such as 1 + 0.2/t^0.5");
        return new Cost(
                parts.group(1) == null ? 0 : Decimals.parse(parts.group(1)),
                Decimals.parse(parts.group(2)),
                parts.group(3) == null ? 1 : Decimals.parse(parts.group(3)));
    }

    @Override
    public String toString() {
        return Decimals.plain(setup) + " + " + Decimals.plain(scale) + "/t^" + Decimals.plain(exponent);
    }
}
