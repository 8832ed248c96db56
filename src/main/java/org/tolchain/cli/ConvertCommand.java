package org.tolchain.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.ChainFinder;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.StackSpec;
import org.tolchain.io.DocumentFiles;
import org.tolchain.io.Opened;
import org.tolchain.io.image.Plot;
import org.tolchain.io.text.Disk;
import org.tolchain.notice.BadInput;
import org.tolchain.render.ChainFigures;
import org.tolchain.render.Picture;
import org.tolchain.stack.Models;
import org.tolchain.stats.Trial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Writes a document or a DXF as .tol.json, .svg, .png or .pdf.")
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN")
    private Path from = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "Its extension gives the format.")
    private Path to = Path.of("");

    @Option(names = "--stack", paramLabel = "ID", description = "The stack whose chain is drawn (default: the first).")
    private @Nullable String stackId;

    @Option(names = "--scale", paramLabel = "A:B", description = "Of an SVG or a PDF, such as 1:2.")
    private @Nullable String scale;

    @Override
    public Integer call() {
        String format = Disk.extension(to);
        if (!format.equals("json") && !Plot.FORMATS.contains(format)) {
            throw new BadInput("the name must end in .tol.json, .svg, .png or .pdf").in(to.toString());
        }
        Opened opened = DocumentFiles.open(from);
        opened.warnings().forEach(warning -> err().println("tolchain: " + warning.message()));
        if (format.equals("json")) {
            DocumentFiles.save(opened.document(), to);
        } else {
            Disk.write(to, plot(opened.document()).as(format));
        }
        return 0;
    }

    private Plot plot(Document document) {
        ChainFinder finder = new ChainFinder(document);
        List<Analysis> analyses = document.stacks().stream()
                .map(spec -> Analysis.of(finder.find(spec), stack -> List.of(Models.leading(stack)), Trial.usual()))
                .toList();
        analyses.stream()
                .filter(analysis -> analysis.result() == null)
                .forEach(analysis ->
                        err().println("tolchain: stack " + analysis.spec().id() + ": " + analysis.problem()));
        try {
            StackSpec shown = stackId == null ? null : document.get(StackSpec.class, stackId);
            Picture picture = Picture.of(document);
            return Plot.of(
                    picture,
                    ChainFigures.of(
                            picture,
                            analyses,
                            analyses.stream()
                                    .filter(analysis ->
                                            shown == null || analysis.spec().equals(shown))
                                    .findFirst()
                                    .orElse(null)),
                    scale == null ? null : Plot.parseScale(scale));
        } catch (BadInput e) {
            throw e.in(from.toString());
        }
    }
}
