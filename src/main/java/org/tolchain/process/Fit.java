package org.tolchain.process;

import java.util.List;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;

/** A hole class and a shaft class on one size, in mm. */
public record Fit(double size, String hole, String shaft) {
    /** The preferred hole-basis and shaft-basis fits of ISO 286 and ANSI B4.2. */
    public static final List<Preferred> PREFERRED = List.of(
            new Preferred("H11", "c11", "loose running"),
            new Preferred("H9", "d9", "free running"),
            new Preferred("H8", "f7", "close running"),
            new Preferred("H7", "g6", "sliding"),
            new Preferred("H7", "h6", "locational clearance"),
            new Preferred("H7", "k6", "locational transition"),
            new Preferred("H7", "n6", "tight transition"),
            new Preferred("H7", "p6", "locational interference"),
            new Preferred("H7", "s6", "medium drive"),
            new Preferred("H7", "u6", "force"),
            new Preferred("C11", "h11", "loose running"),
            new Preferred("D9", "h9", "free running"),
            new Preferred("F8", "h7", "close running"),
            new Preferred("G7", "h6", "sliding"),
            new Preferred("K7", "h6", "locational transition"),
            new Preferred("N7", "h6", "tight transition"),
            new Preferred("P7", "h6", "locational interference"),
            new Preferred("S7", "h6", "medium drive"),
            new Preferred("U7", "h6", "force"));

    public record Preferred(String hole, String shaft, String use) {
        @Override
        public String toString() {
            return hole + "/" + shaft + "  " + use;
        }
    }

    public Fit {
        BadInput.unless(
                !hole.isEmpty()
                        && Character.isUpperCase(hole.charAt(0))
                        && !shaft.isEmpty()
                        && Character.isLowerCase(shaft.charAt(0)),
                "a fit is the hole's class in capitals, then the shaft's in small letters: H7/g6");
    }

    public Interval holeLimits() {
        return Iso286.limits(size, hole);
    }

    public Interval shaftLimits() {
        return Iso286.limits(size, shaft);
    }

    /** Negative is interference. */
    public Interval clearance() {
        return new Interval(
                Decimals.sum(holeLimits().lower(), -shaftLimits().upper()),
                Decimals.sum(holeLimits().upper(), -shaftLimits().lower()));
    }

    public String kind() {
        return clearance().lower() >= 0 ? "clearance" : clearance().upper() <= 0 ? "interference" : "transition";
    }
}
