package org.tolchain.stack;

/**
 * What a link stands for. Two links with equal ids are one thing in a build, whichever stacks they are in.
 *
 * @param source the id of a dimension or a frame, or a float's name
 * @param instance which of several like features, from 1
 * @param copy the part, where the source serves more than one; otherwise empty
 * @param detail the datum that shifts; what floats in what
 */
public record LinkId(Role role, String source, int instance, String copy, String detail) {
    public enum Role {
        SIZE,
        ZONE,
        BONUS,
        /** How far a pattern strays as a whole. */
        PATTERN,
        /** A true position that no basic dimension gives. */
        NOMINAL,
        SHIFT,
        FLOAT
    }

    public static LinkId of(Role role, String source) {
        return new LinkId(role, source, 1, "", "");
    }

    public LinkId as(Role other, String itsDetail) {
        return new LinkId(other, source, instance, copy, itsDetail);
    }

    /** "#2@spacer3", or less. */
    public String suffix() {
        return (instance > 1 ? "#" + instance : "") + (copy.isEmpty() ? "" : "@" + copy);
    }

    @Override
    public String toString() {
        return source
                + suffix()
                + switch (role) {
                    case SIZE, ZONE, FLOAT -> "";
                    case BONUS -> ":bonus";
                    case PATTERN -> ":pattern";
                    case NOMINAL -> ":nominal";
                    case SHIFT -> ":shift-" + detail;
                };
    }
}
