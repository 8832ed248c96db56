package org.tolchain.drawing.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tolchain.Documents.assertWorstCase;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Documents;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Covariation;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.Remap;
import org.tolchain.drawing.Section;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.json.DocumentJson;
import org.tolchain.size.Size;
import org.tolchain.stack.Correlation;

/** Copying, grouping and erasing leave every result as it was. */
class ReferencesTest {
    private static final Motion AWAY = Motion.by(new Point(0, 200));

    private static Ref part(String id) {
        return new Ref(Part.class, id);
    }

    private static List<Ref> parts(Document document) {
        return document.parts().stream().map(Item::ref).toList();
    }

    private static Document stored(Document document) {
        assertThat(DocumentJson.read(DocumentJson.write(document))).isEqualTo(document);
        return document;
    }

    /** The first stack again, between the parts that were added last and in the same order. */
    private static Document onTheCopy(Document original, Document both) {
        List<String> ids = both.parts().stream().map(Part::id).toList();
        return stored(both)
                .with(original.stacks()
                        .get(0)
                        .remapped(Remap.ofPoints(on -> new PartPoint(
                                ids.get(ids.indexOf(on.part()) + original.count(Part.class)), AWAY.of(on.at())))));
    }

    @ParameterizedTest
    @CsvSource({
        "datum-tree, 56.64, 57.36",
        "composite, 16.59, 17.41",
        "fixed-fastener, 0, 0.9",
        "copies, 0.2, 0.8",
        "simultaneous, 18.78, 19.22"
    })
    void aPastedOrCopiedAssemblyGivesTheSameResult(String name, double lower, double upper) {
        Document document = Documents.assembly(name);
        assertWorstCase(
                onTheCopy(document, Copying.paste(document, stored(Copying.extract(document, parts(document))), AWAY)),
                lower,
                upper);
        Document copied = Copying.copy(document, parts(document), AWAY);
        assertThat(copied.dimensions()).isEqualTo(document.dimensions());
        assertWorstCase(onTheCopy(document, copied), lower, upper);
    }

    @Test
    void aPastedPartBringsItsCorrelationsAndContacts() {
        Document slot = Documents.slot()
                .with(new Covariation(new Correlation("L", "R", 0.7)))
                .with(new Contact(
                        new PartPoint("left", new Point(30, 20)), new PartPoint("right", new Point(30, 20)), false));
        Document pasted = Copying.paste(slot, Copying.extract(slot, List.of(part("left"), part("right"))), AWAY);
        assertThat(pasted.correlations()).contains(new Correlation("D1", "D2", 0.7));
        assertThat(pasted.all(Contact.class))
                .contains(new Contact(
                        new PartPoint("P1", new Point(30, 220)), new PartPoint("P2", new Point(30, 220)), false));
    }

    @Test
    void groupingTakesAContactAlong() {
        Document apart = Documents.slot()
                .with(new Contact(
                        new PartPoint("left", new Point(30, 20)), new PartPoint("right", new Point(30, 20)), false));
        Document grouped = PartAssignment.assign(
                apart.with(Part.named("new", "")), List.of(new Ref(Entity.class, "outline-left")), "new");
        assertThat(grouped.all(Contact.class))
                .extracting(contact -> contact.first().part())
                .containsExactly("new");
        assertThat(Documents.chain(grouped).stack()).isEmpty();
    }

    @Test
    void twoPartsThatBecomeOneKeepTheirDatumsApart() {
        Document tree = Documents.assembly("datum-tree");
        Document two =
                onTheCopy(tree, Copying.paste(tree, Copying.extract(tree, parts(tree)), Motion.by(new Point(0, 200))));
        assertThat(two.all(Datum.class)).extracting(Datum::letter).containsExactly("A", "B", "C", "A", "B", "C");
        Document one = stored(PartAssignment.assign(two, List.of(part("P1")), "plate"));
        assertThat(one.all(Datum.class)).extracting(Datum::letter).containsExactly("A", "B", "C", "D", "E", "F");
        assertThat(one.frames())
                .extracting(Frame::letters)
                .containsExactly(List.of("A", "B"), List.of("C", "B"), List.of("D", "E"), List.of("F", "E"));
        assertWorstCase(one, 56.64, 57.36);
    }

    @Test
    void aCopyTakesOverTheDrawingOfAPartThatIsErased() {
        Document rest = stored(Erasing.erase(Documents.assembly("copies"), List.of(part("spacer"))));
        assertThat(rest.get(Dimension.class, "width").part()).isEqualTo("spacer2");
        assertWorstCase(rest.with(Documents.picked("spacer2", 10, "spacer4", 40, 6)), 29.85, 30.15);
    }

    @Test
    void aCopyStaysWhenItsOriginalMovesAndFollowsWhenItIsReshaped() {
        Document copies = Documents.assembly("copies");
        Document moved = Moving.move(copies, List.of(part("spacer")), Motion.turn(new Point(-40, 3), 90));
        assertThat(Section.of(moved, "spacer4").contains(new Point(35, 6))).isTrue();
        Document shorter = Dimensioning.moveFaceToMatch(
                copies.edit(Dimension.class, "width", size -> size.with(Size.parse("9 ±0.05"))), "width");
        assertThat(((StackSpec.Picked) shorter.stacks().get(0).source()).from().at())
                .isEqualTo(new Point(39, 6));
    }

    @Test
    void whatIsWrittenOnACopyGoesToItsDrawingUntilItIsDetached() {
        Document copies = Documents.assembly("copies");
        Dimension written = Documents.across("again", "spacer3", "10 ±0.01", 20, 30, 0);
        assertWorstCase(stored(PartCopies.gathered(copies.with(written))), 0.36, 0.64);
        assertWorstCase(
                stored(PartCopies.gathered(PartCopies.detach(copies, "spacer3").with(written))), 0.24, 0.76);
    }

    @Test
    void aLowerSegmentOutlastsItsUpperOneAsAFrameOfItsOwn() {
        assertThat(stored(Erasing.erase(Documents.assembly("composite"), List.of(new Ref(Frame.class, "P"))))
                        .frames())
                .singleElement()
                .satisfies(frame -> assertThat(frame.gauging().refines()).isNull());
    }

    @Test
    void aPartThatIsLikeItselfIsRefused() {
        assertThatThrownBy(() -> Documents.of("'parts': [{'id': 'a', 'like': 'b'}, {'id': 'b', 'like': 'a'}]"))
                .hasMessageContaining("like itself");
    }
}
