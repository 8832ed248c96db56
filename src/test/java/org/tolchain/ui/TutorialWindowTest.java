package org.tolchain.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.tolchain.Manual;
import org.tolchain.chain.LinkRow;

/** Types the tutorial's own keys, and expects the verdicts that it quotes. */
class TutorialWindowTest extends WindowRig {
    private static final Path PAGE = Path.of("docs/tutorial.md");

    @Test
    void theTutorialGoesAsItIsWritten() throws IOException {
        Iterator<String> verdicts = Files.readAllLines(PAGE).stream()
                .filter(line -> line.startsWith("> "))
                .map(line -> line.substring(2))
                .iterator();
        menu("_File", "Samples", "Gearbox, as a DXF");
        settle();
        click("#gap-1");
        assertThat(text("#verdict")).isEqualTo(verdicts.next());
        drop(Stream.of("housing", "shaft", "bearing", "gear", "spacer", "cover")
                .map(part -> folder.resolve("samples/gearbox/" + part + ".dxf"))
                .toArray(Path[]::new));
        assertThat(text("#verdict")).isEqualTo(verdicts.next());
        fill("#lower-limit", "0.3");
        fill("#upper-limit", "0.7");
        assertThat(text("#verdict")).isEqualTo(verdicts.next());
        assertThat(text("#figures")).contains("Fails", "Housing length 96");
        chosenFile = folder.resolve("gearbox.tol.json");
        push(KeyCode.SHORTCUT, KeyCode.S);
        settle();
        push(KeyCode.SHORTCUT, KeyCode.N);
        for (Manual.Block keys : Manual.blocks(PAGE)) {
            enter(keys.text().strip().split("\\s+", -1));
            push(KeyCode.ESCAPE).push(KeyCode.SHORTCUT, KeyCode.DIGIT0);
        }
        settle();
        List<String> links = workspace.analysis().orElseThrow().chain().rows().stream()
                .map(LinkRow::id)
                .toList();
        fill("#stack-name", "Gap");
        fill("#name-" + links.get(0), "Spacer");
        fill("#name-" + links.get(1), "Bearing");
        fill("#name-" + links.get(2), "Slot");
        fill("#lower-limit", "0.7");
        fill("#upper-limit", "1.3");
        assertThat(text("#verdict")).isEqualTo(verdicts.next());

        click("#shape-" + links.get(2));
        click("uniform");
        assertThat(text("#verdict")).isEqualTo(verdicts.next());
        // 0.2²/3 of 0.2²/3 + 0.1²/9 + 0.15²/9
        assertThat(text("#figures")).contains("Fails", "Largest share: \"Slot\", 79 %");

        menu("_Stack", "Allocate tolerances…");
        click("#fixed-" + links.get(1));
        click("#apply");
        assertThat(links).map(this::size).containsExactly("20 ±0.15", "30 ±0.1", "51 ±0.15");
        assertThat(text("#verdict")).isEqualTo(verdicts.next());

        chosenFile = folder.resolve("slot.tol.json");
        push(KeyCode.SHORTCUT, KeyCode.S);
        settle();
        assertThat(chosenFile).content().contains("51 ±0.15");
        chosenFile = folder.resolve("slot.pdf");
        menu("_File", "Report…");
        click("#report-pdf");
        assertThat(text("#message")).startsWith("Wrote");
        assertThat(chosenFile).isNotEmptyFile();
    }
}
