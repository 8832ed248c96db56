package org.tolchain.drawing;

import java.util.Locale;

/** The fourteen geometric characteristics. */
public enum Characteristic {
    STRAIGHTNESS(Kind.FORM),
    FLATNESS(Kind.FORM),
    CIRCULARITY(Kind.FORM),
    CYLINDRICITY(Kind.FORM),
    LINE_PROFILE(Kind.PROFILE),
    SURFACE_PROFILE(Kind.PROFILE),
    ANGULARITY(Kind.ORIENTATION),
    PERPENDICULARITY(Kind.ORIENTATION),
    PARALLELISM(Kind.ORIENTATION),
    POSITION(Kind.LOCATION),
    CONCENTRICITY(Kind.LOCATION),
    SYMMETRY(Kind.LOCATION),
    CIRCULAR_RUNOUT(Kind.RUNOUT),
    TOTAL_RUNOUT(Kind.RUNOUT);

    public enum Kind {
        FORM,
        PROFILE,
        ORIENTATION,
        LOCATION,
        RUNOUT
    }

    private final Kind kind;

    Characteristic(Kind kind) {
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    /** True if the zone holds its feature in a place. */
    public boolean locates() {
        return kind != Kind.FORM && kind != Kind.ORIENTATION;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
