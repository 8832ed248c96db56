package org.tolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The finished jar, copied alone to a folder and run there with no display, in a heap of 512 MB. */
record Jar(Path folder) {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

    record Run(int status, String out) {}

    static Jar copiedTo(Path folder) throws IOException {
        Files.copy(Path.of("target/tolchain.jar"), folder.resolve("tolchain.jar"));
        return new Jar(folder);
    }

    Run run(String line) throws IOException, InterruptedException {
        return run(List.of(), line);
    }

    /** The wrapper goes before "java"; options that start with -X or -D go before the jar. */
    Run run(List<String> wrapper, String line) throws IOException, InterruptedException {
        Map<Boolean, List<String>> words = WORD.matcher(line)
                .results()
                .map(word -> word.group().replace("\"", ""))
                .collect(Collectors.partitioningBy(word -> word.matches("-[XD].*")));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(Stream.of(
                                wrapper,
                                List.of(java, "-Xmx512m", "-XX:TieredStopAtLevel=1"),
                                words.get(true),
                                List.of("-jar", "tolchain.jar"),
                                words.get(false))
                        .flatMap(List::stream)
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("TOLCHAIN_HOME", folder.resolve("home").toString());
        builder.environment().remove("DISPLAY");
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out.replaceAll("\\s*simulating: \\d+ %\\s*", ""));
    }
}
