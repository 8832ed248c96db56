package org.tolchain.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Documents;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.image.Plot;
import org.tolchain.render.Picture;

class DraftingWindowTest extends WindowRig {
    private void dimension(String from, String to, String place, String tolerance) {
        enter("DLI", from, to, place, tolerance);
    }

    private List<Box> boxes() {
        return workspace.document().entities().stream()
                .map(entity -> entity.geometry().box())
                .toList();
    }

    @Test
    void twoBlocksInASlotFromAnEmptySheetAndBack() {
        push(KeyCode.SHORTCUT, KeyCode.N);
        Document empty = workspace.document();
        clickAt(90, 50);
        enter("PL", "0,0", "@70.2,0", "@30<90", "60.2,30", "60.2,10", "10,10", "10,30", "0,30", "C");
        click("#tool-rectangle");
        clickAt(10.2, 10.2);
        enter("@20,18", "", "30,10", "60,26");
        assertThat(workspace.document().parts()).hasSize(3);

        click("#tool-linear");
        clickAt(10.2, 30.1);
        clickAt(60.3, 30.1);
        clickAt(35, 48);
        enter(" +-0.1");
        dimension("10,28", "30,28", "20,38", " +-0.05");
        dimension("30,26", "60,26", "45,38", " 0/-0.1");
        assertThat(Stream.of("D1", "D2", "D3").map(this::size)).containsExactly("50.2 ±0.1", "20 ±0.05", "30 0/-0.1");

        enter("DAT");
        clickAt(35, 0);
        clickAt(35, -9);
        enter("TOL");
        clickAt(59.5, 15);
        clickAt(80, 15);
        fill("#datums", "a");
        assertThat(lookup(".fault").queryAllAs(Label.class))
                .anyMatch(label -> label.getText().contains("takes no datum"));
        click("#surface-profile");
        fill("#zone", "0.06");

        click("#tool-stack");
        clickAt(59.5, 20);
        clickAt(60.6, 28.5);
        // The face must still meet its size, so a profile to a datum that is square to it adds nothing.
        assertThat(text("#range-worst-case")).isEqualTo("0.0500 to 0.4500");

        chosenFile = folder.resolve("slot.tol.json");
        push(KeyCode.SHORTCUT, KeyCode.S);
        Document drawn = workspace.document();
        while (workspace.undoLabel().isPresent()) {
            clickOn("#undo");
        }
        assertThat(workspace.document()).isEqualTo(empty);

        push(KeyCode.SHORTCUT, KeyCode.O);
        click("Discard");
        assertThat(text("#range-worst-case")).isEqualTo("0.0500 to 0.4500");
        assertThat(workspace.document()).isEqualTo(drawn);
    }

    @Test
    void aSizeIsEditedInPlaceAndItsFaceMovedToMatch() {
        load(Documents.slot()
                .edit(
                        Dimension.class,
                        "slot",
                        slot -> slot.placed(slot.placement().withText(new Point(35, -8)))));
        push(KeyCode.ESCAPE);
        doubleClickOn(at(35, -7));
        fill("#in-place", "52 H7");
        push(KeyCode.SHORTCUT, KeyCode.M);
        assertThat(workspace.document().entities().get(0).geometry().grips()).contains(new Point(62, 10));
        assertThat(text("#range-worst-case")).isEqualTo("1.9500 to 2.1800");
    }

    @Test
    void geometryIsDrawnAndModifiedByTypedCommandsAndTheMouse() {
        push(KeyCode.SHORTCUT, KeyCode.N);
        clickAt(90, 50);
        enter("L", "0,0", "40,0", "", "L", "30,-10", "30,10", "", "TR", "35,0", "", "O", "5", "10,0", "10,9", "");
        assertThat(boxes()).containsExactly(new Box(0, 0, 30, 0), new Box(30, -10, 30, 10), new Box(0, 5, 30, 5));

        drag(at(-8, 8)).dropTo(at(35, 3));
        enter("RO", "0,5", "90");
        assertThat(boxes()).endsWith(new Box(0, 5, 0, 35));
        drag(at(0, 35)).dropTo(at(30.2, 10.2));
        assertThat(boxes()).endsWith(new Box(0, 5, 30, 10));
        push(KeyCode.SHORTCUT, KeyCode.X).push(KeyCode.SHORTCUT, KeyCode.V);
        enter("50,0");
        assertThat(boxes()).hasSize(3).endsWith(new Box(50, 0, 80, 5));

        enter(
                "C",
                "60,30",
                "8",
                "DDI",
                "68,30",
                "80,45",
                " H7",
                "DRA",
                "52,30",
                "45,45",
                "",
                "DAN",
                "20,0",
                "30,-5",
                "22,-6",
                "",
                "A",
                "0,40",
                "5,45",
                "10,40",
                "LE",
                "5,45",
                "15,52",
                "Break edges");
        assertThat(Stream.of("D1", "D2", "D3").map(this::size)).containsExactly("Ø16 H7", "R8", "90°");
        assertThat(workspace.document().entities())
                .last()
                .extracting(Entity::geometry)
                .isEqualTo(new Geometry.Leader(List.of(new Point(5, 45), new Point(15, 52)), "Break edges"));
    }

    @Test
    void theWheelZoomsAtThePointerAndTheMiddleButtonPans() {
        Point2D fixed = at(5, 1);
        double span = fixed.distance(at(0, 1));
        moveTo(fixed).scroll(12, VerticalDirection.UP);
        assertThat(at(5, 1).distance(fixed)).isLessThan(2);
        assertThat(Math.abs(at(5, 1).distance(at(0, 1)) - span)).isGreaterThan(20);
        drag(fixed, MouseButton.MIDDLE).dropTo(fixed.add(-100, 40));
        assertThat(at(5, 1).distance(fixed.add(-100, 40))).isLessThan(3);
    }

    @Test
    void aPrintedPageIsMeasuredInPoints() {
        interact(() -> assertThat(
                        OutputActions.page(Plot.onPage(Picture.of(Documents.slot()), List.of(), 1.0, 800, 550))
                                .getLayoutBounds()
                                .getWidth())
                .isCloseTo(800, within(0.5)));
    }

    @ParameterizedTest
    @CsvSource({"0/-0.1, 30 0/-0.1", "-0.02/-0.05, 30 -0.02/-0.05", "H7, 30 H7", "32 +-0.1, 32 ±0.1"})
    void whatIsTypedOverANewDimensionIsItsToleranceOrItsWholeSize(String typed, String size) {
        push(KeyCode.SHORTCUT, KeyCode.N);
        clickAt(90, 50);
        enter("REC", "0,0", "30,10");
        dimension("0,10", "30,10", "15,20", typed);
        assertThat(size("D1")).isEqualTo(size);
    }

    @Test
    void theGridAndANearEndComeBeforeAnyPointOfAnEdge() {
        push(KeyCode.SHORTCUT, KeyCode.N);
        clickAt(90, 50);
        enter("L", "0,0", "60.3,0", "");
        enter("PO");
        clickOn(at(60.3, 0).add(-10, 0));
        click("grid");
        enter("PO");
        clickAt(20.4, 0.1);
        assertThat(workspace.document().entities().stream()
                        .skip(1)
                        .map(entity -> entity.geometry().grips().get(0)))
                .containsExactly(new Point(60.3, 0), new Point(20, 0));
    }
}
