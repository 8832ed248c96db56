package org.tolchain.drawing;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tolchain.notice.BadInput;

/** A datum. Its letter belongs to its part, so several datums may share one; the id tells them apart. */
public record Datum(String id, String letter, Attachment attachment) implements Item {
    /** I, O and Q are too like digits. */
    private static final String LETTERS = "ABCDEFGHJKLMNPRSTUVWXYZ";

    /** With an id that the document does not have yet. */
    public static Datum in(Document document, String letter, Attachment attachment) {
        return new Datum(
                document.find(Datum.class, letter).isEmpty() ? letter : document.freshId(Datum.class, letter + "#"),
                letter,
                attachment);
    }

    /** The first letter, or pair of letters, that none of these datums has. */
    public static String freeLetter(Collection<Datum> datums) {
        Set<String> taken = datums.stream().map(Datum::letter).collect(toSet());
        List<String> single = LETTERS.chars().mapToObj(Character::toString).toList();
        return Stream.concat(
                        single.stream(),
                        single.stream().flatMap(first -> single.stream().map(first::concat)))
                .filter(letter -> !taken.contains(letter))
                .findFirst()
                .orElseThrow(() -> new BadInput("Every datum letter is taken."));
    }

    public Datum with(Attachment other) {
        return new Datum(id, letter, other);
    }

    public Datum lettered(String other) {
        return new Datum(id, other, attachment);
    }

    @Override
    public Datum remapped(Remap remap) {
        return with(attachment.remapped(remap));
    }
}
