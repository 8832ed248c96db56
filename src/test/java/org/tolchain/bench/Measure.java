package org.tolchain.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.tolchain.io.DocumentFiles;
import org.tolchain.io.step.StepSource;
import org.tolchain.size.Interval;
import org.tolchain.solid.section.ModelSection;
import org.tolchain.solid.space.Vec;
import org.tolchain.stats.Trial;

/** Runs the benchmarks beside their peers, and prints the ratios. See docs/benchmarks.md. */
public final class Measure {
    private Measure() {}

    public static void main(String[] arguments) throws IOException, RunnerException {
        switch (arguments[0]) {
            case "study" -> AccuracyStudy.print();
            case "drawing" -> drawing();
            case "fit" -> fit();
            case "chain" -> chain(arguments[3]);
            case "startup" -> startup();
            case "rotor" -> rotor();
            case "planar" -> planar();
            case "dxf" -> dxf(arguments[2]);
            case "assembly" -> assembly(arguments[2]);
            case "step" -> step(arguments[4], arguments[5]);
            case "engine" -> engine(arguments[1]);
            default -> {
                engine(arguments[1]);
                drawing();
                dxf(arguments[2]);
                fit();
                rotor();
            }
        }
    }

    private static void dxf(String file) throws IOException, RunnerException {
        String timing =
                "import ezdxf, sys, timeit; print(1000 * min(timeit.repeat(lambda: ezdxf.readfile(sys.argv[1]), number=1, repeat=5)))";
        Process peer = new ProcessBuilder("/usr/bin/python3", "-c", timing, file)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        double ezdxf = Double.parseDouble(new String(peer.getInputStream().readAllBytes(), UTF_8));
        Map<String, Double> ms = run(options(DxfBenchmark.class).param("file", file));
        ratio("ezdxf / reading a DXF", ezdxf, ms.get("once"));
        ratio("a DXF ten times the size / once", ms.get("tenfold"), ms.get("once"));
    }

    private static void engine(String peers) throws IOException, RunnerException {
        Interval exact = EngineBenchmark.limits(
                DocumentFiles.open(Path.of(peers, "beta-20.tol.json")).document(), "exact", Trial.usual());
        JsonNode openTurns = peer(peers, "openturns");
        JsonNode numPy = peer(peers, "numpy");
        Map<String, Double> ms = run(options(EngineBenchmark.class).param("peers", peers));
        System.out.printf(
                Locale.ROOT,
                "exact's limits differ from OpenTURNS's by %.1e%n",
                Math.max(
                        Math.abs(exact.lower() - openTurns.at("/limits/0").asDouble()),
                        Math.abs(exact.upper() - openTurns.at("/limits/1").asDouble())));
        ratio("OpenTURNS / exact, 20 links", openTurns.get("ms").asDouble(), ms.get("exact20"));
        ratio("OpenTURNS / exact after an edit", openTurns.get("ms").asDouble(), ms.get("exactAfterAnEdit"));
        ratio("NumPy / monte-carlo, 20 links", numPy.get("ms").asDouble(), ms.get("simulate20"));
        ratio("exact, 200 links / 20 links", ms.get("exact200"), ms.get("exact20"));
        ratio("100 million builds in 256 MB / 1 million", ms.get("hundredMillion"), ms.get("simulate20"));
    }

    private static void chain(String release) throws RunnerException {
        Map<String, Double> ms = run(options(ChainBenchmark.class).param("jar", release));
        for (String parts : List.of("10", "200")) {
            ratio("the chain of " + parts + " parts / 1.0.0", ms.get("chain" + parts), ms.get("releasedChain" + parts));
            ratio("and its result / 1.0.0", ms.get("first" + parts), ms.get("releasedFirst" + parts));
        }
        ratio("an edit among 200 parts / the first analysis", ms.get("edit200"), ms.get("first200"));
    }

    private static void assembly(String file) throws RunnerException {
        Map<String, Double> ms = run(options(AssemblyBenchmark.class).param("file", file));
        ratio("parts and gaps, 350 parts / 35", ms.get("parts350"), ms.get("parts35"));
        ratio("parts and gaps of a sheet / reading it", ms.get("finding"), ms.get("reading"));
    }

