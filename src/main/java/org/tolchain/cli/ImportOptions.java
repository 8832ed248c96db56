package org.tolchain.cli;

import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.edit.Ownership;
import org.tolchain.io.Opened;
import org.tolchain.notice.BadInput;
import org.tolchain.process.GeneralTolerance;
import picocli.CommandLine.Option;

/** What a DXF does not say for itself. */
final class ImportOptions {
    enum Parts {
        LAYERS,
        BLOCKS
    }

    @Option(
            names = "--general-tolerance",
            paramLabel = "CLASS",
            description = "For sizes with no tolerance, such as ISO2768-m.")
    private @Nullable String generalTolerance;

    @Option(
            names = "--parts",
            paramLabel = "layers|blocks",
            description = "Make a part of each layer, or of each inserted block.")
    private @Nullable Parts parts;

    Document applyTo(Opened opened) {
        Document document = opened.document();
        if (generalTolerance != null) {
            document = document.with(
                    document.header().withGeneralTolerance(GeneralTolerance.ByClass.parse(generalTolerance)));
        }
        try {
            return parts == null
                    ? document
                    : Ownership.partsOf(
                            document, parts == Parts.LAYERS ? Ownership.byLayer(document) : opened.blocks());
        } catch (BadInput e) {
            throw e.at("--parts");
        }
    }
}
