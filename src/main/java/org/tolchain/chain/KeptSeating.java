package org.tolchain.chain;

import java.util.List;
import java.util.Optional;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.notice.Outcome;
import org.tolchain.stack.Settings;

/** A picked stack's seating, kept so that a new tolerance on a size that decided nothing needs only its own link. */
record KeptSeating(
        Routing routing, LinkBook book, SeatedParts parts, LinkBook.Selection selection, List<SizeLinks.Made> sizes) {
    /**
     * Empty if the edit could seat the parts otherwise.
     *
     * @param edited has the same assembly, and the same {@link SizeLinks.Memory} serves it
     */
    @SuppressWarnings("ReferenceEquality")
    Optional<KeptSeating> after(Document edited, Settings settings, SizeLinks.Memory memory) {
        if (routing.picks().line().isAmbiguous()) {
            return Optional.empty();
        }
        List<Dimension> was = book.document.dimensions();
        List<Dimension> now = edited.dimensions();
        LinkBook next = new LinkBook(book, edited);
        SizeLinks links = new SizeLinks(next, settings, memory);
        for (int i = 0; i < was.size(); i++) {
            Dimension dimension = now.get(i);
            if (dimension != was.get(i)) {
                if (!isOnlyItsOwnLink(was.get(i), dimension, edited)) {
                    return Optional.empty();
                }
                sizes.stream()
                        .filter(size -> size.id().source().equals(dimension.id()))
                        .forEach(size -> next.replace(links.entry(size)));
            }
        }
        return Optional.of(
                new KeptSeating(routing, next, new SeatedParts(parts, next), next.reselect(selection), sizes));
    }

    private boolean isOnlyItsOwnLink(Dimension was, Dimension now, Document edited) {
        return book.standsAlone(was)
                && was.id().equals(now.id())
                && was.label().equals(now.label())
                && hasLimits(was, book.document)
                && hasLimits(now, edited)
                && !isFramed(was);
    }

    /** Frames read the sizes of their part: for a true position, an envelope, or their own rules. */
    private boolean isFramed(Dimension dimension) {
        return dimension.part().isEmpty()
                ? book.document.count(Frame.class) > 0
                : !routing.picks().line().features(dimension.part()).frames().isEmpty();
    }

    private static boolean hasLimits(Dimension dimension, Document document) {
        return Outcome.of(() -> document.limits(dimension).isPresent()).found().orElse(false);
    }
}
