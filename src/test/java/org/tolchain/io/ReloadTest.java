package org.tolchain.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tolchain.Documents;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.edit.Dimensioning;
import org.tolchain.drawing.edit.PartAssignment;
import org.tolchain.drawing.edit.Reloading;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.json.DocumentJson;
import org.tolchain.render.Picture;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;
import org.tolchain.stats.Shape;

class ReloadTest {
    @TempDir
    Path folder;

    private static Dimension sized(Document document, String size) {
        return document.dimensions().stream()
                .filter(dimension -> dimension.size().toString().equals(size))
                .findFirst()
                .orElseThrow();
    }

    private static Document slotWith(String id, String size) {
        return Documents.slot().edit(Dimension.class, id, dimension -> dimension.with(Size.parse(size)));
    }

    @Test
    void partsShapesTypedTolerancesAndPicksSurviveAChangedDrawing() throws IOException {
        Path dxf = folder.resolve("slot.dxf");
        Documents.drawElsewhere(dxf, slotWith("L", "20"));
        Document imported = DocumentFiles.open(dxf).document();
        Document parted = PartAssignment.partsOf(imported, PartAssignment.byLayer(imported));
        Document worked = DocumentJson.read(DocumentJson.write(
                parted.with(sized(parted, "20").with(Size.parse("20 ±0.05")).withShape(new Shape.Uniform()))
                        .withAll(Documents.slot().stacks())));
        Documents.assertWorstCase(worked, 0.05, 0.45);
        assertThat(Reload.differs(worked, dxf)).isFalse();

        Documents.drawElsewhere(
                dxf,
                Dimensioning.moveFaceToMatch(
                        slotWith("L", "20").edit(Dimension.class, "slot", slot -> slot.with(Size.parse("51 ±0.2"))),
                        "slot"));
        assertThat(Reload.differs(worked, dxf)).isTrue();
        Reloading reloaded = Reload.of(worked, dxf, opened -> {});
        assertThat(reloaded.changes()).singleElement().asString().endsWith("50.2 ±0.1 → 51 ±0.2.");
        Documents.assertWorstCase(reloaded.document(), 0.75, 1.35);
        assertThat(Documents.chain(reloaded.document()).warnings()).isEmpty();
        assertThat(sized(reloaded.document(), "20 ±0.05").shape()).isEqualTo(new Shape.Uniform());
    }

    @Test
    void renumberedHandlesAreMatchedByPosition() throws IOException {
        Path dxf = folder.resolve("slot.dxf");
        Documents.drawElsewhere(dxf, Documents.slot());
        Document imported = DocumentFiles.open(dxf).document();
        Document named = imported.with(sized(imported, "20 ±0.05").withName("Left block"));
        Documents.drawElsewhere(
                dxf,
                Document.empty(Unit.MM)
                        .with(Entity.of("first", "left", new Geometry.Dot(Point.ORIGIN)))
                        .withAll(Documents.slot().entities())
                        .withAll(slotWith("L", "20 ±0.01").dimensions()));
        assertThat(Reload.of(named, dxf, opened -> {}).changes()).containsExactly("Left block: 20 ±0.05 → 20 ±0.01.");
    }

    @Test
    void theImportedFileIsNotOverwrittenUnasked() throws IOException {
        Path dxf = folder.resolve("slot.dxf");
        Documents.drawElsewhere(dxf, Documents.slot());
        assertThatThrownBy(() -> DocumentFiles.exportDxf(
                        Picture.of(DocumentFiles.open(dxf).document()), List.of(), folder.resolve("./slot.dxf"), false))
                .hasMessageContaining("was imported");
    }
}
