package org.tolchain.report.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.tolchain.chain.Analysis;
import org.tolchain.io.spreadsheet.StackRows;
import org.tolchain.render.Ink;
import org.tolchain.report.content.Block;
import org.tolchain.report.content.Cover;
import org.tolchain.report.content.Findings;
import org.tolchain.report.content.OtherChapters;
import org.tolchain.report.content.Overview;
import org.tolchain.report.content.StackNotes;
import org.tolchain.report.content.StackTables;
import org.tolchain.report.content.Table;
import org.tolchain.stack.Result;

/** An overview, a sheet of live formulas for each stack, and the rest of the report as text. */
public final class WorkbookReport {
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d,]{0,12}(\\.\\d+)?");

    private WorkbookReport() {}

    public static byte[] of(Findings findings, Cover cover) {
        Book book = new Book();
        List<Block> overview = new ArrayList<>(
                List.of(
                        new Block.Chapter(cover.title()),
                        Overview.titleBlock(findings.document(), cover),
                        new Block.Paragraph(
                                "This sheet holds Tolchain's figures, which do not change. Each stack has a sheet whose formulas do.")));
        Overview.joint(findings).map(Block.Paragraph::new).ifPresent(overview::add);
        findings.ofFile().forEach(warning -> overview.add(new Block.Note(warning.message(), true)));
        Book.Tab first = book.tab("Overview");
        first.widths(30, 22, 16, 16, 16, 16, 16, 16);
        int number = 0;
        for (Analysis analysis : findings.analyses()) {
            String name = ++number + " " + analysis.spec().label();
            Result result = analysis.result().orElse(null);
            overview.addAll(List.of(new Block.Heading(name), Overview.verdict(analysis, findings.document())));
            if (result != null) {
                overview.add(StackTables.models(result));
                new LiveStack(book.tab(name), StackRows.of(findings.document(), analysis.chain()), result)
                        .write(cover.title());
            }
            overview.addAll(new StackNotes(findings, analysis).all());
        }
        overview.addAll(OtherChapters.of(findings));
        if (number > 0) {
            overview.add(new Block.Heading("The models"));
            Overview.models(findings)
                    .rows()
                    .forEach(row -> overview.add(
                            new Block.Note(row.get(0).text() + ": " + row.get(1).text(), false)));
        }
        overview.forEach(block -> set(first, block));
        return book.finish(cover.date());
    }

    /** Pictures are left to the other formats. */
    private static void set(Book.Tab tab, Block block) {
        if (block instanceof Block.Chapter chapter) {
            tab.row += tab.row > 0 ? 1 : 0;
            tab.title(chapter.text());
        } else if (block instanceof Block.Heading heading) {
            tab.row++;
            tab.put(0, heading.text()).bold().fontSize(12).set();
            tab.row++;
        } else if (block instanceof Block.Verdict verdict) {
            sentence(tab, verdict.word() + "  " + verdict.text(), verdict.ink());
        } else if (block instanceof Block.Paragraph paragraph) {
            sentence(tab, paragraph.text(), Ink.OUTLINE);
        } else if (block instanceof Block.Note note) {
            sentence(tab, (note.warns() ? "Warning: " : "") + note.text(), note.warns() ? Ink.SUBTRACTS : Ink.OUTLINE);
        } else if (block instanceof Table table) {
            table(tab, table.withoutPictures());
        }
    }

    private static void sentence(Book.Tab tab, String text, Ink ink) {
        tab.put(0, text).fontColor("%06X".formatted(ink.on(false))).set();
        tab.row++;
    }

    private static void table(Book.Tab tab, Table table) {
        if (table.hasHeadings()) {
            tab.headings(table.headings());
        }
        for (List<Table.Cell> row : table.rows()) {
            for (int i = 0; i < row.size(); i++) {
                String text = row.get(i).text();
                var style = tab.put(
                                i,
                                table.holdsFigures(i) && NUMBER.matcher(text).matches()
                                        ? Double.valueOf(text.replace(",", ""))
                                        : text)
                        .horizontalAlignment(i == 0 || !table.hasHeadings() ? "left" : "center");
                (row.get(i).strong() ? style.bold() : style).set();
            }
            tab.row++;
        }
    }
}
