package org.tolchain.drawing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;

/**
 * A feature control frame.
 *
 * @param diameter true for a cylindrical zone
 * @param outward of an unequal profile: how much of the zone adds material
 * @param lever of an orientation: how far it tilts the gap, as a multiple of its zone
 */
public record Frame(
        String id,
        Characteristic characteristic,
        double tolerance,
        boolean diameter,
        Modifier modifier,
        @Nullable Double outward,
        List<Reference> datums,
        Attachment attachment,
        @Nullable Double lever)
        implements Item {
    public enum Modifier {
        RFS,
        MMC,
        LMC
    }

    /** A datum as a frame names it: "B", "B(M)", or "A-B" for a common axis. */
    public record Reference(String datum, Modifier modifier) {
        private static final Pattern WRITTEN = Pattern.compile("([^()\\s]+) ?(?:\\(([MLSmls])\\))?");

        public static Reference parse(String text) {
            Matcher parts = WRITTEN.matcher(text.strip());
            BadInput.unless(parts.matches(), BadInput.quote(text) + " is not a datum such as A, B(M) or C(L)");
            String letter = parts.group(2);
            return new Reference(
                    parts.group(1),
                    "M".equalsIgnoreCase(letter)
                            ? Modifier.MMC
                            : "L".equalsIgnoreCase(letter) ? Modifier.LMC : Modifier.RFS);
        }

        public List<String> letters() {
            return List.of(datum.split("-", -1));
        }

        @Override
        public String toString() {
            return modifier == Modifier.RFS
                    ? datum
                    : datum + "(" + modifier.name().charAt(0) + ")";
        }
    }

    public Frame {
        BadInput.unless(tolerance >= 0, "a frame's tolerance cannot be negative");
        BadInput.unless(
                outward == null || (outward >= 0 && outward <= tolerance),
                "outward must be from 0 to the frame's tolerance");
        BadInput.unless(datums.size() <= 3, "a frame has at most three datums");
        BadInput.unless(lever == null || lever > 0, "a lever ratio must be above 0");
        datums = List.copyOf(datums);
    }

    public static Frame of(String id, Characteristic characteristic, double tolerance, Attachment attachment) {
        return new Frame(id, characteristic, tolerance, false, Modifier.RFS, null, List.of(), attachment, null);
    }

    public Frame withId(String other) {
        return new Frame(other, characteristic, tolerance, diameter, modifier, outward, datums, attachment, lever);
    }

    public Frame with(Attachment other) {
        return new Frame(id, characteristic, tolerance, diameter, modifier, outward, datums, other, lever);
    }

    public Frame withZone(double width, @Nullable Double itsOutward) {
        return new Frame(id, characteristic, width, diameter, modifier, itsOutward, datums, attachment, lever);
    }

    public Frame asking(Characteristic other, boolean round, Modifier condition) {
        return new Frame(id, other, tolerance, round, condition, outward, datums, attachment, lever);
    }

    public Frame withLever(@Nullable Double other) {
        return new Frame(id, characteristic, tolerance, diameter, modifier, outward, datums, attachment, other);
    }

    public Frame withDatums(List<Reference> other) {
        return new Frame(id, characteristic, tolerance, diameter, modifier, outward, other, attachment, lever);
    }

    /** In words: "position Ø0.4 MMC to A B(M)". */
    public String label() {
        return characteristic + " " + (diameter ? "Ø" : "") + Decimals.plain(tolerance)
                + (modifier == Modifier.RFS ? "" : " " + modifier)
                + (datums.isEmpty()
                        ? ""
                        : datums.stream().map(Reference::toString).collect(joining(" ", " to ", "")));
    }
}
