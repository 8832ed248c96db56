package org.tolchain.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tolchain.io.json.JsonText;
import org.tolchain.notice.Warning;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Gives each command the output streams. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    final PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    final PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }

    static List<JsonText> json(List<Warning> warnings) {
        return warnings.stream()
                .map(warning -> new JsonText().put("code", warning.code()).put("message", warning.message()))
                .toList();
    }
}
