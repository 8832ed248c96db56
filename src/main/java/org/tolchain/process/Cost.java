package org.tolchain.process;

import org.tolchain.notice.BadInput;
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
}