    /** Each STEP file of a folder at its first plane, beside OpenCASCADE; then rows of the sample. */
    private static void step(String folder, String python) throws IOException, RunnerException {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            for (Path file : files.filter(StepSource::isStep).sorted().toList()) {
                ModelSection section =
                        DocumentFiles.open(file).section().orElseThrow().section();
                Vec normal = section.plane().normal();
                Process peer = new ProcessBuilder(Stream.of(
                                        python,
                                        "src/test/python/time_opencascade.py",
                                        file,
                                        normal.x(),
                                        normal.y(),
                                        normal.z(),
                                        section.plane().level())
                                .map(String::valueOf)
                                .toList())
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start();
                // The peer talks on standard output too, so its time is the last line.
                double openCascade =
                        Double.parseDouble(new String(peer.getInputStream().readAllBytes(), UTF_8)
                                .lines()
                                .reduce("", (earlier, last) -> last));
                ratio(
                        "OpenCASCADE / " + file.getFileName(),
                        openCascade,
                        run(options(ModelBenchmark.OneFile.class)
                                        .param("file", file.toString())
                                        .param("plane", section.name()))
                                .get("open"));
            }
        }
        Map<String, Double> ms = run(options(ModelBenchmark.Rows.class));
        ratio("a model of 700 parts / 70", ms.get("parts700"), ms.get("parts70"));
        ratio("100 MB in a 1 GB heap / 700 parts", ms.get("hundredMegabytes"), ms.get("parts700"));
    }

    private static void planar() throws IOException, RunnerException {
        Process peer = new ProcessBuilder("/usr/bin/python3", "src/test/python/time_slider_crank.py")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        double[] figures = Pattern.compile("\\s+")
                .splitAsStream(new String(peer.getInputStream().readAllBytes(), UTF_8))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Interval own = new PlanarBenchmark().simulated(1);
        System.out.printf(
                Locale.ROOT,
                "the limits differ from NumPy's by %.1e%n",
                Math.max(Math.abs(own.lower() - figures[2]), Math.abs(own.upper() - figures[3])));
        Map<String, Double> ms = run(options(PlanarBenchmark.class));
        for (String work : List.of("million", "millionOnOneCore")) {
            ratio(work + " / NumPy's closed form", ms.get(work), figures[0]);
            ratio("fsolve / " + work, figures[1], ms.get(work));
        }
        ratio("slopes, 50 parts / 5", ms.get("slopes50"), ms.get("slopes5"));
    }

    private static void startup() throws IOException {
        Map<String, Double> ms = Startup.measure();
        ratio("first window / bare JavaFX", ms.get("window"), ms.get("bare"));
        ratio("first result / bare JavaFX", ms.get("result"), ms.get("bare"));
    }

    private static void fit() throws RunnerException {
        Map<String, Double> ms = run(options(FitBenchmark.class));
        ratio("fitting 1,000,000 values / 100,000", ms.get("fit1000000"), ms.get("fit100000"));
    }

    private static void rotor() throws RunnerException {
        Map<String, Double> ms = run(options(RotorBenchmark.class));
        ratio("rotor: simulation / quadrature", ms.get("simulation"), ms.get("quadrature"));
    }

    private static void drawing() throws RunnerException {
        Map<String, Double> ms = run(options(DrawingBenchmark.class));
        Stream.of("snap", "pick", "redraw", "undoStep")
                .forEach(work -> ratio(work + ", 50,000 entities / 500", ms.get(work + "50000"), ms.get(work + "500")));
    }

    private static void ratio(String what, double first, double second) {
        System.out.printf(Locale.ROOT, "%-42s %8.2f   (%.4g ms / %.4g ms)%n", what, first / second, first, second);
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark) {
        return new OptionsBuilder()
                .include(benchmark.getCanonicalName())
                .timeUnit(TimeUnit.MILLISECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static Map<String, Double> run(ChainedOptionsBuilder options) throws RunnerException {
        Map<String, Double> times = new HashMap<>();
        for (RunResult result : new Runner(options.build()).run()) {
            times.put(
                    result.getPrimaryResult().getLabel()
                            + Objects.requireNonNullElse(result.getParams().getParam("entities"), ""),
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        return times;
    }

    /** The system's Python, for which the distribution packages both peers. */
    private static JsonNode peer(String peers, String name) throws IOException {
        Process process = new ProcessBuilder("/usr/bin/python3", "time_peers.py", name, "beta-20.tol.json")
                .directory(new File(peers))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        JsonNode timing = new ObjectMapper().readTree(process.getInputStream());
        if (!timing.has("ms")) {
            throw new IOException(name + " did not run; install python3-" + name);
        }
        return timing;
    }
}
