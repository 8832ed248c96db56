package org.tolchain.io.dxf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tolchain.Documents;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.Samples;
import org.tolchain.render.Picture;
import org.tolchain.size.Unit;

class DxfExportTest {
    private static final String AWKWARD = "{\\P} 100%%c ^J %<\\AcVar>% размер\n0\nEOF";

    private static String written(Document document) {
        return new String(DxfExport.of(Picture.of(document), List.of()), UTF_8);
    }

    private static DxfImport read(String dxf) {
        return DxfImport.of(dxf.getBytes(UTF_8));
    }

    /** The file as it is after a CAD program that drops what it does not know. */
    static String stripped(Document document) {
        return written(document).replace(DxfExport.APPLICATION, "OTHER");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grinder-head", "bearing-shaft", "motor", "bolted-bracket", "five-parts", "clutch"})
    void readingItBackLosesNothingAndOtherProgramsSeeEveryTolerance(String sample) {
        Document document = Samples.open(sample);
        assertThat(read(written(document)).document()).isEqualTo(document);
        Document foreign = read(stripped(document)).document();
        assertThat(foreign.dimensions().stream()
                        .map(dimension -> dimension.size().writtenLimits(Unit.MM)))
                .containsExactlyElementsOf(document.dimensions().stream()
                        .map(dimension -> dimension.size().writtenLimits(Unit.MM))
                        .toList());
        assertThat(foreign.frames())
                .extracting(Frame::label)
                .containsExactlyElementsOf(
                        document.frames().stream().map(Frame::label).toList());
    }

    @Test
    void aUsersTextStaysText() {
        Document document = Document.empty(Unit.MM)
                .with(Entity.of("t", "", new Geometry.Text(Point.ORIGIN, AWKWARD.repeat(9), 2, 0, Point.ORIGIN))
                        .onLayer("a/b\nc"));
        assertThat(read(stripped(document)).document().entities())
                .singleElement()
                .extracting(Entity::geometry)
                .isEqualTo(document.entities().get(0).geometry());
    }

    @Test
    void aToleranceChangedInACadProgramWinsOverTheDocumentThatRodeAlong() {
        DxfImport edited = read(written(Documents.slot()).replace("1040\r\n0.05\r\n", "1040\r\n0.15\r\n"));
        Documents.assertWorstCase(edited.document(), -0.05, 0.55);
        assertThat(edited.warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("L: 20 ±0.05 → 20 ±0.15"));
    }

    @Test
    void framesAreAttachedWhereALeaderOrTheirPlaceIsPlain() {
        Document bracket = Samples.open("bolted-bracket")
                .with(Frame.of(
                        "stray", Characteristic.FLATNESS, 0.9, Attachment.LOOSE.withSymbol(new Point(200, 200))));
        Document foreign = read(stripped(bracket)).document();
        assertThat(foreign.frames().stream()
                        .map(Frame::attachment)
                        .map(seat -> seat.isLoose()
                                ? "loose"
                                : seat.on() != null
                                        ? seat.on().at().toString()
                                        : foreign.get(Dimension.class, seat.feature())
                                                .placement()
                                                .from()
                                                .toString()))
                .containsExactly("36.7, -12", "36.7, 6", "77, 0", "loose");
    }

    @Test
    void everyFormOfFrameIsReadBackFromThePlainDrawing() {
        Document composite = read(stripped(Documents.assembly("composite"))).document();
        assertThat(composite.frames())
                .extracting(frame -> frame.gauging().refines())
                .containsExactly(null, composite.frames().get(0).id());

        Document tree = Documents.assembly("datum-tree")
                .edit(
                        Frame.class,
                        "Q",
                        frame -> frame.withDatums(List.of(Frame.Reference.parse("A-C(M)")))
                                .with(frame.gauging().projecting(12.5).separately(true)));
        assertThat(read(stripped(tree)).document().frames()).last().satisfies(frame -> {
            assertThat(frame.datums()).hasToString("[A-C(M)]");
            assertThat(frame.gauging()).isEqualTo(tree.get(Frame.class, "Q").gauging());
        });
    }
}
