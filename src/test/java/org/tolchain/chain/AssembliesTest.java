package org.tolchain.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Documents;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.edit.Moving;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.dxf.DxfExport;
import org.tolchain.io.dxf.DxfImport;
import org.tolchain.render.Picture;

/** Small assemblies whose worst cases were worked on paper, by making each part at its limits and seating them. */
class AssembliesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            overlap         | gap   | -0.65  | -0.35
            overlap         | back  | -0.65  | -0.35
            line-on-line    | gap   | 0      | 0.2
            pads            | gap   | 29.68  | 30.32
            pads            | step  | 9.63   | 10.37
            halves          | gap   | 49.85  | 50.15
            lined-up        | gap   | 16.45  | 17.55
            cover           | gap   | 32.85  | 33.45
            cover           | play  | -0.3   | 0.22
            tongue          | gap   | 4.9    | 5.3
            running-fit     | gap   | 21.945 | 22.055
            fit-callout     | gap   | 21.945 | 22.055
            press-fit       | gap   | 21.97  | 22.03
            pushed          | gap   | 22.27  | 22.48
            copies          | gap   | 0.2    | 0.8
            copies          | typed | 0.2    | 0.8
            datum-tree      | gap   | 56.64  | 57.36
            datum-tree      | web   | 20.93  | 21.07
            wall-mmc        | gap   | 14.65  | 15.25
            fixed-fastener  | gap   | 0      | 0.9
            leaning         | gap   | 24.85  | 25.1
            composite       | gap   | 16.59  | 17.41
            composite       | web   | 33.78  | 34.22
            two-frames      | gap   | 16.89  | 17.11
            two-frames      | web   | 33.78  | 34.22
            simultaneous    | gap   | 18.78  | 19.22
            simultaneous    | web   | 16.79  | 17.11
            separate        | gap   | 18.68  | 19.32
            profiled        | gap   | 19.6   | 20.4
            profiled        | far   | 49.8   | 50.2
            round           | gap   | 3.945  | 4.055
            pattern         | gap   | 33.58  | 34.42
            independent     | gap   | 0.17   | 0.55
            envelope        | gap   | 0.25   | 0.55
            ordinates       | gap   | 49.7   | 50.1
            """)
    void theWorstCaseIsTheBenchsAsDrawnAndTurnedOver(String name, String stack, double lower, double upper) {
        Document document = Documents.assembly(name);
        Documents.assertWorstCase(document, stack, lower, upper);
        Documents.assertWorstCase(
                Moving.move(
                        document,
                        document.parts().stream().map(Item::ref).toList(),
                        Motion.mirror(new Point(3, 1), new Point(5, 8))),
                stack,
                lower,
                upper);
        assertThat(Documents.chain(document, stack).warnings()).isEmpty();
        assertThat(DxfImport.of(DxfExport.of(Picture.of(document), List.of())).document())
                .isEqualTo(document);
        for (WorstBuild.End end : WorstBuild.End.values()) {
            Chain chain = Documents.chain(document, stack);
            WorstBuild build = chain.worstBuild(end).orElseThrow();
            chain.routing()
                    .map(Routing::picks)
                    .ifPresent(picks -> assertThat(picks.sign()
                                    * (build.positions().get(picks.to())
                                            - build.positions().get(picks.from())))
                            .isCloseTo(end == WorstBuild.End.LOWER ? lower : upper, within(1e-8)));
        }
    }
}
