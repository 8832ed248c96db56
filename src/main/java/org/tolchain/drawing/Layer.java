package org.tolchain.drawing;

import org.jspecify.annotations.Nullable;

/** A layer of the drawing. Its colour is 0xRRGGBB, or null for the ink's. */
public record Layer(String id, @Nullable Integer colour, boolean visible) implements Item {
    public static final String DEFAULT = "0";
    public static final String CHAIN = "chain";

    public static Layer named(String id) {
        return new Layer(id, null, true);
    }

    public Layer shown(boolean other) {
        return new Layer(id, colour, other);
    }
}
