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
import org.tolchain.render.Figure;
import org.tolchain.render.Picture;
import org.tolchain.stack.Models;
import org.tolchain.stats.Trial;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Writes a document or a DXF as .tol.json, .dxf, .svg, .png or .pdf.")
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN")
    private Path from = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "Its extension gives the format.")
    private Path to = Path.of("");

    @Option(names = "--stack", paramLabel = "ID", description = "The stack whose chain is drawn (default: the first).")
    private @Nullable String stackId;

    @Option(names = "--scale", paramLabel = "A:B", description = "Of an SVG or a PDF, such as 1:2.")
    private @Nullable String scale;

    @Option(names = "--overwrite", description = "Allow OUT to be the DXF that was imported.")
    private boolean overwrite;

    @CommandLine.Mixin
    private ImportOptions options = new ImportOptions();

    @Override
    public Integer call() {
        String format = Disk.extension(to);
        if (!List.of("json", "dxf").contains(format) && !Plot.FORMATS.contains(format)) {
            throw new BadInput("the name must end in .tol.json, .dxf, .svg, .png or .pdf").in(to.toString());
        }
        Opened opened = DocumentFiles.open(from);
        opened.warnings().forEach(warning -> err().println("tolchain: " + warning.message()));
        Document document = options.applyTo(opened);
        try {
            if (format.equals("json")) {
                DocumentFiles.save(document, to);
            } else if (format.equals("dxf")) {
                Picture picture = Picture.of(document);
                DocumentFiles.exportDxf(picture, chain(picture), to, overwrite);
            } else {
                Picture picture = Picture.of(document);
                Disk.write(
                        to,
                        Plot.of(picture, chain(picture), scale == null ? null : Plot.parseScale(scale))
                                .as(format));
            }
        } catch (BadInput e) {
            throw e.in(from.toString());
        }
        return 0;
    }

    private List<Figure> chain(Picture picture) {
        Document document = picture.document();
        ChainFinder finder = new ChainFinder(document);
        List<Analysis> analyses = document.stacks().stream()
                .map(spec -> Analysis.of(finder.find(spec), stack -> List.of(Models.leading(stack)), Trial.usual()))
                .toList();
        analyses.stream()
                .filter(analysis -> analysis.result() == null)
                .forEach(analysis ->
                        err().println("tolchain: stack " + analysis.spec().id() + ": " + analysis.problem()));
        StackSpec shown = stackId == null ? null : document.get(StackSpec.class, stackId);
        return ChainFigures.of(
                picture,
                analyses,
                analyses.stream()
                        .filter(analysis -> shown == null || analysis.spec().equals(shown))
                        .findFirst()
                        .orElse(null));
    }
}
