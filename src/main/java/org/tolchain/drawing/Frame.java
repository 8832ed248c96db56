package org.tolchain.drawing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.UnaryOperator;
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
        @Nullable Double lever,
        Gauging gauging)
        implements Item {
    /**
     * How the frame is checked, beside its feature's other frames.
     *
     * @param refines of a composite frame's lower segment: the upper segment's id
     * @param separate true if it is not gauged at once with the frames that have the same datums
     * @param projected the height above the part over which the zone holds
     */
    public record Gauging(
            @Nullable String refines,
            boolean separate,
            @Nullable Double projected) {
        public static final Gauging USUAL = new Gauging(null, false, null);

        public Gauging {
            BadInput.unless(projected == null || projected > 0, "a projected zone's height must be above 0");
        }

        public Gauging refining(@Nullable String upper) {
            return new Gauging(upper, separate, projected);
        }

        public Gauging separately(boolean other) {
            return new Gauging(refines, other, projected);
        }

        public Gauging projecting(@Nullable Double height) {
            return new Gauging(refines, separate, height);
        }
    }

    public enum Modifier {
        RFS,
        MMC,
        LMC
    }

    /** A datum as a frame names it: "B", "B(M)", or "A-B" for a common axis. */
    public record Reference(String datum, Modifier modifier) {
        private static final Pattern WRITTEN = Pattern.compile("([^()\\s]+) ?(?:\\(([MLSmls])\\))?");

        public static Reference parse(String text) {
            // A(M)-B(M) is A-B(M).
            Matcher parts = WRITTEN.matcher(text.strip().replaceFirst(" ?(\\([MLSmls]\\)) ?-(?=.*\\1$)", "-"));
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
        return new Frame(
                id, characteristic, tolerance, false, Modifier.RFS, null, List.of(), attachment, null, Gauging.USUAL);
    }

    public Frame withId(String other) {
        return new Frame(
                other, characteristic, tolerance, diameter, modifier, outward, datums, attachment, lever, gauging);
    }

    public Frame with(Attachment other) {
        return new Frame(id, characteristic, tolerance, diameter, modifier, outward, datums, other, lever, gauging);
    }

    public Frame withZone(double width, @Nullable Double itsOutward) {
        return new Frame(id, characteristic, width, diameter, modifier, itsOutward, datums, attachment, lever, gauging);
    }

    public Frame asking(Characteristic other, boolean round, Modifier condition) {
        return new Frame(id, other, tolerance, round, condition, outward, datums, attachment, lever, gauging);
    }

    public Frame withLever(@Nullable Double other) {
        return new Frame(
                id, characteristic, tolerance, diameter, modifier, outward, datums, attachment, other, gauging);
    }

    public Frame withDatums(List<Reference> other) {
        return new Frame(id, characteristic, tolerance, diameter, modifier, outward, other, attachment, lever, gauging);
    }

    /** In words: "position Ø0.4 MMC to A B(M)". */
    public String label() {
        return characteristic + " " + (diameter ? "Ø" : "") + Decimals.plain(tolerance)
                + (modifier == Modifier.RFS ? "" : " " + modifier)
                + (gauging.projected() == null ? "" : " projected " + Decimals.plain(gauging.projected()))
                + (datums.isEmpty()
                        ? ""
                        : datums.stream().map(Reference::toString).collect(joining(" ", " to ", "")));
    }

    public Frame with(Gauging other) {
        return new Frame(id, characteristic, tolerance, diameter, modifier, outward, datums, attachment, lever, other);
    }

    /** A first try at a composite frame's lower segment: half the zone, oriented by the first datum. */
    public Frame lowerSegment(String itsId) {
        return new Frame(
                itsId,
                characteristic,
                tolerance / 2,
                diameter,
                modifier,
                null,
                datums.stream().limit(1).toList(),
                attachment.withSymbol(null),
                null,
                Gauging.USUAL.refining(id));
    }

    /** With each datum letter replaced. */
    public Frame relettered(UnaryOperator<String> letter) {
        return withDatums(datums.stream()
                .map(reference -> new Reference(
                        reference.letters().stream().map(letter).collect(joining("-")), reference.modifier()))
                .toList());
    }

    public List<String> letters() {
        return datums.stream()
                .flatMap(reference -> reference.letters().stream())
                .toList();
    }

    @Override
    public Frame remapped(Remap remap) {
        String upper = gauging.refines();
        return with(attachment.remapped(remap))
                .with(gauging.refining(
                        upper == null
                                ? null
                                : remap.wanted(new Ref(Frame.class, upper)).orElse(null)));
    }
}
