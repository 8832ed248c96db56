package org.tolchain.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.tolchain.Documents;
import org.tolchain.allocation.Request;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.RotorSpec;
import org.tolchain.drawing.StackSpec;
import org.tolchain.io.Samples;
import org.tolchain.io.spreadsheet.SheetOptions;
import org.tolchain.io.spreadsheet.StackSheet;
import org.tolchain.process.Catalogue;
import org.tolchain.report.content.Cover;
import org.tolchain.report.content.Findings;
import org.tolchain.report.content.Paper;
import org.tolchain.size.Interval;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;
import org.tolchain.stats.Trial;

class ReportTest {
    private static final Cover COVER =
            new Cover("Prüfung <b>", "Отдел Ω", LocalDate.of(2026, 3, 31), "=1+1", "a.tol.json");
    private final List<String> remarks = new ArrayList<>();

    private static Findings findings(Document document) {
        return Findings.of(document, List.of(), document.stacks(), Trial.of(2000, 1));
    }

    private byte[] write(Findings findings, String format) {
        return new Report(findings, COVER, Paper.LETTER).as(format, remarks::add);
    }

    /** Also checks that no letter leaves the margins. */
    private String pdfText(Findings findings) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(write(findings, "pdf"))) {
            assertThat(pdf.getPage(0).getMediaBox().getHeight()).isEqualTo(792);
            pdf.getPages()
                    .forEach(page ->
                            assertThat(page.getResources().getXObjectNames()).isEmpty());
            return new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    assertThat(letter.getX()).isBetween(50f, 560f);
                    assertThat(letter.getY()).isBetween(40f, 765f);
                    super.processTextPosition(letter);
                }
            }.getText(pdf).replaceAll("\\s+", " ");
        }
    }

    private static Document named(List<String> names) {
        List<Dimension> sizes = IntStream.range(0, names.size())
                .mapToObj(i -> Dimension.of("d" + i, Size.parse("10 ±0.1")).withName(names.get(i)))
                .toList();
        return Document.empty(Unit.MM)
                .withAll(sizes)
                .with(StackSpec.of(
                                "s",
                                new StackSpec.Listed(sizes.stream()
                                        .<StackSpec.Entry>map(size -> new StackSpec.OfDimension(size.id(), 1))
                                        .toList()))
                        .withName(names.get(0)));
    }

    @Test
    void theMotorsPdfHasItsTitleBlockItsFiguresAndItsAssumptions() throws IOException {
        // The worst case is Drake's printed −0.034 to 0.157.
        assertThat(pdfText(findings(Samples.open("motor"))))
                .contains(
                        "Prüfung <b>",
                        "Отдел Ω",
                        "2026-03-31",
                        "Revision =1+1",
                        "PASS",
                        "worst-case -0.03400 0.15700",
                        "Hole depth Shaft 0.300 ±0.030 +1 0.270 0.330",
                        "Distribution",
                        "Contributors",
                        "vary independently",
                        "Approved by",
                        "Page 1 of");
        assertThat(remarks).isEmpty();
    }

    @Test
    void everySampleReportsInEveryFormatAndAlwaysTheSame() throws IOException {
        for (String sample : Samples.NAMES) {
            Findings findings = findings(Samples.open(sample));
            String text = pdfText(findings);
            findings.analyses().stream()
                    .flatMap(analysis -> analysis.chiefWarnings().stream())
                    .forEach(warning -> assertThat(text).contains(warning.message()));
            Report.FORMATS.forEach(format -> assertThat(write(findings, format))
                    .as(sample + " " + format)
                    .isEqualTo(write(findings, format)));
        }
        assertThat(remarks).isEmpty();
    }

    @Test
    void aLongTableRunsOverPagesWithItsHeadings() throws IOException {
        List<String> names = IntStream.range(0, 150)
                .mapToObj(i -> "link" + i + "x" + (i == 70 ? " word".repeat(3000) : ""))
                .toList();
        String text = pdfText(findings(named(names)));
        IntStream.range(0, 150).forEach(i -> assertThat(text).contains("link" + i + "x"));
        assertThat(text.split("Link Size Sensitivity", -1).length).isGreaterThan(3);
    }

    @Test
    void aCharacterThatNoFontHasIsABoxAndASymbolIsDrawn() throws IOException {
        assertThat(pdfText(findings(named(List.of("⌖ 0.1 Ⓜ e\u0301 ⌀", "a\0b")))))
                .contains("é Ø")
                .doesNotContain("□");
        assertThat(pdfText(findings(named(List.of("\u0378 \uD8BF\uDC00"))))).contains("□ □", "lacks 2");
        assertThat(remarks).hasSize(1);
    }

    @Test
    void aBrokenStackAnAllocationAndARotorEachHaveTheirChapter() throws IOException {
        Document document = Samples.open("allocation")
                .withAll(Samples.open("measured-rotor").all(RotorSpec.class))
                .with(Dimension.of("bare", Size.parse("5")))
                .with(StackSpec.of("broken", new StackSpec.Listed(List.of(new StackSpec.OfDimension("bare", 1)))));
        Findings findings = findings(document).proposing(Request.Method.EQUAL, "rss", Catalogue.builtIn(""));
        assertThat(findings.problems()).singleElement().asString().contains("broken");
        assertThat(pdfText(findings))
                .contains("NO RESULT", "has no tolerance", "PROPOSAL", "Rotor: ", "when turned")
                .doesNotContain("meet every stack");
    }

    @Test
    void thePageLoadsNothingAndANameStaysText() {
        String html = new String(
                write(
                        findings(Samples.open("motor")
                                .edit(Dimension.class, "A", size -> size.withName("<script>\"&⌖"))),
                        "html"),
                UTF_8);
        assertThat(html)
                .contains("&lt;script&gt;&quot;&amp;<svg", "<title>Prüfung &lt;b&gt;</title>", "-0.03400", "<path")
                .doesNotContain("<script", "://", " src=", "url(");
    }

    @Test
    void theWorkbookHasFormulasWithTheirValuesAndNamesAsText() throws IOException {
        Document slot = Documents.slot()
                .edit(Dimension.class, "L", size -> size.withName("=1+1"))
                .edit(StackSpec.class, "gap", spec -> spec.withName("a/b: <'x'>"));
        byte[] bytes = write(findings(slot), "xlsx");
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            Map<String, Row> rows = new HashMap<>();
            book.getSheet(1).orElseThrow().read().forEach(row -> rows.put(row.getCellText(0), row));
            assertThat(rows.get("=1+1").getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(rows.get("Worst case").getCell(1).getFormula()).contains("-SUM(H");
            assertThat(Double.parseDouble(rows.get("Worst case").getCell(2).getRawValue()))
                    .isCloseTo(0.45, within(1e-12));
            assertThat(Double.parseDouble(rows.get("RSS").getCell(2).getRawValue()))
                    .isCloseTo(0.25 + Math.sqrt(0.015), within(1e-12));
        }
        StackSheet back = StackSheet.of(bytes, SheetOptions.AS_WRITTEN);
        Documents.assertWorstCase(back.document(), 0.05, 0.45);
        assertThat(back.warnings()).isEmpty();
    }

    private static Interval recalculated(org.apache.poi.ss.usermodel.Workbook book, String label) {
        var evaluator = book.getCreationHelper().createFormulaEvaluator();
        var row = row(book, label);
        return new Interval(
                evaluator.evaluate(row.getCell(1)).getNumberValue(),
                evaluator.evaluate(row.getCell(2)).getNumberValue());
    }

    private static org.apache.poi.ss.usermodel.Row row(org.apache.poi.ss.usermodel.Workbook book, String label) {
        return StreamSupport.stream(book.getSheetAt(1).spliterator(), false)
                .filter(row -> row.getCell(0).toString().equals(label))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anotherProgramRecalculatesTheWorkbookAndFollowsAChange() throws IOException {
        Document document = Documents.of("""
            'dimensions': [{'id': 'a', 'value': '10 +0.2/-0.1'}, {'id': 'b', 'value': '-4 +0.1/0'}, {'id': 'c', 'value': '3 ±0.05'}],
            'correlations': [{'dimensions': ['a', 'b'], 'rho': 0.6}],
            'stacks': [{'id': 's', 'confidence': 99,
                        'links': [{'dimension': 'a'}, {'dimension': 'b', 'sensitivity': -1}, {'dimension': 'c', 'sensitivity': -1}]}]""");
        try (var book = new org.apache.poi.xssf.usermodel.XSSFWorkbook(
                new ByteArrayInputStream(write(findings(document), "xlsx")))) {
            double half = 2.5758293 / 3 * Math.sqrt(0.15 * 0.15 + 2 * 0.05 * 0.05 - 2 * 0.6 * 0.15 * 0.05);
            Documents.assertLimits(recalculated(book, "RSS"), 11 - half, 11 + half, 1e-7);
            Documents.assertLimits(recalculated(book, "Worst case"), 10.75, 11.25, 1e-9);
            row(book, "c").getCell(3).setCellValue(0.25);
            Documents.assertLimits(recalculated(book, "Worst case"), 10.55, 11.25, 1e-9);
        }
    }
}
