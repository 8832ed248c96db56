package org.tolchain.chain;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tolchain.Documents.assertWorstCase;
import static org.tolchain.Documents.chain;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Documents;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.FrameRules;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.Samples;
import org.tolchain.size.Interval;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;
import org.tolchain.stack.Link;
import org.tolchain.stats.Shape;

/** Each worst case is worked by hand from the table in docs/gdt.md. */
class FramesTest {
    private static Document shaft(String frames) {
        return Documents.of("""
                'geometry': [{'type': 'polyline', 'closed': true, 'points': [[0, -10], [30, -10], [30, -6], [50, -6], [50, 6], [30, 6], [30, 10], [0, 10]]}],
                'dimensions': [{'id': 'big', 'from': [0, -10], 'to': [0, 10], 'value': 'Ø20 ±0.02'}, {'id': 'small', 'from': [50, -6], 'to': [50, 6], 'value': 'Ø12 ±0.01'}],
                'datums': [{'id': 'A', 'feature': 'big'}, {'id': 'B'}], 'frames': [%s],
                'stacks': [{'id': 'gap', 'from': {'at': [40, 6]}, 'to': {'at': [15, 10]}, 'direction': 'vertical'}]
                """.formatted(frames));
    }

    private static String frame(String characteristic, String more) {
        return "{'id': 'F', 'feature': 'small', 'tolerance': 0.04, 'characteristic': '" + characteristic + "'" + more
                + "}";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            circular-runout | , 'datums': ['A']                       | 3.965 | 4.035
            position        | , 'datums': ['A'], 'modifier': 'MMC'    | 3.965 | 4.045
            position        | , 'datums': ['A(M)'], 'modifier': 'LMC' | 3.935 | 4.035
            parallelism     | , 'datums': ['A'], 'lever': 3           | 3.925 | 4.075
            parallelism     | , 'datums': ['A']                       | 3.965 | 4.015
            straightness    | , 'modifier': 'MMC'                     | 3.965 | 4.015
            cylindricity    | ""                                      | 3.985 | 4.015
            """)
    void eachFrameAddsWhatTheTableSays(String characteristic, String more, double lower, double upper) {
        assertWorstCase(shaft(frame(characteristic, more)), lower, upper);
    }

    @Test
    void zoneBonusAndShiftHaveALineEachAndTheDatumsOwnFrameCancels() {
        Document document = shaft(frame("position", ", 'datums': ['A(M)'], 'modifier': 'MMC'")
                + ", {'id': 'G', 'feature': 'big', 'tolerance': 0.1, 'characteristic': 'position', 'datums': ['B']}");
        assertThat(chain(document).stack().orElseThrow().ids())
                .containsExactly("small", "F", "F:bonus", "big", "F:shift-A");
        assertThat(chain(document).rows())
                .filteredOn(row -> row.id().equals("G"))
                .singleElement()
                .satisfies(row -> assertThat(row.note()).contains("does not depend"));
        // The gauge for a primary datum is its largest size, whatever its position: its side lies 9.97 to 10.01 from
        // the axis.
        assertWorstCase(document, 9.97 - (6.005 + 0.02), 10.01 - (5.995 - 0.03));
    }

    @ParameterizedTest
    @CsvSource({"25, 0, 25, 24.7, 25.1", "0, 0, 25, 24.7, 25.1", "25, 25, 0, -25.1, -24.7"})
    void anUnequalProfileIsMeasuredOutOfTheMaterial(double face, double from, double to, double lower, double upper) {
        assertWorstCase(
                Document.empty(Unit.MM)
                        .withAll(List.of(
                                Part.named("p", ""),
                                Documents.block("p", 0, 0, 25, 10),
                                Documents.across("B", "p", "[25]", 0, 25, 0),
                                Frame.of(
                                                "P",
                                                Characteristic.SURFACE_PROFILE,
                                                0.4,
                                                new Attachment(null, new PartPoint("p", new Point(face, 5)), null))
                                        .withZone(0.4, 0.1),
                                Documents.picked("p", from, "p", to, 5))),
                lower,
                upper);
    }

    @Test
    void twoHolesOfOnePatternStrayIndependently() {
        assertWorstCase(Documents.of("""
                'geometry': [{'type': 'circle', 'centre': [0, 0], 'radius': 3}, {'type': 'circle', 'centre': [40, 0], 'radius': 3}],
                'dimensions': [{'id': 'L', 'value': '[40]', 'from': [0, 0], 'to': [40, 0]}, {'id': 'H', 'value': '2X Ø6 ±0.1', 'style': 'circle', 'from': [-3, 0], 'to': [3, 0]}],
                'frames': [{'id': 'F', 'feature': 'H', 'characteristic': 'position', 'tolerance': 0.4}]
                """).with(Documents.picked("", 0, "", 40, 0)), 39.6, 40.4);
    }

    @Test
    void aBoltFloatsInEachOfItsHoles() {
        Chain chain = chain(Samples.open("bolted-bracket"));
        assertThat(chain.stack().orElseThrow().links())
                .filteredOn(link -> link.id().startsWith("float"))
                .extracting(Link::limits, Link::shape)
                .containsExactly(
                        org.assertj.core.groups.Tuple.tuple(Interval.around(0, 0.45), new Shape.Uniform()),
                        org.assertj.core.groups.Tuple.tuple(Interval.around(0, 0.45), new Shape.Uniform()));
        assertThat(chain.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            flatness        | , 'datums': ['A']                    | takes no datum
            total-runout    | , 'datums': ['A'], 'modifier': 'MMC' | MMC is not allowed
            position        | , 'datums': ['Q']                    | no datum Q
            position        | , 'datums': ['B(M)']                 | not a feature of size
            circularity     | ""                                   | wider than the size tolerance
            symmetry        | ""                                   | needs a datum
            """)
    void whatIsNotLegalIsExplained(String characteristic, String more, String says) {
        Document document = shaft(frame(characteristic, more));
        assertThat(FrameRules.faults(document.frames().get(0), document))
                .anySatisfy(fault -> assertThat(fault).contains(says));
    }

