package org.tolchain.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.image.SvgSurface;
import org.tolchain.render.Ink;
import org.tolchain.render.Letters;
import org.tolchain.report.content.Art;
import org.tolchain.report.content.Block;
import org.tolchain.report.content.Cover;
import org.tolchain.report.content.Paper;
import org.tolchain.report.content.Table;

/** Sets a report's blocks as one page that loads nothing and runs nothing. */
public final class HtmlReport {
    private static final String STYLE = """
            body { font: 10.5pt/1.45 "Liberation Sans", Arial, sans-serif; color: #1b2028; background: #fff; max-width: 52em; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word }
            h1, h2 { font-size: 1.8em; border-bottom: 2px solid #0b66c3; margin: 0 0 .6em }
            h2 { margin-top: 2.2em; break-before: page }
            h3 { font-size: 1.15em; margin: 1.5em 0 .4em; break-after: avoid }
            nav a { margin-right: 1.2em; color: #0b66c3 }
            table { border-collapse: collapse; width: 100%; font-size: .92em; margin-bottom: .6em }
            th, td { text-align: left; padding: .2em .6em; border-bottom: 1px solid #dde2e8 }
            th { background: #eceff2 }
            tr, figure { break-inside: avoid }
            .figures { text-align: right; font-variant-numeric: tabular-nums }
            .verdict { border-left: 4px solid; padding: .5em 1em; font-size: 1.15em }
            .verdict b { margin-right: 1em }
            .note { margin: .2em 0 .2em 1.2em; display: list-item }
            .warns { color: #c85a00; list-style-type: "!  " }
            .signatures td { height: 3em; vertical-align: bottom; border-color: #8a94a2 }
            svg { vertical-align: middle }
            figure { margin: 1em 0; text-align: center }
            figure svg { max-width: 100%; height: auto; zoom: 1.1 }
            figcaption, footer { font-size: .85em; color: #333b47; text-align: left }
            footer { margin-top: 3em }
            @media print { body { margin: 0; font-size: 9pt; print-color-adjust: exact } nav { display: none } }
            """;
    private static final double SYMBOL_SIZE = 10;

    private final StringBuilder html = new StringBuilder();
    private final List<String> chapters;
    private int chapter;

    private HtmlReport(List<Block> blocks) {
        chapters = blocks.stream()
                .flatMap(block -> block instanceof Block.Chapter found ? Stream.of(found.text()) : Stream.empty())
                .toList();
    }

    public static byte[] of(List<Block> blocks, Cover cover, Paper paper) {
        HtmlReport report = new HtmlReport(blocks);
        blocks.forEach(report::set);
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>%s</title>
                <style>
                %s@page { size: %s }
                </style>
                </head>
                <body>
                %s<footer>%s</footer>
                </body>
                </html>
                """.formatted(
                        SvgSurface.escaped(cover.title()),
                        STYLE,
                        paper,
                        report.html,
                        text(cover.title() + "  ·  " + cover.issue()))
                .getBytes(UTF_8);
    }

    /** The reader's fonts may lack the GD&amp;T symbols too. */
    private static String text(String words) {
        return Letters.runs(words).stream()
                .map(run -> Letters.isSymbol(run)
                        ? svg(new Art(
                                SYMBOL_SIZE + 2,
                                SYMBOL_SIZE + 2,
                                run,
                                surface -> Letters.write(
                                        surface,
                                        run,
                                        new Point(1, SYMBOL_SIZE - 1),
                                        SYMBOL_SIZE,
                                        0,
                                        Ink.OUTLINE.on(false))))
                        : SvgSurface.escaped(run))
                .collect(joining());
    }

    private static String svg(Art art) {
        SvgSurface surface = new SvgSurface(art.width(), art.height());
        art.painting().accept(surface);
        return surface.element(art.description());
    }

    private void line(String pattern, Object... parts) {
        html.append(String.format(Locale.ROOT, pattern, parts)).append('\n');
    }

    private void set(Block block) {
        if (block instanceof Block.Chapter found) {
            line("<h%1$s id=\"chapter-%2$s\">%3$s</h%1$s>", chapter == 0 ? 1 : 2, chapter, text(found.text()));
            if (chapter++ == 0 && chapters.size() > 2) {
                line(
                        "<nav>%s</nav>",
                        IntStream.range(1, chapters.size())
                                .mapToObj(i -> "<a href=\"#chapter-" + i + "\">" + text(chapters.get(i)) + "</a>")
                                .collect(joining(" ")));
            }
        } else if (block instanceof Block.Heading heading) {
            line("<h3>%s</h3>", text(heading.text()));
        } else if (block instanceof Block.Paragraph paragraph) {
            line("<p>%s</p>", text(paragraph.text()));
        } else if (block instanceof Block.Verdict verdict) {
            int colour = verdict.ink().on(false);
            line(
                    "<p class=\"verdict\" style=\"border-color:#%1$06x;background:#%1$06x1a\"><b style=\"color:#%1$06x\">%2$s</b> %3$s</p>",
                    colour, verdict.word(), text(verdict.text()));
        } else if (block instanceof Block.Note note) {
            line("<p class=\"note%s\">%s</p>", note.warns() ? " warns" : "", text(note.text()));
        } else if (block instanceof Block.Illustration picture) {
            line("<figure>%s<figcaption>%s</figcaption></figure>", svg(picture.art()), text(picture.caption()));
        } else if (block instanceof Block.Signatures lines) {
            line(
                    "<table class=\"signatures\"><tr><th></th><th>%s</th></tr>",
                    String.join("</th><th>", Block.Signatures.FIELDS));
            lines.roles()
                    .forEach(role ->
                            line("<tr><td>%s</td>%s</tr>", role, "<td></td>".repeat(Block.Signatures.FIELDS.size())));
            line("</table>");
        } else {
            table((Table) block);
        }
    }

    private void table(Table table) {
        line("<table>");
        if (table.hasHeadings()) {
            line(
                    "<thead>%s</thead>",
                    row(
                            table,
                            "th",
                            table.headings().stream().map(Table.Cell::of).toList()));
        }
        table.rows().forEach(row -> line("%s", row(table, "td", row)));
        line("</table>");
    }

    private static String row(Table table, String tag, List<Table.Cell> cells) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> {
                    Table.Cell cell = cells.get(i);
                    String content = cell.art() != null ? svg(cell.art()) : text(cell.text());
                    return "<" + tag + (table.holdsFigures(i) ? " class=\"figures\"" : "")
                            + (cell.ink() == Ink.OUTLINE
                                    ? ""
                                    : " style=\"color:#%06x\""
                                            .formatted(cell.ink().on(false)))
                            + ">"
                            + (cell.strong() ? "<b>" + content + "</b>" : content) + "</" + tag + ">";
                })
                .collect(joining("", "<tr>", "</tr>"));
    }
}
