package org.tolchain.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.tolchain.Documents;
import org.tolchain.chain.WorstBuild;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.StackSpec;

class SeatingWindowTest extends WindowRig {
    private void loadWithoutStacks(String name) {
        Document document = Documents.assembly(name);
        for (StackSpec stack : document.stacks()) {
            document = document.without(stack.ref());
        }
        load(document);
    }

    @Test
    void twoClicksOnACoverShowItsCompetingContactsAndItsWorstBuilds() {
        loadWithoutStacks("cover");
        click("#tool-stack");
        clickAt(0, 22);
        clickAt(33, 22);
        assertThat(text("#range-worst-case")).isEqualTo("32.8500 to 33.4500");
        assertThat(from(shown("#notes")).lookup(".label").queryAllAs(Label.class))
                .anySatisfy(note -> assertThat(note.getText()).contains("housing on cover at x = 28 closes in 22 %"));

        click("#worst-greatest");
        assertThat(((ToggleButton) shown("#worst-greatest")).isSelected()).isTrue();
        push(KeyCode.F9);
        assertThat(workspace.worstBuild()).contains(WorstBuild.End.LOWER);
        fill("#size-flange", "+-0.01");
        assertThat(workspace.worstBuild()).isEmpty();
        assertThat(text("#range-worst-case")).isEqualTo("32.8900 to 33.4100");
    }

    @Test
    void twoClicksOnOneLinePickBothOfItsFaces() {
        loadWithoutStacks("line-on-line");
        click("#tool-stack");
        clickAt(50, 6);
        sleep(600);
        clickAt(50, 8);
        assertThat(text("#range-worst-case")).isEqualTo("0.0000 to 0.2000");
        fill("#size-block", "+-0.1");
        // The mean of 0.05 is 1.342 times the σ of √(0.05² + 0.1²)/3.
        assertThat(text("#verdict")).endsWith("8.99 % of builds interfere");
    }

    @Test
    void aPartIsPushedFromTheStacksProperties() {
        load(Documents.assembly("pushed"));
        assertThat(text("#range-worst-case")).isEqualTo("22.2700 to 22.4800");
        click("#push");
        click("pin to the left");
        assertThat(text("#range-worst-case")).isEqualTo("21.5200 to 21.7300");
    }

    @Test
    void theFrameEditorOffersItsPartsDatumsAndALowerSegment() {
        load(Documents.assembly("datum-tree"));
        assertThat(text("#range-worst-case")).isEqualTo("56.6400 to 57.3600");
        interact(() -> workspace.select(List.of(new Ref(Frame.class, "Q"))));
        click("#datum-C");
        click("#datum-A");
        assertThat(text("#datums")).isEqualTo("B A");
        assertThat(text("#range-worst-case")).isEqualTo("56.9400 to 57.0600");
        reveal("Add a lower segment");
        click("Add a lower segment");
        assertThat(workspace.selected(Frame.class).orElseThrow().gauging().refines())
                .isEqualTo("Q");
    }

    @Test
    void aCopiedPartSharesItsDrawingAndVariesOnItsOwn() {
        load(Documents.assembly("copies")
                .without(new Ref(StackSpec.class, "gap"))
                .without(new Ref(Part.class, "spacer4")));
        clickAt(5, 6);
        enter("CO", "0,0", "30,0");
        push(KeyCode.ESCAPE).push(KeyCode.ESCAPE);
        enter("ST", "40,6", "40.5,6");
        assertThat(text("#range-worst-case")).isEqualTo("0.2000 to 0.8000");
        fill("#size-width", "+-0.1");
        assertThat(text("#range-worst-case")).isEqualTo("0.0000 to 1.0000");
    }

    @Test
    void aVerdictSaysThatItIsOutOfDateUntilTheNextHasCome() {
        load(Documents.assembly("tight"));
        Label verdict = (Label) shown("#verdict");
        List<String> shown = new CopyOnWriteArrayList<>();
        interact(() -> verdict.textProperty().addListener((text, before, after) -> shown.add(after)));
        fill("#lower-limit", "-1");
        assertThat(text("#verdict")).doesNotContain("Out of date");
        assertThat(shown.get(0)).startsWith("Out of date: ");
    }
}
