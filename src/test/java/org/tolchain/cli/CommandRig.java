package org.tolchain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this process, and keeps what they print. In a line, {@code ~/} is a folder of the test's own. */
abstract class CommandRig {
    @TempDir
    Path folder;

    final StringWriter out = new StringWriter();
    final StringWriter err = new StringWriter();

    /** The line with the test's own short names for files written out. */
    abstract String expanded(String line);

    int run(String line) {
        out.getBuffer().setLength(0);
        return TolchainCommand.execute(
                List.of(expanded(line).replace("~/", folder + "/").split(" ", -1)),
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                file -> {});
    }

    JsonNode json(String line) throws IOException {
        assertThat(run(line + " --json")).as("%s", err).isZero();
        return new ObjectMapper().readTree(out.toString());
    }
}
