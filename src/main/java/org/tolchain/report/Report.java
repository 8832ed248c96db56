package org.tolchain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tolchain.render.Picture;
import org.tolchain.report.content.Block;
import org.tolchain.report.content.Cover;
import org.tolchain.report.content.Findings;
import org.tolchain.report.content.OtherChapters;
import org.tolchain.report.content.Overview;
import org.tolchain.report.content.Paper;
import org.tolchain.report.content.StackChapter;
import org.tolchain.report.html.HtmlReport;
import org.tolchain.report.pdf.PdfReport;
import org.tolchain.report.xlsx.WorkbookReport;

/** Findings under a cover, in any of the formats. The same findings always give the same bytes. */
public record Report(Findings findings, Cover cover, Paper paper) {
    public static final List<String> FORMATS = List.of("pdf", "html", "xlsx");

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
