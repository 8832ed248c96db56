package org.tolchain.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import org.tolchain.Documents;
import org.tolchain.Plans;
import org.tolchain.chain.WorstBuild;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.Samples;
import org.tolchain.size.Interval;
import org.tolchain.stack.Models;
import org.tolchain.stack.Requirement;

class PlanarWindowTest extends WindowRig {
    private Interval worstCase() {
        settle();
        return workspace
                .analysis()
                .orElseThrow()
                .result()
                .orElseThrow()
                .estimates()
                .get(Models.WORST_CASE)
                .limits();
    }

    private void angle(Point first, Point second, Point text, String tolerance) {
        enter("DAN");
        Stream.of(first, second, text).forEach(point -> clickAt(point.x(), point.y()));
        enter(tolerance);
    }

    @Test
    void aRollerInAVeeBlockIsDrawnFromNothingAndItsHeightRead() {
        push(KeyCode.SHORTCUT, KeyCode.N);
        clickAt(90, 50);
        enter("PL", "0,0", "80,0", "80,35", "65,35", "40,10", "15,35", "0,35", "C");
        enter("C", "40,31.2132034", "15");
        assertThat(workspace.document().parts()).hasSize(2);
        click("#tool-stack");
        clickAt(20, 0);
        clickAt(44, 45.7);
        assertThat(text("#verdict")).contains("No result", "no dimension");

        enter("DLI", "80,0", "40,10", "95,5", " +-0.05");
        angle(new Point(20, 30), new Point(20, 0), new Point(5, 15), " +-0.5");
        angle(new Point(60, 30), new Point(60, 0), new Point(72, 12), " +-0.25");
        enter("DDI");
        clickAt(29.4, 41.8);
        clickAt(15, 52);
        enter(" +-0.05");
        assertThat(workspace.document().dimensions())
                .extracting(size -> size.size().toString())
                .containsExactly("10 ±0.05", "45° ±0.5°", "45° ±0.25°", "Ø30 ±0.05");

        // apex + D/2 · (1 + (sin a + sin b) / sin(a + b)), with every size at its least and at its greatest.
        assertThat(text("#range-worst-case")).isEqualTo("45.9655 to 46.4640");
        assertThat(text("#figures")).contains("monte-carlo", "nominal 46.2132", "linearised");
    }

    @Test
    void oneClickTakesAStackThatMissesATiltToThePlane() {
        Document post = Plans.file("post");
        load(post.without(post.stacks().get(0).ref()));
        assertThat(text("#range-worst-case")).isEqualTo("3.9500 to 4.0500");
        click("#to-plane");
        Documents.assertLimits(worstCase(), 3.95 - 93 * 0.00125, 4.05 + 97 * 0.00125, 1e-4);
        assertThat(lookup("#to-plane").queryAll()).isEmpty();
        click("#worst-least");
        assertThat(workspace.worstBuild()).contains(WorstBuild.End.LOWER);
    }

    @Test
    void twoEdgesThatSlantHaveAnAngleAndParallelOnesOnRequest() {
        Document wedge = Plans.file("wedge");
        load(wedge.without(wedge.stacks().get(0).ref())
                .without(wedge.stacks().get(1).ref()));
        clickAt(70, 0);
        clickAt(56, 25);
        assertThat(text("#range-worst-case")).isEqualTo("14.9000 to 15.1000");
        click("#tool-stack");
        enter("A");
        clickAt(70, 0);
        clickAt(25, 39.4);
        assertThat(text("#range-worst-case")).isEqualTo("-0.3000 to 0.3000");
        assertThat(text("#verdict")).endsWith("°");
    }

    @Test
    void pointingAtALinkMovesTheAssembly() throws TimeoutException {
        load(Samples.open("stacked-blocks"));
        moveTo(shown("Low step"));
        Label caption = lookup("#motion").query();
        WaitForAsyncUtils.waitFor(20, TimeUnit.SECONDS, caption::isVisible);
        assertThat(caption.getText()).matches("Low step, from limit to limit, drawn \\d+ times as large");
        moveTo("#verdict");
        WaitForAsyncUtils.waitFor(20, TimeUnit.SECONDS, () -> !caption.isVisible());
    }

    @Test
    void draggingTheDriverMovesTheMechanismInOneUndoStep() {
        Document slider = Plans.file("slider");
        load(slider);
        drag(at(10, 17.3205)).dropTo(at(-6.928, 4));
        settle();
        assertThat(workspace
                        .document()
                        .get(Dimension.class, "turn")
                        .size()
                        .nominal()
                        .number())
                .isCloseTo(150, within(1.0));
        double turn = Math.toRadians(workspace
                .document()
                .get(Dimension.class, "turn")
                .size()
                .nominal()
                .number());
        double place = 20 * Math.cos(turn) + Math.sqrt(4900 - Math.pow(20 * Math.sin(turn) + 2, 2));
        assertThat(workspace.document().entities().stream()
                        .filter(entity -> entity.part().equals("slider")))
                .allSatisfy(entity ->
                        assertThat(entity.geometry().box().centre().x()).isCloseTo(place, within(1e-6)));
        assertThat(worstCase().middle()).isCloseTo(place, within(0.01));
        clickOn("#undo");
        assertThat(workspace.document()).isEqualTo(slider);
    }

    @Test
    void aSweepIsSetInThePropertiesAndNamesItsWorstPosition() {
        Document slider = Plans.file("slider");
        StackSpec spec = slider.stacks().get(0);
        load(slider.with(spec.with(spec.settings().withModel(Models.WORST_CASE)).with(new Requirement(51, 90))));
        assertThat(workspace.analysis().orElseThrow().passes()).isTrue();
        click("#sweep");
        clickOn(lookup(".list-cell").lookup("turn").queryAll().stream()
                .filter(node -> node.getScene().getWindow() instanceof javafx.stage.PopupWindow)
                .findFirst()
                .orElseThrow());
        fill("#sweep-to", "160");
        assertThat(text("#verdict")).startsWith("50.4448 to 88.4713 mm over the sweep. Worst at turn = 160°");
        assertThat(workspace.analysis().orElseThrow().passes()).isFalse();
        assertThat(shown("#sweep-charts").isVisible()).isTrue();
    }

    @Test
    void aPartThatCanMoveIsMarkedAndItsContactsAreAmendedByClicks() {
        Document clutch = Plans.file("clutch");
        load(clutch.without(clutch.all(Contact.class).get(0).ref()));
        assertThat(text("#verdict")).contains("can move");
        click("#tool-contact");
        clickAt(0, 0);
        assertThat(text("#range-worst-case")).isEqualTo("4.0838 to 5.4405");
        clickAt(6.207, 50.419);
        assertThat(text("#verdict")).contains("roller can move");
        assertThat(workspace
                        .analysis()
                        .orElseThrow()
                        .chain()
                        .plane()
                        .orElseThrow()
                        .obstacle()
                        .orElseThrow()
                        .marks())
                .hasSize(1);
    }
}
