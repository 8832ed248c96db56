package org.tolchain.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tolchain.Documents.across;
import static org.tolchain.Documents.assertWorstCase;
import static org.tolchain.Documents.chain;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Documents;
import org.tolchain.assembly.Assembly;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.edit.Moving;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.Warning;
import org.tolchain.process.GeneralTolerance;
import org.tolchain.size.Size;

class FeaturesTest {
    @Test
    void mirrorImagesAreOneFaceEvenIfEachHasADimension() {
        Document shaft = Documents.assembly("halves")
                .withAll(List.of(
                        across("again", "shaft", "30 ±0.3", 0, 30, -10),
                        Documents.picked("shaft", 0, "shaft", 30, -8)));
        assertWorstCase(shaft, 29.9, 30.1);
        assertThat(chain(shaft).warnings()).extracting(Warning::code).containsExactly("several-routes");
    }

    @Test
    void aPadWithNoDimensionIsOneFaceWithThePadThatItLinesUpWith() {
        assertWorstCase(Documents.assembly("pads").without(new Ref(Dimension.class, "rough")), 29.93, 30.07);
    }

    @Test
    void aCountGivesEachPadASizeOfItsOwn() {
        Document pads = Documents.assembly("pads")
                .without(new Ref(Dimension.class, "rough"))
                .edit(Dimension.class, "fine", size -> size.with(Size.parse("2X 20 ±0.05")));
        assertWorstCase(pads, "step", 9.88, 10.12);
    }

    @Test
    void aHoleThatOnlyLinesUpIsNotLocatedUnlessItIsOfThePattern() {
        Document plate = Documents.assembly("lined-up").without(new Ref(Dimension.class, "rough"));
        assertThat(chain(plate).stack()).isEmpty();
        Document pattern = plate.without(new Ref(Dimension.class, "d2"))
                .edit(Dimension.class, "d1", size -> size.with(Size.parse("2X Ø6 ±0.02")));
        assertWorstCase(pattern, 16.94, 17.06);
        assertThat(Documents.stack(pattern).ids()).containsExactly("fine#2", "d1#2");
        assertThat(chain(pattern).warnings()).extracting(Warning::code).containsExactly("lined-up");
    }

    @Test
    void twoSeatsOfOneShaftAreTwoCylindersThoughTheirLinesAreInLine() {
        assertWorstCase(Documents.of("""
                'geometry': [{'type': 'polyline', 'closed': true, 'points': [[0, -5], [10, -5], [10, -8], [30, -8], [30, -5], [40, -5], [40, 5], [30, 5], [30, 8], [10, 8], [10, 5], [0, 5]]}],
                'dimensions': [{'id': 'seats', 'from': [0, -5], 'to': [0, 5], 'value': '2X Ø10 ±0.1'}],
                'stacks': [{'id': 'step', 'from': {'at': [5, 5]}, 'to': {'at': [35, 5]}, 'direction': 'vertical'}]"""), -0.1, 0.1);
    }

    @Test
    void aFeatureKeepsItsIdentityThroughAnEditAndOnlyTheEditedPartIsReadAnew() {
        Document slot = Documents.slot();
        Assembly before = Assembly.of(slot);
        Document stretched = Moving.dragGrip(
                slot, List.of(new Ref(Entity.class, "outline-right")), new Point(60, 26), new Point(60, 27));
        Assembly after = before.next(stretched);
        assertThat(after.part("left")).isSameAs(before.part("left"));
        assertThat(Stream.of(before, after)
                        .map(each -> each.part("right").along(new Point(1, 0)).sites().stream()
                                .map(site -> site.feature().id())
                                .toList()))
                .containsOnly(List.of("outline-right/3", "outline-right/1"));
    }

    @Test
    void aFinderThatOutlastsEditsGivesWhatANewOneGives() {
        Document document = Documents.assembly("cover");
        ChainFinder finder = new ChainFinder(document);
        for (UnaryOperator<Document> edit : List.<UnaryOperator<Document>>of(
                same -> same,
                old -> old.edit(Dimension.class, "spigot", size -> size.with(Size.parse("5 -0.3/-0.4"))),
                old -> old.edit(Dimension.class, "length", size -> size.with(Size.parse("28"))),
                old -> old.with(old.header().withGeneralTolerance(new GeneralTolerance.ByClass("c"))),
                old -> old.with(across("second", "housing", "28 ±0.6", 0, 28, 28)),
                old -> old.edit(Dimension.class, "second", size -> size.with(Size.parse("28 ±0.01"))),
                old -> old.edit(Dimension.class, "second", size -> size.with(Size.parse("(28)"))))) {
            document = edit.apply(document);
            finder = finder.next(document);
            Chain kept = finder.find(document.stacks().get(0));
            assertThat(kept.outcome()).isEqualTo(chain(document).outcome());
            assertThat(kept.warnings()).isEqualTo(chain(document).warnings());
        }
    }

    @Test
    void copiesHaveLinksOfTheirOwnAndTheCorrelationsOfTheirDrawing() {
        Document copies = Documents.assembly("copies");
        assertThat(Documents.stack(copies).ids())
                .containsExactly("width@spacer4", "width@spacer3", "width@spacer2", "width", "slot");
        Document listed = Documents.of("""
                'dimensions': [{'id': 'A', 'value': '5 ±0.3'}, {'id': 'B', 'value': '5 ±0.3'}], 'correlations': [{'dimensions': ['A', 'B'], 'rho': 1}],
                'stacks': [{'id': 's', 'links': [{'dimension': 'A', 'count': 4}, {'dimension': 'B', 'count': 4}]}]""");
        assertThat(Documents.stack(listed).sigma()).isCloseTo(0.4, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'links': [{'dimension': 'L'}, {'dimension': 'A'}]                       | true
            'links': [{'dimension': 'L'}, {'dimension': 'A', 'sensitivity': 0.35}]  | false
            'links': [{'dimension': 'A'}, {'dimension': 'A', 'count': 2}]           | false
            'formula': 'L * cos(A) - A'                                             | true
            'formula': 'L + L * A * pi / 180'                                       | false
            'formula': 'A + atan(L / L)'                                            | false
            """)
    void degreesNeverAddToMillimetres(String source, boolean refused) {
        Document document = Documents.of(
                "'dimensions': [{'id': 'L', 'value': '20 ±0.1'}, {'id': 'A', 'value': '30° ±1°'}], 'stacks': [{'id': 's', "
                        + source + "}]");
        assertThat(chain(document).outcome().refusal().map(reason -> reason.contains("degrees")))
                .isEqualTo(Optional.of(true).filter(yes -> refused));
    }
}
