package org.tolchain.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tolchain.Documents.across;
import static org.tolchain.Documents.assertWorstCase;
import static org.tolchain.Documents.block;
import static org.tolchain.Documents.chain;
import static org.tolchain.Documents.picked;
import static org.tolchain.Documents.slot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tolchain.Documents;
import org.tolchain.assembly.Site;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Layer;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.edit.Moving;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.Warning;
import org.tolchain.process.GeneralTolerance;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;
import org.tolchain.stack.Link;

class ChainFinderTest {
    private static Map<String, Double> links(Document document) {
        return chain(document).stack().orElseThrow().links().stream()
                .collect(Collectors.toMap(Link::id, Link::sensitivity));
    }

    private static Document resized(String id, String size) {
        return slot().edit(Dimension.class, id, dimension -> dimension.with(Size.parse(size)));
    }

    @Test
    void theChainCrossesPartsWhereTheyTouch() {
        assertThat(links(slot())).isEqualTo(Map.of("slot", 1.0, "L", -1.0, "R", -1.0));
        assertThat(chain(slot()).warnings()).isEmpty();
        assertWorstCase(slot(), 0.05, 0.45);
    }

    @Test
    void facesThatOnlyLineUpDoNotTouchUntilTheDesignerSaysSo() {
        Document lifted = slot().with(block("right", 30, 28, 60, 44));
        assertThat(chain(lifted).outcome().refusal().orElse("")).contains("right at x = 30", "left at x = 30");
        assertThat(chain(lifted).routing().orElseThrow().looseEnds())
                .extracting(Site::part)
                .containsExactly("right", "left");
        assertWorstCase(
                lifted.with(new Contact(
                        new PartPoint("left", new Point(30, 20)), new PartPoint("right", new Point(30, 35)), true)),
                0.05,
                0.45);
    }

    @Test
    void aRemovedContactBreaksTheChainOnlyInItsOwnDirection() {
        Point side = new Point(30, 20);
        Point floor = new Point(20, 10);
        assertThat(chain(slot().with(new Contact(new PartPoint("left", side), new PartPoint("right", side), false)))
                        .stack())
                .isEmpty();
        assertWorstCase(
                slot().with(new Contact(new PartPoint("left", floor), new PartPoint("housing", floor), false)),
                0.05,
                0.45);
    }

    @Test
    void ofSeveralRoutesTheShortestThenTheTightestIsTakenAndTheOthersNamed() {
        Document document = slot().withAll(List.of(
                across("wall", "housing", "10 ±0.01", 0, 10, 30),
                across("far", "housing", "60.2 ±0.01", 0, 60.2, 0),
                across("again", "left", "20 ±0.01", 10, 30, 10)));
        assertThat(links(document)).containsOnlyKeys("slot", "again", "R");
        assertThat(chain(document).warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("wall, far", "R, L, slot"));
        Document routed = document.edit(
                StackSpec.class, "gap", spec -> spec.with(((StackSpec.Picked) spec.source()).through(List.of("wall"))));
        assertThat(links(routed)).isEqualTo(Map.of("R", -1.0, "again", -1.0, "wall", -1.0, "far", 1.0));
    }

    @Test
    void aLinkWithNoToleranceStopsTheAnalysisAndIsNamed() {
        Chain chain = chain(resized("L", "20"));
        assertThat(chain.outcome().refusal().orElse("")).contains("L (20) has no tolerance");
        assertThat(chain.rows()).extracting(LinkRow::faulty).containsExactly(false, true, false);
    }

