package org.tolchain.chain;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.plane.Point;

/**
 * One way from a face to another.
 *
 * @param dimension null for a contact; for a float, the hole
 * @param tag which hole of a pattern
 * @param leaves where on the drawing the step starts
 * @param leaving the feature whose own axis the step starts on, if any
 */
public record Step(
        Kind kind,
        Face from,
        Face to,
        Point leaves,
        Point arrives,
        @Nullable Dimension dimension,
        String tag,
        double sensitivity,
        @Nullable Feature leaving,
        @Nullable Feature arriving) {
    public enum Kind {
        DIMENSION,
        HALF,
        CONTACT,
        FLOAT
    }

    Step reversed() {
        return new Step(kind, to, from, arrives, leaves, dimension, tag, -sensitivity, arriving, leaving);
    }

    /** The id of the link that the step gives; empty for a contact. */
    public String linkId() {
        if (kind == Kind.FLOAT) {
            return Stream.of(leaving, arriving)
                    .map(Objects::requireNonNull)
                    .map(feature -> feature.dimension().id() + feature.tag())
                    .sorted()
                    .collect(joining(":", "float:", ""));
        }
        return dimension == null ? "" : dimension.id() + tag;
    }

    boolean isBasic() {
        return kind == Kind.DIMENSION && dimension != null && dimension.size().isBasic();
    }
}
