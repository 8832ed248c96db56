package org.tolchain.notice;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/** Input that cannot be used. Readers add the file and the place as the exception travels outward. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 60;

    private final String file;
    private final String place;
    private final String reason;

    public BadInput(String reason) {
        this("", "", reason);
    }

    public BadInput(String place, String reason) {
        this("", place, reason);
    }

    private BadInput(String file, String place, String reason) {
        super(Stream.of(file, place, reason).filter(s -> !s.isEmpty()).collect(joining(": ")));
        this.file = file;
        this.place = place;
        this.reason = reason;
    }

    /** For input within the limits that is still too much for a small heap. */
    public static BadInput ofMemory() {
        return new BadInput("this needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB that Java was given; give more, as with java -Xmx4g");
    }

    public BadInput in(String fileName) {
        return file.isEmpty() ? new BadInput(fileName, place, reason) : this;
    }

    public BadInput at(String outerPlace) {
        return new BadInput(file, place.isEmpty() ? outerPlace : outerPlace + ", " + place, reason);
    }

    /** Gives a place to an error that has none yet. */
    public BadInput orAt(String where) {
        return place.isEmpty() ? at(where) : this;
    }

    public String reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    /** The user's text, cut short enough for a message. */
    public static String quote(String text) {
        String line = text.replaceAll("\\p{Cntrl}", " ");
        return '"' + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line) + '"';
    }

    public static void unless(boolean sound, String reason) {
        if (!sound) {
            throw new BadInput(reason);
        }
    }
}
