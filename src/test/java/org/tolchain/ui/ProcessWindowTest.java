package org.tolchain.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.tolchain.Documents;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Ref;
import org.tolchain.io.Samples;
import org.tolchain.io.json.DocumentJson;
import org.tolchain.render.Ink;
import org.tolchain.render.Picture;

class ProcessWindowTest extends WindowRig {
    @Test
    void draggingBroachingsSliderChangesDrawingAndResultInOneUndoStep() throws IOException {
        push(KeyCode.ESCAPE);
        clickAt(5.75, -1.7);
        click("#tab-process");
        click("#offer-broaching");
        settle();
        drag("#tolerance-slider .thumb").moveBy(-60, 0);
        String halfway = text("#range-worst-case");
        dropBy(-200, 0);
        // Trucks gives broaching ±0.0004 to ±0.0015 from 1.5 to 2.8 in.
        assertThat(size("cap")).isEqualTo("1.500 ±0.0004");
        assertThat(text("#range-worst-case")).isEqualTo("0.092600 to 0.107400").isNotEqualTo(halfway);
        chosenFile = folder.resolve("out.svg");
        menu("_File", "Export the drawing", "SVG…");
        assertThat(Files.readString(chosenFile)).contains("1.500 ±.0004");

        click("#undo");
        assertThat(size("cap")).isEqualTo("1.500 ±0.005");
        click("#sets-natural");
        drag("#tolerance-slider .thumb").dropBy(230, 0);
        assertThat(workspace.document().get(Dimension.class, "cap").process().tolerance())
                .isEqualTo(0.0015);
    }

    @Test
    void aToleranceFinerThanItsProcessIsFlagged() {
        settle();
        doubleClick("#process-housing");
        click("#offer-milling");
        settle();
        assertThat(Picture.of(workspace.document())
                        .figure(new Ref(Dimension.class, "housing"))
                        .orElseThrow()
                        .ink())
                .isEqualTo(Ink.FAULT);
        assertThat(lookup("#notes .label").queryAllAs(Label.class))
                .anyMatch(note -> note.getText().contains("±0.002 is finer than Milling can hold (±0.006)"));
    }

    @Test
    void theFlatnessModelIsEditedAndItsWorkingShown() {
        load(Samples.open("five-parts"));
        click("#show-working");
        assertThat(text("#working")).contains("α 23.51", "β 27.32", "RW 14.439", "FW -0.037");
        assertThat(lookup(".in-use").queryAll()).hasSize(4);
        doubleClick("#process-X1");
        reveal("#flatness-t");
        assertThat(text("#flatness-t")).isEqualTo("0.005");
        fill("#flatness-t", "0.0005");
        assertThat(workspace.document().get(Frame.class, "F1").tolerance()).isEqualTo(0.0005);
        assertThat(text("#verdict")).contains("does not fit in the flatness zone");
    }

    @Test
    void aFitIsPickedForASize() {
        load(Documents.slot());
        doubleClick("#process-L");
        reveal("Make it the shaft");
        click("Make it the shaft");
        assertThat(size("L")).isEqualTo("20 g6");
        assertThat(lookup("Clearance 0.007 to 0.041 mm: clearance fit").tryQuery())
                .isPresent();
    }

    @Test
    void aShopsOwnProcessIsAddedAndItsValuesGoIntoTheDocument() {
        load(Documents.slot());
        menu("_File", "The shop's processes…");
        targetWindow("The shop's processes");
        Map.of(
                        "name",
                        "Wire EDM",
                        "shape",
                        "beta(3, 5)",
                        "over-0",
                        "0",
                        "to-0",
                        "100",
                        "finest-0",
                        "0.005",
                        "coarsest-0",
                        "0.02")
                .forEach((field, value) -> fill("#shop-" + field, value));
        click("#store-process");
        assertThat(text("#shop-outcome")).isEqualTo("Stored Wire EDM.");
        click("Close");
        doubleClick("#process-L");
        click("#offer-shop-wire-edm");
        assertThat(DocumentJson.write(workspace.document()))
                .contains("\"alpha\": 3", "\"name\": \"Wire EDM\"", "\"finest\": 0.005");
    }
}
