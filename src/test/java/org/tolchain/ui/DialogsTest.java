package org.tolchain.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialogsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"slot, slot.tol.json", "slot.json, slot.tol.json", "v1.2, v1.2.tol.json", "A.TOL.JSON, A.TOL.JSON"})
    void aTypedNameGetsItsExtension(String typed, String saved) {
        assertThat(Dialogs.completed(folder.resolve(typed), ".tol.json")).hasFileName(saved);
    }

    @Test
    void aCompletedNameNeverOverwritesUnasked() throws IOException {
        Files.createFile(folder.resolve("slot.pdf"));
        assertThatThrownBy(() -> Dialogs.completed(folder.resolve("slot"), ".pdf"))
                .hasMessageContaining("slot.pdf exists");
    }
}