    /** Journals A and B, with their middles at x = 10 and 90, and a collar with its middle at 30, all about y = 0. */
    private static Document spindle(String frames) {
        return Documents.of("""
                'geometry': [{'type': 'polyline', 'closed': true, 'points': [[0, -5], [20, -5], [20, -9], [40, -9], [40, -7], [80, -7], [80, -4], [100, -4],
                    [100, 4], [80, 4], [80, 7], [40, 7], [40, 9], [20, 9], [20, 5], [0, 5]]}],
                'dimensions': [{'id': 'a', 'from': [0, -5], 'to': [0, 5], 'value': 'Ø10 0/-0.04'}, {'id': 'b', 'from': [100, -4], 'to': [100, 4], 'value': 'Ø8 0/-0.08'},
                    {'id': 'collar', 'from': [20, -9], 'to': [20, 9], 'value': 'Ø18 ±0'}, {'id': 'body', 'from': [80, -7], 'to': [80, 7], 'value': 'Ø14 ±0'}],
                'datums': [{'id': 'A', 'feature': 'a'}, {'id': 'B', 'feature': 'b'}, {'id': 'C', 'feature': 'body'}],
                'frames': [%s],
                'stacks': [{'id': 'gap', 'from': {'at': [60, 7]}, 'to': {'at': [30, 9]}, 'direction': 'vertical'}]
                """.formatted(frames));
    }

    private static String position(String feature, double zone, String datum) {
        return "{'id': 'on-%s', 'feature': '%1$s', 'characteristic': 'position', 'tolerance': %s, 'datums': ['%s']}"
                .formatted(feature, zone, datum);
    }

    @Test
    void aCommonDatumPassesOnEachJournalsStrayAndShiftByThePlaceAlongIt() {
        String journals = position("a", 0.2, "C") + ", " + position("b", 0.6, "C") + ", ";
        double strays = 0.75 * 0.1 + 0.25 * 0.3 + 0.01;
        assertWorstCase(spindle(journals + position("collar", 0.02, "A-B")), 2 - strays, 2 + strays);
        double shifts = 0.75 * 0.02 + 0.25 * 0.04;
        assertWorstCase(
                spindle(journals + position("collar", 0.02, "A(M)-B(M)")), 2 - strays - shifts, 2 + strays + shifts);
    }

    @Test
    void journalsThatAreHeldToTheirOwnCommonAxisDoNotMoveIt() {
        assertWorstCase(
                spindle(Stream.of("a", "b", "collar", "body")
                        .map(feature -> position(feature, 0.04, "A-B"))
                        .collect(joining(", "))),
                1.96,
                2.04);
    }

