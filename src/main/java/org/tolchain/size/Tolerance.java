package org.tolchain.size;

import org.jspecify.annotations.Nullable;

/** What is written after, or around, a nominal size. */
public sealed interface Tolerance {
    /** Nothing written: the general tolerance applies, if there is one. */
    record None() implements Tolerance {}

    record Equal(Numeral half) implements Tolerance {}

    record Deviations(Numeral upper, Numeral lower) implements Tolerance {
        public static Deviations of(Numeral a, Numeral b) {
            return a.value().compareTo(b.value()) >= 0 ? new Deviations(a, b) : new Deviations(b, a);
        }
    }

    record Limits(Numeral upper, Numeral lower) implements Tolerance {}

    /** An ISO 286 class such as H7, with the deviations that some drawings print beside it. */
    record IsoClass(String name, @Nullable Deviations printed) implements Tolerance {
        public boolean internal() {
            return Character.isUpperCase(name.charAt(0));
        }
    }

    record Basic() implements Tolerance {}

    record Reference() implements Tolerance {}

    /** Text on a dimension that is no size, such as a chamfer or "SEE NOTE 4". */
    record Note(String text) implements Tolerance {}
}
