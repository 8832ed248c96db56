package org.tolchain.drawing;

import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;

/**
 * A rigid part. Geometry and dimensions name it by id; the empty id is no part.
 *
 * @param colour 0xRRGGBB; null to be given one
 * @param hatch null to be given one that differs from its neighbours'
 * @param expansion in 1e-6 per K
 */
public record Part(
        String id,
        String name,
        String material,
        @Nullable Integer colour,
        @Nullable Hatching hatch,
        @Nullable Double expansion)
        implements Item {
    public enum Hatching {
        RISING,
        FALLING,
        FINE_RISING,
        FINE_FALLING,
        CROSSED,
        NONE
    }

    public Part {
        BadInput.unless(
                expansion == null || Math.abs(expansion) <= 1000, "expansion is in 1e-6 per K, and at most 1,000");
    }

    public static Part named(String id, String name) {
        return new Part(id, name, "", null, null, null);
    }

    public String label() {
        return name.isEmpty() ? id : name;
    }

    public Part withName(String other) {
        return new Part(id, other, material, colour, hatch, expansion);
    }

    public Part madeOf(String other, @Nullable Double itsExpansion) {
        return new Part(id, name, other, colour, hatch, itsExpansion);
    }

    public Part drawn(@Nullable Integer otherColour, @Nullable Hatching otherHatch) {
        return new Part(id, name, material, otherColour, otherHatch, expansion);
    }
}