    /** A pin in a hole 10 deep, on through a plate 8 thick that lies against the same wall. */
    private static Document pinnedPlate(String hole, String pin, String projected) {
        return Documents.of("""
                'parts': [{'id': 'base'}, {'id': 'plate'}, {'id': 'pin'}],
                'geometry': [{'type': 'polyline', 'part': 'base', 'closed': true, 'points': [[-8, -10], [27, -10], [27, 0], [0, 0], [0, 20], [-8, 20]]},
                    {'type': 'polyline', 'part': 'base', 'closed': true, 'points': [[33, -10], [60, -10], [60, 0], [33, 0]]},
                    {'type': 'polyline', 'part': 'pin', 'closed': true, 'points': [[27, -10], [33, -10], [33, 14], [27, 14]]},
                    {'type': 'polyline', 'part': 'plate', 'closed': true, 'points': [[0, 0], [26, 0], [26, 8], [0, 8]]},
                    {'type': 'polyline', 'part': 'plate', 'closed': true, 'points': [[34, 0], [55, 0], [55, 8], [34, 8]]}],
                'dimensions': [{'id': 'x', 'part': 'base', 'from': [0, 20], 'to': [30, 0], 'direction': 0, 'value': '[30]'},
                    {'id': 'seat', 'part': 'base', 'from': [27, -10], 'to': [33, -10], 'value': '%s'},
                    {'id': 'pin', 'part': 'pin', 'from': [27, 14], 'to': [33, 14], 'value': '%s'},
                    {'id': 'y', 'part': 'plate', 'from': [0, 8], 'to': [30, 8], 'value': '[30]'},
                    {'id': 'hole', 'part': 'plate', 'from': [26, 8], 'to': [34, 8], 'value': 'Ø8 ±0'}],
                'datums': [{'id': 'A', 'on': {'part': 'base', 'at': [0, 15]}}, {'id': 'A', 'on': {'part': 'plate', 'at': [0, 4]}}],
                'frames': [{'id': 'P', 'feature': 'seat', 'characteristic': 'position', 'tolerance': 0.2, 'datums': ['A']%s},
                    {'id': 'Q', 'feature': 'hole', 'characteristic': 'position', 'tolerance': 0.1, 'datums': ['A']}],
                'stacks': [{'id': 'gap', 'measure': 'gap', 'from': {'part': 'pin', 'at': [33, 4]}, 'to': {'part': 'plate', 'at': [34, 4]}}]
                """.formatted(hole, pin, projected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Ø6 -0.01/-0.02 | ""                 | 0.26
            M6             | ""                 | 0.26
            M6             | , 'projected': 8   | 0.1
            M6             | , 'projected': 4   | 0.3
            """)
    void aFixedPinLeansWithItsHoleUnlessTheZoneIsProjected(String hole, String projected, double stray) {
        Document document = pinnedPlate(hole, "Ø6 ±0", projected);
        assertWorstCase(document, 1 - stray - 0.05, 1 + stray + 0.05);
        assertThat(chain(document).warnings()).isEmpty();
    }

    @Test
    void aDatumsPerpendicularityWidensItsBoundaryAndItsLeanUsesThatPlay() {
        Document document = Documents.assembly("leaning")
                .edit(
                        Frame.class,
                        "W",
                        wall -> wall.withDatums(List.of(Frame.Reference.parse("A"), Frame.Reference.parse("B(M)"))));
        // The gauge is Ø10.2. The stud's side can lie on it, or 9.9 from its far side.
        assertWorstCase(document, 30 - 5.1 - 0.05, 30 + 5.1 - 9.9 + 0.05);
    }

    @Test
    void ofTwoFramesTheTighterRouteCountsThoughItIsLonger() {
        Document tree = Documents.assembly("datum-tree");
        Frame direct = tree.get(Frame.class, "P").withId("R").with(new Attachment("hole", null, null));
        assertWorstCase(tree.with(direct.withZone(2, null)), 56.64, 57.36);
        assertWorstCase(tree.with(direct.withZone(0.2, null)), 56.89, 57.11);
    }

    @Test
    void theHolesOfACompositeFrameShareTheirPatternsStrayAndStillFillTheUpperZone() {
        Document plate = Documents.assembly("composite");
        // With a pin in each hole, the wall-side hole is no further off than the upper segment allows.
        Document pinned = plate.withAll(List.of(
                Part.named("jig", ""),
                Entity.of("p1", "jig", new Geometry.Round(Curve.Arc.circle(new Point(20, 20), 2.5))),
                Entity.of("p2", "jig", new Geometry.Round(Curve.Arc.circle(new Point(60, 20), 2.5))),
                Dimension.of("pins", Size.parse("2X Ø5 ±0"))
                        .inPart("jig")
                        .placed(new Placement(
                                Placement.Style.CIRCLE, new Point(17.5, 20), new Point(22.5, 20), null, null, null, 1)),
                Documents.across("pitch", "jig", "40 ±0", 20, 60, 20),
                Documents.picked("plate", 0, "jig", 20, 20)));
        assertWorstCase(pinned, 20 - 0.4 - 0.51, 20 + 0.4 + 0.51);
        assertThat(Documents.stack(pinned).ids())
                .contains("P:pattern", "Q", "Q#2")
                .doesNotContain("P");
    }

    @Test
    void aListedFrameTakesItsBonusFromTheSizeThatIsListedWithIt() {
        Document listed = Documents.of("""
                'dimensions': [{'id': 'X', 'value': '[20]'}, {'id': 'H', 'value': 'Ø10 ±0.1', 'side': 'internal'}], 'datums': [{'id': 'A'}],
                'frames': [{'id': 'P', 'feature': 'H', 'characteristic': 'position', 'tolerance': 0.4, 'modifier': 'MMC', 'datums': ['A']},
                    {'id': 'T', 'feature': 'H', 'characteristic': 'perpendicularity', 'tolerance': 0.3, 'datums': ['A']}],
                'stacks': [{'id': 'wall', 'links': [{'dimension': 'X'}, {'dimension': 'H', 'sensitivity': -0.5}, {'frame': 'P'}]},
                    {'id': 'room', 'links': [{'dimension': 'H'}, {'frame': 'T'}]}]""");
        assertWorstCase(listed, "wall", 14.65, 15.25);
        assertWorstCase(listed, "room", 9.6, 10.1);
    }
}
