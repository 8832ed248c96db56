package org.tolchain.drawing.edit;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Remap;
import org.tolchain.notice.BadInput;

/** Changes datums' letters, so that each frame goes on naming the datums that it named. */
public final class DatumLetters {
    private DatumLetters() {}

    /** Refuses a letter that the datum's part already has. */
    public static Document renamed(Document document, String id, String letter) {
        Datum datum = document.get(Datum.class, id);
        BadInput.unless(
                letter.matches("[A-Z]{1,2}") && !clashes(document, datum.lettered(letter)),
                "Give one or two letters that no other datum of this part has.");
        return relettered(document, document.with(datum.lettered(letter)), new Remap() {});
    }

    /** Attaches a datum. If its part already has its letter, it takes that part's first free letter. */
    public static Document attached(Document document, Datum datum) {
        Document attached = PartCopies.gathered(document.with(datum));
        Datum placed = attached.get(Datum.class, datum.id());
        return clashes(attached, placed)
                ? relettered(
                        document,
                        attached.with(placed.lettered(
                                Datum.freeLetter(attached.datumsOf(attached.partOf(placed.attachment()))))),
                        new Remap() {})
                : attached;
    }

    /**
     * After items have come into a part, gives a new letter to each datum that could now be taken for another.
     *
     * @param ids from the earlier document's ids to the later one's
     */
    static Document kept(Document before, Document after, Remap ids) {
        Set<String> mistaken = new LinkedHashSet<>();
        for (Frame frame : before.frames()) {
            after.find(Frame.class, ids.needed(frame.ref()))
                    .ifPresent(now -> frame.letters()
                            .forEach(letter -> before.datum(frame, letter)
                                    .map(datum -> ids.needed(datum.ref()))
                                    .filter(id -> !after.datum(now, letter)
                                            .map(Datum::id)
                                            .equals(Optional.of(id)))
                                    .ifPresent(mistaken::add)));
        }
        Document lettered = after;
        for (Datum old : before.all(Datum.class)) {
            Datum datum = after.find(Datum.class, ids.needed(old.ref())).orElse(null);
            boolean came = datum != null
                    && (!datum.id().equals(old.id())
                            || !after.partOf(datum.attachment()).equals(before.partOf(old.attachment())));
            if (datum != null && came && clashes(lettered, datum)) {
                lettered = lettered.with(datum.lettered(Datum.freeLetter(lettered.all(Datum.class))));
                mistaken.removeIf(id -> after.get(Datum.class, id).letter().equals(datum.letter())
                        && after.partOf(after.get(Datum.class, id).attachment())
                                .equals(after.partOf(datum.attachment())));
            }
        }
        for (String id : mistaken) {
            lettered =
                    lettered.with(lettered.get(Datum.class, id).lettered(Datum.freeLetter(lettered.all(Datum.class))));
        }
        return relettered(before, lettered, ids);
    }

    private static boolean clashes(Document document, Datum datum) {
        return document.datumsOf(document.partOf(datum.attachment())).stream()
                .anyMatch(other ->
                        !other.id().equals(datum.id()) && other.letter().equals(datum.letter()));
    }

    private static Document relettered(Document before, Document after, Remap ids) {
        return after.withAll(before.frames().stream()
                .flatMap(frame -> after.find(Frame.class, ids.needed(frame.ref())).stream()
                        .map(now -> now.relettered(letter -> before.datum(frame, letter)
                                .flatMap(datum -> after.find(Datum.class, ids.needed(datum.ref())))
                                .map(Datum::letter)
                                .orElse(letter))))
                .toList());
    }
}