    @Test
    void whatIsAssumedIsSaid() {
        Document general = resized("L", "20");
        assertThat(chain(general.with(general.header().withGeneralTolerance(new GeneralTolerance.ByClass("m"))))
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("general-tolerance");
        assertThat(chain(resized("L", "19.8 ±0.05")).warnings())
                .extracting(Warning::code)
                .containsExactly("not-to-scale");
        assertThat(chain(resized("L", "[20]")).warnings())
                .extracting(Warning::code)
                .containsOnly("basic-unlocated");
        assertThat(chain(slot().with(picked("right", 59.9, "housing", 60.2, 20)))
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("face-assumed");
        assertWorstCase(resized("L", "19.8 ±0.05"), 0.25, 0.65);
    }

    @Test
    void aReferenceDimensionJoinsNothing() {
        assertThat(chain(resized("L", "(20)")).outcome().refusal().orElse("")).contains("no dimension or contact");
    }

    @Test
    void aCirclesDiameterCountsByHalfInAnyDirection() {
        Document plate = Documents.of("""
                'geometry': [{'type': 'polyline', 'closed': true, 'points': [[0, 0], [40, 0], [40, 20], [0, 20]]}, {'type': 'circle', 'centre': [15, 10], 'radius': 4}],
                'dimensions': [{'id': 'X', 'value': '15 ±0.1', 'from': [0, 0], 'to': [15, 10], 'direction': 'horizontal'},
                  {'id': 'H', 'value': 'Ø8 +0.2/0', 'from': [15, 6], 'to': [15, 14], 'direction': 'vertical'}]
                """).with(picked("", 0, "", 11, 10));
        assertThat(links(plate)).isEqualTo(Map.of("X", 1.0, "H", -0.5));
        assertWorstCase(plate, 10.8, 11.1);
    }

    @Property(seed = "6", tries = 40)
    void aRowOfBlocksSumsTheSameHoweverItIsTurnedAndListed(@ForAll long seed) {
        Random random = new Random(seed);
        List<Item> items = new ArrayList<>();
        int count = 1 + random.nextInt(8);
        int x = 0;
        for (int i = 0; i < count; i++) {
            int width = 1 + random.nextInt(40);
            Collections.addAll(
                    items,
                    Part.named("P" + i, ""),
                    block("P" + i, x, 0, x + width, 5 + random.nextInt(20)),
                    across("D" + i, "P" + i, width + " +0.3/-0.1", x + (i % 2) * width, x + (1 - i % 2) * width, 0));
            x += width;
        }
        Collections.shuffle(items, random);
        Document row = Document.empty(Unit.MM).withAll(items).with(picked("P0", 0, "P" + (count - 1), x, 2));
        Document turned = Moving.move(
                row,
                row.parts().stream().map(Item::ref).toList(),
                Motion.turn(new Point(3, 7), 360 * random.nextDouble()));
        assertWorstCase(turned, x - 0.1 * count, x + 0.3 * count);
    }

    @Test
    void picturesThatOnlyLineUpDoNotChainInSilenceEvenInsideABorder() {
        Document sheet = Document.empty(Unit.MM)
                .withAll(List.of(
                        block("", -50, -50, 150, 150).withId("border"),
                        block("", 0, 0, 20, 10).withId("one"),
                        block("", 20, 40, 50, 50).withId("two"),
                        across("A", "", "20 ±0.1", 0, 20, 0),
                        across("B", "", "30 ±0.1", 20, 50, 40),
                        picked("", 0, "", 50, 45)));
        // Edges that face opposite ways are never one face.
        assertThat(chain(sheet).outcome().refusal()).get().asString().contains("no dimension or contact joins");
        Document aligned = sheet.withAll(List.of(
                block("", 0, 40, 50, 50).withId("two"),
                across("B", "", "50 ±0.1", 0, 50, 40),
                picked("", 20, "", 50, 5)));
        assertThat(chain(aligned).warnings()).extracting(Warning::code).containsExactly("across-views");
    }

    @Test
    void aCornerInLineWithADimensionsEndCanBeClicked() {
        Document wedge = Document.empty(Unit.MM)
                .withAll(List.of(
                        Entity.of(
                                "w",
                                "",
                                Geometry.Polyline.straight(
                                        List.of(new Point(0, 0), new Point(30, 5), new Point(0, 10)), true)),
                        across("A", "", "30 ±0.1", 0, 30, 20)));
        assertThat(new ChainFinder(wedge)
                        .line(0)
                        .under(new Point(30.1, 5.1), 0.5, null)
                        .map(Site::position))
                .contains(30.0);
    }

    @Test
    void aHiddenConstructionLineIsNeverPicked() {
        Document document = slot().with(Layer.named("guides").shown(false))
                .with(Entity.of("guide", "", new Geometry.Line(new Point(60.3, 0), new Point(60.3, 40)))
                        .onLayer("guides"));
        StackLine faces = new ChainFinder(document).line(0);
        assertThat(faces.under(new Point(60.3, 20), 0.15, null).map(Site::position))
                .contains(60.2);
        assertThat(faces.nearest(new PartPoint("", new Point(60.3, 20)), 0, null)
                        .map(Site::position))
                .contains(60.2);
    }
}
