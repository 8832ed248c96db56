package org.tolchain.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.tolchain.Documents;
import org.tolchain.io.spreadsheet.Role;
import org.tolchain.ui.controls.Controls;

class SheetWindowTest extends WindowRig {
    private static final String ROWS =
            "Name\tNominal\tUpper\tLower\tDir\nBore\t6\t0.035\t0.022\t+\nPin\t5\t0.1\t0\t-\nScrap\t1\t0.1\t0\t+\n";

    @Test
    void aTableIsPreviewedAskedAboutCorrectedAndOpened() throws IOException {
        chosenFile = Files.writeString(folder.resolve("stack.txt"), ROWS);
        menu("_File", "Open…");
        assertThat(text("#sheet-notes")).contains("Choose a role for Lower", "+0.022");
        assertThat(lookup("Open as a stack").queryButton().isDisabled()).isTrue();
        click("#column-3");
        click(Role.LOWER.label());
        click("#line-4");
        assertThat(text("#sheet-summary")).isEqualTo("2 links, whose nominals add up to 1 mm");
        click("Open as a stack");
        assertThat(text("#range-worst-case")).isEqualTo("0.9220 to 1.0350");
        assertThat(workspace.saveTarget()).isEmpty();
    }

    @Test
    void rowsArePastedIntoTheLinkTableAsOneStepAndCopiedOut() {
        load(
                Documents.of(
                        "'dimensions': [{'id': 'A', 'value': '10 ±0.1'}], 'stacks': [{'id': 's', 'links': [{'dimension': 'A'}]}]"));
        copy("Name\tSize (in)\t±\nA\t-0.1\t0.01\n=B\t0\t0\n");
        click("#new-name");
        push(KeyCode.SHORTCUT, KeyCode.V);
        click("Add to the stack");
        assertThat(text("#range-worst-case")).isEqualTo("7.1060 to 7.8140");
        click("#copy-links");
        interact(
                () -> assertThat(Controls.clipboardText()).contains("A (2)\t-1\t2.54\t0.254\t-0.254\tnormal", "'=B\t"));
        click("#undo");
        assertThat(workspace.document().dimensions()).hasSize(1);
    }

    @Test
    void aReportIsWrittenWithTheAuthorAsTyped() throws IOException {
        chosenFile = folder.resolve("report.html");
        menu("_File", "Report…");
        click("#author");
        write("Design office", 0);
        click("#report-html");
        assertThat(text("#message")).startsWith("Wrote");
        assertThat(Files.readString(chosenFile)).contains("Design office", "1,385 ppm");
        assertThat(workspace.document().header().author()).isEqualTo("Design office");
    }
}
