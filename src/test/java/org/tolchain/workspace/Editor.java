package org.tolchain.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.tolchain.io.DocumentFiles;

/** A process for tests to kill: it opens a document and changes its title, then waits or saves it over and over. */
public final class Editor {
    private Editor() {}

    /** Returns once the process has made its change. */
    public static Process start(Path userData, Path file, String mode) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Editor.class.getName(),
                        userData.toString(),
                        file.toString(),
                        mode)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("edited");
        return process;
    }

    /** Waits for autosave's own timer to write a draft. */
    public static void awaitDraft(Path userData) throws InterruptedException {
        for (int i = 0;
                i < 600
                        && Stream.ofNullable(
                                        userData.resolve("recovery").toFile().list())
                                .flatMap(Arrays::stream)
                                .noneMatch(name -> name.endsWith(".json"));
                i++) {
            Thread.sleep(50);
        }
    }

    public static void main(String[] arguments) throws IOException {
        Path userData = Path.of(arguments[0]);
        Path file = Path.of(arguments[1]);
        Workspace workspace = new Workspace(Runnable::run, task -> {}, userData);
        new Autosave(workspace, Runnable::run, userData);
        workspace.load(DocumentFiles.open(file), file);
        workspace.edit("Title", document -> document.with(document.header().withTitle("Unsaved")));
        System.out.println("edited");
        // The parent's end of the pipe closes when it dies, which ends this too.
        for (int round = 0; arguments[2].equals("save") && round < 100_000; round++) {
            workspace.save(file);
        }
        System.in.transferTo(OutputStream.nullOutputStream());
    }
}
