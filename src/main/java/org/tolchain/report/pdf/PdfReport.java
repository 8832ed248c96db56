package org.tolchain.report.pdf;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.tolchain.render.Ink;
import org.tolchain.render.Letters;
import org.tolchain.report.content.Art;
import org.tolchain.report.content.Block;
import org.tolchain.report.content.Cover;
import org.tolchain.report.content.Paper;
import org.tolchain.report.content.Table;

/** Sets a report's blocks on pages. */
public final class PdfReport {
    private static final Pages.Type CHAPTER = new Pages.Type(17, true, Ink.OUTLINE);
    private static final Pages.Type HEADING = new Pages.Type(11, true, Ink.OUTLINE);
    private static final Pages.Type BODY = new Pages.Type(9, false, Ink.OUTLINE);
    private static final Pages.Type CAPTION = new Pages.Type(7.8, false, Ink.NOTE);
    private static final double SIGNATURE = 38;

    private final Pages pages;

    private final double rowSpace;

    private PdfReport(List<Block> blocks, Paper paper, double rowSpace) {
        this.rowSpace = rowSpace;
        pages = new Pages(paper);
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof Block.Heading) {
                pages.need(36 + Math.min(pages.wholeHeight() / 2, leastHeight(blocks.subList(i + 1, blocks.size()))));
            }
            set(blocks.get(i));
        }
    }

    public static byte[] of(List<Block> blocks, Cover cover, Paper paper, Consumer<String> listener) {
        // Closer rows are taken only where they save a page.
        PdfReport report = DoubleStream.of(2.2, 1.2)
                .mapToObj(space -> new PdfReport(blocks, paper, space))
                .min(Comparator.comparingInt(set -> set.pages.count()))
                .orElseThrow();
        if (!report.pages.lacking().isEmpty()) {
            String note = "The PDF's typeface lacks " + report.pages.lacking().size()
                    + " of the characters used, which print as □. The HTML report shows them.";
            report.set(new Block.Note(note, true));
            listener.accept(note);
        }
        return report.pages.finish(cover);
    }

    /** What must follow a heading on its page. */
    private double leastHeight(List<Block> rest) {
        Block block = rest.get(0);
        if (block instanceof Table table) {
            return new PdfTable(table, rowSpace).leastHeight();
        }
        if (block instanceof Block.Illustration picture) {
            return picture.art().height() + 24;
        }
        return block instanceof Block.Signatures lines
                ? SIGNATURE * lines.roles().size()
                : rest.stream()
                        .takeWhile(Block.Note.class::isInstance)
                        .limit(12)
                        .mapToDouble(note -> 2
                                + BODY.leading()
                                        * BODY.wrapped(((Block.Note) note).text(), Art.FULL_WIDTH - 12)
                                                .size())
                        .sum();
    }

    private void set(Block block) {
        if (block instanceof Block.Chapter chapter) {
            pages.turn();
            pages.bookmark(Letters.tidy(chapter.text()));
            pages.paragraph(chapter.text(), 0, CHAPTER);
            pages.down(3);
            pages.rule(0, Art.FULL_WIDTH, Ink.ADDS, 1.2);
            pages.down(10);
        } else if (block instanceof Block.Heading heading) {
            pages.gap(11);
            pages.paragraph(heading.text(), 0, HEADING);
            pages.down(4);
        } else if (block instanceof Block.Paragraph paragraph) {
            pages.paragraph(paragraph.text(), 0, BODY);
            pages.down(4);
        } else if (block instanceof Block.Verdict verdict) {
            verdict(verdict);
        } else if (block instanceof Block.Note note) {
            pages.need(2 * BODY.leading());
            pages.text(
                    note.warns() ? "!" : "•",
                    pages.left + 2,
                    note.warns() ? new Pages.Type(BODY.size(), true, Ink.SUBTRACTS) : BODY);
            pages.paragraph(note.text(), 12, note.warns() ? new Pages.Type(BODY.size(), false, Ink.SUBTRACTS) : BODY);
            pages.down(2);
        } else if (block instanceof Block.Illustration picture) {
            pages.need(picture.art().height() + 24);
            pages.art(
                    picture.art(), pages.left + (Art.FULL_WIDTH - picture.art().width()) / 2, 4);
            pages.down(picture.art().height() + 8);
            pages.paragraph(picture.caption(), 0, CAPTION);
        } else if (block instanceof Block.Signatures lines) {
            lines.roles().forEach(this::signature);
        } else {
            new PdfTable((Table) block, rowSpace).setOn(pages);
        }
    }

    private void verdict(Block.Verdict verdict) {
        Pages.Type word = new Pages.Type(11, true, verdict.ink());
        Pages.Type sentence = new Pages.Type(11, false, Ink.OUTLINE);
        double indent = word.width(verdict.word()) + 24;
        double height = Math.min(
                pages.wholeHeight() / 2,
                sentence.wrapped(verdict.text(), Art.FULL_WIDTH - indent).size() * sentence.leading() + 12);
        pages.band(Art.FULL_WIDTH, height, verdict.ink(), 0.1);
        pages.band(3, height, verdict.ink(), 1);
        pages.down(6);
        pages.text(verdict.word(), pages.left + 12, word);
        pages.paragraph(verdict.text(), indent, sentence);
        pages.down(13);
    }

    private void signature(String role) {
        pages.need(SIGNATURE);
        pages.down(SIGNATURE - 2 * BODY.leading());
        pages.text(role, pages.left, BODY);
        pages.down(BODY.leading());
        double[] starts = {70, 230, 410, Art.FULL_WIDTH + 12};
        for (int i = 0; i < Block.Signatures.FIELDS.size(); i++) {
            pages.rule(starts[i], starts[i + 1] - 12, Ink.FAINT, 0.5);
            pages.text(Block.Signatures.FIELDS.get(i), pages.left + starts[i], CAPTION);
        }
        pages.down(BODY.leading());
    }
}
