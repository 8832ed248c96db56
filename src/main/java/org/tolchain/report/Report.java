package org.tolchain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tolchain.render.Picture;

/** Findings under a cover, in any of the formats. The same findings always give the same bytes. */
public record Report(Findings findings, Cover cover, Paper paper) {
    public static final List<String> FORMATS = List.of("pdf", "html", "xlsx");

    /** Upright, in points. */
    public enum Paper {
        A4(595.276, 841.89),
        LETTER(612, 792);

        final double width;
        final double height;

        Paper(double width, double height) {
            this.width = width;
            this.height = height;
        }
    }

    /** In one of {@link #FORMATS}. The listener hears of what the format cannot show. */
    public byte[] as(String format, Consumer<String> listener) {
        return switch (format) {
            case "pdf" -> PdfReport.of(blocks(), cover, paper, listener);
            case "html" -> HtmlReport.of(blocks(), cover, paper);
            default -> WorkbookReport.of(findings, cover);
        };
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(Overview.of(findings, cover));
        Picture picture = Picture.of(findings.document());
        for (int i = 0; i < findings.analyses().size(); i++) {
            blocks.addAll(new StackChapter(findings, findings.analyses().get(i)).blocks(i + 1, picture));
        }
        blocks.addAll(OtherChapters.of(findings));
        return blocks;
    }
}
