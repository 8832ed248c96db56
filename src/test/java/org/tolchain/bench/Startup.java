package org.tolchain.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.collections.ListChangeListener;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Times whole processes from their start to their first window: Tolchain's jar, and JavaFX with an empty window. */
public final class Startup {
    private static final int RUNS = 11;

    private Startup() {}

    /** The medians in milliseconds of "bare", "window" and "result", taken in turn. */
    static Map<String, Double> measure() throws IOException {
        String javaFx = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.contains("javafx-"))
                .collect(joining(File.pathSeparator));
        Map<String, List<Double>> times = new HashMap<>();
        Path home = Files.createTempDirectory(Path.of("target"), "startup");
        for (int run = 0; run < RUNS; run++) {
            time("bare", javaFx, home, times);
            time("window", "target/tolchain.jar", home, times);
        }
        Map<String, Double> medians = new HashMap<>();
        times.forEach(
                (name, all) -> medians.put(name, all.stream().sorted().toList().get(RUNS / 2)));
        return medians;
    }

    private static void time(String which, String classPath, Path home, Map<String, List<Double>> times)
            throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        "target/test-classes" + File.pathSeparator + classPath,
                        Probe.class.getName(),
                        which)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("TOLCHAIN_HOME", home.toString());
        long start = System.nanoTime();
        try (BufferedReader lines = builder.start().inputReader(UTF_8)) {
            lines.lines()
                    .forEach(line -> times.computeIfAbsent(line, key -> new ArrayList<>())
                            .add((System.nanoTime() - start) / 1e6));
        }
        if (!times.containsKey(which)) {
            throw new IOException("no window opened; this needs a display and target/tolchain.jar");
        }
    }

    /** Runs in the timed process, and prints a line at the frame after each thing shows. */
    public static final class Probe {
        private Probe() {}

        public static void main(String[] arguments) {
            boolean bare = arguments[0].equals("bare");
            Window.getWindows().addListener((ListChangeListener<Window>) change -> new AnimationTimer() {
                private int frames;
                private boolean answered;

                @Override
                public void handle(long now) {
                    if (++frames == 2) {
                        System.out.println(arguments[0]);
                    }
                    if (frames >= 2 && (bare || answered)) {
                        System.out.print(bare ? "" : "result\n");
                        Runtime.getRuntime().halt(0);
                    }
                    Node verdict = Window.getWindows().get(0).getScene().lookup("#verdict");
                    answered = verdict != null && verdict.toString().contains("ppm");
                }
            }.start());
            if (bare) {
                Application.launch(Bare.class);
            } else {
                org.tolchain.Main.main(new String[0]);
            }
        }
    }

    public static final class Bare extends Application {
        @Override
        public void start(Stage stage) {
            stage.setScene(new Scene(new Group(), 1600, 1000));
            stage.show();
        }
    }
}
