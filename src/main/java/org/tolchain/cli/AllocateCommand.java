package org.tolchain.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tolchain.allocation.Allocation;
import org.tolchain.allocation.Request;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.StackSpec;
import org.tolchain.io.DocumentFiles;
import org.tolchain.io.Opened;
import org.tolchain.io.json.JsonText;
import org.tolchain.notice.BadInput;
import org.tolchain.process.Catalogue;
import org.tolchain.stack.Models;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "allocate", description = "Finds tolerances that meet a stack's limits.", sortOptions = false)
final class AllocateCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = ImportOptions.FILE)
    private Path file = Path.of("");

    @Option(
            names = "--stack",
            paramLabel = "ID",
            description = "Only this stack; by default, every stack that has limits.")
    private @Nullable String stackId;

    @Option(names = "--method", paramLabel = "M", required = true, description = "${COMPLETION-CANDIDATES}.")
    private Request.@Nullable Method method;

    @Option(
            names = "--model",
            paramLabel = "ID",
            description = "exact, worst-case, rss or mean-shift; by default the stack's own.")
    private @Nullable String model;

    @Option(
            names = "--undersize",
            paramLabel = "SHARE",
            description = "For capability: the share that may be too small.")
    private @Nullable Double undersize;

    @Option(
            names = "--oversize",
            paramLabel = "SHARE",
            description = "For capability: the share that may be too large.")
    private @Nullable Double oversize;

    @Option(names = "--cp", description = "For capability: the target (default: 1).")
    private double cp = 1;

    @Option(
            names = "--recentre",
            paramLabel = "DIMENSION",
            description = "First change this nominal, to centre the stack in its limits.")
    private @Nullable String recentre;

    @Option(names = "-o", paramLabel = "OUT", description = "Save the document with the rounded tolerances.")
    private @Nullable Path to;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @CommandLine.Mixin
    private ImportOptions options = new ImportOptions();

    @Override
    public Integer call() {
        checkDocumentName(to);
        Opened opened = options.open(file, err());
        opened.warnings().forEach(warning -> tell(warning.message()));
        Allocation allocation = allocate(opened.document());
        if (json) {
            out().print(new JsonText()
                    .put(
                            "links",
                            allocation.lines().stream()
                                    .map(line -> new JsonText()
                                            .put("id", line.before().id())
                                            .put("tolerance", line.tolerance())
                                            .put("value", line.after().size())
                                            .put("free", line.free())
                                            .put("process", line.processAfter(), "")
                                            .put("cost", line.cost()))
                                    .toList())
                    .put("cost", allocation.cost())
                    .put(
                            "stacks",
                            allocation.outcomes().stream()
                                    .map(outcome -> new JsonText()
                                            .put("id", outcome.stack().id())
                                            .put("before", outcome.before())
                                            .put("after", outcome.after())
                                            .put("meets", outcome.meets()))
                                    .toList())
                    .put("warnings", json(allocation.warnings()))
                    .byLines());
        } else {
            TextTable table = new TextTable(Allocation.HEADINGS.toArray(String[]::new));
            allocation.lines().forEach(line -> table.add(line.cells().toArray(String[]::new)));
            table.print(out());
            allocation.summary().forEach(out()::println);
            printWarnings(allocation.warnings());
        }
        if (to != null) {
            DocumentFiles.save(allocation.applied(), to);
        }
        return 0;
    }

    private Allocation allocate(Document document) {
        try {
            List<StackSpec> candidates = stackId == null
                    ? document.stacks().stream()
                            .filter(spec -> spec.required().isSet())
                            .toList()
                    : List.of(StackOptions.named(document, stackId));
            BadInput.unless(recentre == null || candidates.size() == 1, "--recentre needs --stack");
            Request usual = Request.of(candidates, requireNonNull(method));
            Request request = usual.by(
                            usual.method(),
                            model == null ? usual.model() : Models.named(model).id())
                    .withCapability(
                            Objects.requireNonNullElse(undersize, usual.undersize()),
                            Objects.requireNonNullElse(oversize, usual.oversize()),
                            cp);
            Catalogue catalogue = catalogue();
            return Allocation.of(
                    document, Objects.requireNonNullElse(recentre, ""), request, () -> catalogue, share -> true);
        } catch (BadInput e) {
            throw e.in(file.toString());
        }
    }
}
