package org.tolchain.io.spreadsheet;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.tolchain.notice.BadInput;

/** What a column of a stack's table holds. */
public enum Role {
    NAME("name", "Name"),
    SIZE("size", "Size"),
    TOLERANCE("tolerance", "± tolerance"),
    BAND("band", "Whole band"),
    UPPER("upper", "Upper (+)"),
    LOWER("lower", "Lower, signed"),
    MINUS("minus", "Lower, as minus"),
    MAX("max", "Largest size"),
    MIN("min", "Smallest size"),
    DIRECTION("direction", "Direction"),
    SENSITIVITY("sensitivity", "Sensitivity"),
    QUANTITY("quantity", "Quantity"),
    SHAPE("shape", "Shape"),
    CP("cp", "Cp"),
    UNIT("unit", "Unit"),
    UNUSED("unused", "Not used");

    private final String word;
    private final String label;

    Role(String word, String label) {
        this.word = word;
        this.label = label;
    }

    public static Role named(String word) {
        return Arrays.stream(values())
                .filter(role -> role.word.equalsIgnoreCase(word.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInput("a column is one of "
                        + Arrays.stream(values()).map(Role::toString).collect(joining(", ")) + ", not "
                        + BadInput.quote(word)));
    }

    public String label() {
        return label;
    }

    boolean isLength() {
        return compareTo(SIZE) >= 0 && compareTo(MIN) <= 0;
    }

    @Override
    public String toString() {
        return word;
    }
}
