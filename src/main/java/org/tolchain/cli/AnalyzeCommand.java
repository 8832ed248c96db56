package org.tolchain.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.ChainFinder;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.Spot;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.DocumentFiles;
import org.tolchain.io.Opened;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.stack.Models;
import org.tolchain.stack.Result;
import org.tolchain.stack.StackModel;
import org.tolchain.stack.Yield;
import org.tolchain.stats.Trial;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "analyze", description = "Sums every stack by every model that applies.", sortOptions = false)
final class AnalyzeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A document or a DXF.")
    private Path file = Path.of("");

    @Option(names = "--stack", paramLabel = "ID", description = "Only this stack.")
    private @Nullable String stackId;

    @Option(
            names = "--model",
            paramLabel = "ID",
            split = ",",
            description = "Only these models, such as exact,worst-case,rss.")
    private List<String> modelIds = new ArrayList<>();

    @Option(names = "--confidence", paramLabel = "P", description = "In per cent; 99.73 is ±3σ.")
    private @Nullable Double confidence;

    @CommandLine.Mixin
    private TrialOptions simulation = new TrialOptions();

    @Option(names = "--from", paramLabel = "[PART:]X,Y", description = "Pick the face nearest this point.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "[PART:]X,Y", description = "Pick the second face.")
    private @Nullable String to;

    @Option(names = "--direction", paramLabel = "D", description = "horizontal, vertical or degrees.")
    private @Nullable String direction;

    @CommandLine.Mixin
    private ImportOptions options = new ImportOptions();

    @Option(names = "--check", description = "Exit with 1 if a stack leaves its limits.")
    private boolean check;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        List<StackModel> models =
                modelIds.stream().map(Models::named).distinct().toList();
        Trial trial = simulation.trial(err());
        Opened opened = DocumentFiles.open(file);
        Document document = options.applyTo(opened);
        List<Analysis> analyses = analyse(document, models, trial);
        List<Result> results = analyses.stream()
                .map(analysis -> requireNonNull(analysis.result()))
                .toList();
        AnalysisOutput output = new AnalysisOutput(
                document,
                opened.warnings(),
                analyses,
                Yield.of(results, document.correlations(), trial).orElse(null));
        if (json) {
            out().print(output.json().byLines());
        } else {
            output.print(out());
        }
        for (Result result : results) {
            if (!models.isEmpty()) {
                result.objections()
                        .forEach((model, why) -> err().println("tolchain: " + model + " does not apply: " + why));
            }
        }
        if (check
                && results.stream()
                        .noneMatch(result -> result.stack().requirement().isSet())) {
            err().println("tolchain: no stack has limits, so --check has nothing to check");
        }
        boolean passes = results.stream()
                .allMatch(result -> models.isEmpty()
                        ? result.passes()
                        : result.estimates().values().stream().allMatch(result::passes));
        return check && !passes ? 1 : 0;
    }

    private List<Analysis> analyse(Document document, List<StackModel> models, Trial trial) {
        ChainFinder finder = new ChainFinder(document);
        try {
            return stacks(document).stream()
                    .map(spec -> finder.find(
                            confidence == null
                                    ? spec
                                    : spec.with(spec.settings().withConfidence(confidence))))
                    .map(chain -> {
                        Analysis analysis = Analysis.of(
                                chain, stack -> models.isEmpty() ? Result.usualModels(stack) : models, trial);
                        if (analysis.result() == null) {
                            throw new BadInput("stack " + chain.spec().id(), analysis.problem());
                        }
                        return analysis;
                    })
                    .toList();
        } catch (BadInput e) {
            throw e.in(file.toString());
        }
    }

    private List<StackSpec> stacks(Document document) {
        if (from != null && to != null && direction != null) {
            BadInput.unless(stackId == null, "give --stack or --from, not both");
            return List.of(StackSpec.of(
                    "picked",
                    new StackSpec.Picked(spot(from, document), spot(to, document), degrees(direction), List.of())));
        }
        BadInput.unless(from == null && to == null && direction == null, "--from, --to and --direction go together");
        BadInput.unless(
                document.count(StackSpec.class) > 0,
                "it has no stack; pick two faces with --from, --to and --direction");
        if (stackId == null) {
            return document.stacks();
        }
        String ids = document.stacks().stream().map(StackSpec::id).collect(joining(", "));
        return List.of(document.find(StackSpec.class, stackId)
                .orElseThrow(() -> new BadInput(
                        "there is no stack " + BadInput.quote(String.valueOf(stackId)) + "; the stacks are " + ids)));
    }

    private static Spot spot(String text, Document document) {
        int colon = text.lastIndexOf(':');
        String[] xy = text.substring(colon + 1).split(",", -1);
        BadInput.unless(xy.length == 2, BadInput.quote(text) + " is not a point such as 10,5 or housing:10,5");
        return new Spot(
                colon < 0
                        ? ""
                        : document.get(Part.class, text.substring(0, colon)).id(),
                new Point(Decimals.parse(xy[0]), Decimals.parse(xy[1])));
    }

    private static double degrees(String text) {
        if (text.equalsIgnoreCase("horizontal")) {
            return 0;
        }
        BadInput.unless(
                text.equalsIgnoreCase("vertical") || text.matches("[-+.\\d]+"),
                "--direction is horizontal, vertical or a number of degrees, not " + BadInput.quote(text));
        return text.equalsIgnoreCase("vertical") ? 90 : Decimals.parse(text);
    }
}
