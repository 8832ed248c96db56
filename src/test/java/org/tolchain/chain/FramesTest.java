package org.tolchain.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tolchain.Documents.assertWorstCase;
import static org.tolchain.Documents.chain;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Documents;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.FrameRules;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.Samples;
import org.tolchain.size.Interval;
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
            circular-runout | , 'datums': ['A']                       | 0.035
            position        | , 'datums': ['A'], 'modifier': 'MMC'    | 0.045
            position        | , 'datums': ['A(M)'], 'modifier': 'LMC' | 0.065
            parallelism     | , 'datums': ['A'], 'lever': 3           | 0.075
            parallelism     | , 'datums': ['A']                       | 0.015
            cylindricity    | ""                                      | 0.015
            """)
    void eachFrameAddsWhatTheTableSays(String characteristic, String more, double half) {
        assertWorstCase(shaft(frame(characteristic, more)), 4 - half, 4 + half);
    }

    @Test
    void zoneBonusAndShiftHaveALineEachAndTheDatumsOwnFrameCancels() {
        Document document = shaft(frame("position", ", 'datums': ['A(M)'], 'modifier': 'MMC'")
                + ", {'id': 'G', 'feature': 'big', 'tolerance': 0.1, 'characteristic': 'position', 'datums': ['B']}");
        assertThat(chain(document).stack().ids()).containsExactly("small", "big", "F", "F:bonus", "F:shift-A");
        assertThat(chain(document).rows())
                .filteredOn(row -> row.id().equals("G"))
                .singleElement()
                .satisfies(row -> assertThat(row.note()).contains("does not depend"));
        assertWorstCase(document, 4 - 0.115, 4 + 0.115);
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
        assertThat(chain.stack().links())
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
}
