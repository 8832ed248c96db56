package org.tolchain.solid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tolchain.Documents;
import org.tolchain.Idler;
import org.tolchain.StepWriter;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.Assuming;
import org.tolchain.chain.ChainFinder;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.FrameRules;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.ModelCut;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.DocumentFiles;
import org.tolchain.io.ModelFiles;
import org.tolchain.io.Opened;
import org.tolchain.io.PartFiles;
import org.tolchain.io.json.DocumentJson;
import org.tolchain.notice.Warning;
import org.tolchain.process.GeneralTolerance;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;
import org.tolchain.solid.section.SectionDrawing;
import org.tolchain.solid.space.Triad;
import org.tolchain.solid.space.Vec;
import org.tolchain.stack.Models;
import org.tolchain.stats.Trial;

class SectionDrawingTest {
    @TempDir
    Path folder;

    private Opened open(StepWriter step, String plane) {
        return ModelFiles.open(step.save(folder.resolve("a.step")), plane, share -> true);
    }

    static Document withGap(Document document, String from, Point onFrom, String to, Point onTo) {
        return document.with(StackSpec.of(
                "gap",
                StackSpec.Picked.measuring(
                        StackSpec.Measure.GAP, new PartPoint(from, onFrom), new PartPoint(to, onTo))));
    }

    static Document assumed(Document document) {
        return Assuming.complete(new ChainFinder(document), document.stacks(), new GeneralTolerance.ByClass("m"));
    }

    private static List<String> warnings(Document document) {
        return new ChainFinder(document)
                .find(document.stacks().get(0)).warnings().stream()
                        .map(Warning::code)
                        .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"y=0", "z=0", "3y+4z=0"})
    void theModelsTolerancesGiveTheEndPlayAtAnyTurn(String plane) {
        Opened opened = open(Idler.model(38.3, true), plane);
        Document document = withGap(opened.document(), "Bearing.2", new Point(49, 10), "Circlip", new Point(49.3, 10));
        // 38.3 − 2 × 11 − 15.05 − 1, and 38.4 − 2 × 10.88 − 14.95 − 0.94.
        Documents.assertWorstCase(document, "gap", 0.25, 0.75);
        assertThat(warnings(document)).isEmpty();
        assertThat(opened.section().orElseThrow().unplaced()).isEmpty();
        assertThat(document.placing("Bearing.2").like()).isEqualTo("Bearing");
        assertThat(DocumentJson.read(DocumentJson.write(document))).isEqualTo(document);
    }

    @Test
    void aMetricDesignThatWasSavedInInchesIsAssumedInMillimetres() {
        Document document = ModelFiles.open(
                        Path.of("src/test/resources/org/tolchain/step/gearbox-inch.step"), "y=0", share -> true)
                .document();
        // 50 ±0.3, less 12, 20 and 12 ±0.2 each and 5.6 ±0.1.
        Documents.assertWorstCase(
                assumed(withGap(
                        document,
                        "ring.2",
                        new Point(54, 18).times(1 / 25.4),
                        "cover",
                        new Point(54.4, 18).times(1 / 25.4))),
                "gap",
                -0.6 / 25.4,
                1.4 / 25.4);
    }

    @Test
    void aFrameBringsItsDatumsAndItsBonus() {
        Document document = ModelFiles.open(
                        Path.of("src/test/resources/org/tolchain/step/gearbox-pmi.step"), null, share -> true)
                .document();
        assertThat(document.frames())
                .extracting(Frame::label)
                .containsExactly("perpendicularity 0.05 to A", "position Ø0.25 MMC to B C");
        assertThat(document.frames())
                .allSatisfy(
                        frame -> assertThat(FrameRules.faults(frame, document)).isEmpty());
        // The hole's nearer wall from the spigot's axis: 26 − 2.25 − 0.125 at its smallest, and less by its bonus and
        // growth at its largest.
        Document wall = document.with(StackSpec.of(
                "wall",
                StackSpec.Picked.along(
                        new PartPoint("cover", new Point(63, 0)), new PartPoint("cover", new Point(63, 24.25)), 90)));
        assertThat(new ChainFinder(assumed(wall)).find(wall.stacks().get(0)).rows())
                .extracting(row -> row.source().id())
                .contains("1108", "1130");
    }

    @Test
    void whatTheSectionCannotShowIsListedWithItsReason() {
        SectionDrawing offAxis = open(Idler.model(38.3, true), "y=3").section().orElseThrow();
        assertThat(offAxis.unplaced().values())
                .containsOnly("the plane misses its axis")
                .hasSize(4);
        assertThat(offAxis.document().dimensions())
                .noneMatch(size -> size.size().isDiameter());
        SectionDrawing across = open(Idler.model(38.3, true), "x=15").section().orElseThrow();
        assertThat(across.unplaced().values())
                .contains("its faces are not square to the plane", "the plane does not cut its part");
        assertThat(across.document().dimensions())
                .filteredOn(size -> size.size().binds())
                .extracting(size -> size.size().toString())
                .containsExactlyInAnyOrder("Ø15 k5", "Ø35 N7");
        assertThat(across.warnings())
                .extracting(Warning::message)
                .anyMatch(text ->
                        text.matches(".*since its faces are not square to the plane: .*38.3 \\+0.1/0 \\(#\\d+\\).*"));
    }

    @Test
    void aChainPassesThroughAFaceThatThePlaneMisses() {
        StepWriter step = new StepWriter(StepWriter.Rounds.SEAM);
        StepWriter.Item pin = step.turned("pin", 0, 0, 30, 0, 30, 3, 20, 3, 20, 10, 0, 10);
        step.distance(pin, 5, 1, 30, -0.1, 0.1);
        step.distance(pin, 3, 1, 10, -0.2, 0.2);
        Documents.assertWorstCase(
                open(step, "y=5")
                        .document()
                        .with(StackSpec.of(
                                "head",
                                StackSpec.Picked.along(
                                        new PartPoint("pin", new Point(0, 1)),
                                        new PartPoint("pin", new Point(20, 1)),
                                        0))),
                "head",
                19.7,
                20.3);
    }

    @Test
    void oneSectionWithOtherTolerancesIsNoCopy() {
        StepWriter step = new StepWriter(StepWriter.Rounds.SEAM);
        StepWriter.Item square =
                step.plate("square", 5, Point.path(-10, -10, 10, -10, 10, 10, -10, 10), new Vec(3, 0, 0));
        step.distance(square, 3, 5, 20, -0.1, 0.1);
        step.distance(square, 4, 6, 20, -0.5, 0.5);
        StepWriter.Item all = step.assembly("all");
        step.place(all, square, 0);
        step.place(all, square, Triad.of(Vec.X.times(5), Vec.Y, Vec.X), false);
        assertThat(open(step, "y=0").document().dimensions())
                .filteredOn(size -> size.size().binds())
                .extracting(size -> size.part() + " " + size.size())
                .containsExactly("square 20 ±0.1", "square.2 20 ±0.5");
    }

    private static StepWriter shaftInABush() {
        StepWriter step = new StepWriter(StepWriter.Rounds.HALVES);
        StepWriter.Item all = step.assembly("all");
        StepWriter.Item shaft = step.turned("shaft", 0, 0, 40, 0, 40, 12, 30, 12, 30, 10, 0, 10);
        StepWriter.Item bush = step.turned("bush", 0, 10, 8, 10, 8, 14, 0, 14);
        StepWriter.Item housing = step.turned("housing", 0, 14, 40, 14, 40, 20, 0, 20);
        step.diameter(shaft, 20, "h6", 4);
        step.diameter(housing, 28, "H7", 0);
        Stream.of(shaft, bush, housing).forEach(part -> step.place(all, part, 0));
        return step;
    }

    @Test
    void acrossTurnedPartsTheDiametersAreAssumedAndTheBushKeepsTheShaftFromTheBore() {
        Document document = assumed(withGap(
                open(shaftInABush(), "y=0").document(), "shaft", new Point(35, 12), "housing", new Point(35, 14)));
        // The bush is Ø20 ±0.2 and Ø28 ±0.2, and the collar Ø24 ±0.2. Each fit floats by half its play, 0.213 and
        // 0.221.
        Documents.assertWorstCase(document, "gap", 14 - 12.1 - 0.1065 - 0.1, 14.0105 - 11.9 + 0.1065 + 0.1105);
        // The collar stands far out from a short bush, in which the shaft can rock.
        assertThat(warnings(document)).containsExactly("not-1d", "assumed");
    }

    @Test
    void aLooseSleeveComesToItsBoresWallAndNoFurther() {
        Document model = ModelFiles.open(
                        Path.of("src/test/resources/org/tolchain/step/gearbox-pmi.step"), "y=0", share -> true)
                .document();
        Document document = assumed(withGap(model, "spacer", new Point(32, 20.5), "housing", new Point(32, 21)));
        // Ø41 ±0.3 would have to be 10 σ too large to fill Ø42.
        assertThat(Analysis.of(
                                new ChainFinder(document).find(document.stacks().get(0)),
                                stack -> List.of(Models.named(Models.EXACT)),
                                Trial.usual())
                        .interference()
                        .orElseThrow())
                .isLessThan(1e-9);
    }

    @Test
    void aChainOverFacesThatAreCutOffTheirAxisSaysSo() {
        Document chord = open(shaftInABush(), "y=6").document();
        double collar = Math.sqrt(12 * 12 - 36);
        double bore = Math.sqrt(14 * 14 - 36);
        assertThat(warnings(assumed(withGap(chord, "shaft", new Point(35, collar), "housing", new Point(35, bore)))))
                .contains("section-askew");
    }

    @Test
    void aContactOutsideThePlaneIsNamedOnTheChainThatItCouldChange() {
        StepWriter step = new StepWriter(StepWriter.Rounds.SEAM);
        StepWriter.Item all = step.assembly("all");
        // The cap rests on the post's end, and on its rim too, which only a plane near the axis misses.
        step.place(all, step.turned("post", 0, 0, 20, 0, 20, 2, 5, 2, 5, 10, 0, 10), 0);
        step.place(all, step.turned("cap", 20, 0, 25, 0, 25, 12, 1, 12, 1, 10, 5.5, 10, 5.5, 3, 20, 3), 0);
        assertThat(ModelCut.of(open(step, "y=0").document()).orElseThrow().unseen())
                .isEmpty();
        Opened aside = open(step, "y=5");
        assertThat(aside.warnings())
                .extracting(Warning::message)
                .contains("A section cannot see a contact outside its plane. These touch outside it: post on cap.");
        assertThat(warnings(assumed(withGap(aside.document(), "post", new Point(5, 1), "cap", new Point(5.5, 1)))))
                .contains("contact-outside-section");
    }

    @Test
    void aPartsOwnDrawingIsMatchedToItsSection() {
        Document section = open(Idler.model(38.3, false), "y=0").document();
        Document drawing = Document.empty(Unit.MM)
                .withAll(List.of(
                        Entity.of(
                                "g1", "", Geometry.Polyline.straight(Point.path(0, 7.5, 15, 7.5, 15, 10, 0, 10), true)),
                        Entity.of(
                                "g2",
                                "",
                                Geometry.Polyline.straight(Point.path(0, -7.5, 15, -7.5, 15, -10, 0, -10), true)),
                        Entity.of(
                                "g3",
                                "",
                                new Geometry.Hatch(
                                        List.of(
                                                Point.path(0, 7.5, 15, 7.5, 15, 10, 0, 10),
                                                Point.path(0, -7.5, 15, -7.5, 15, -10, 0, -10)),
                                        List.of(45.0),
                                        2)),
                        Dimension.of("L", Size.parse("15 ±0.01"))
                                .placed(Placement.linear(new Point(0, 10), new Point(15, 10), 0.0, null))));
        DocumentFiles.save(drawing, folder.resolve("spacer.tol.json"));
        Document matched = assumed(withGap(
                PartFiles.match(section, List.of(Map.entry("", folder.resolve("spacer.tol.json"))))
                        .document(),
                "Bearing.2",
                new Point(49, 10),
                "Circlip",
                new Point(49.3, 10)));
        // The axle ±0.3, the bearings ±0.2 each and the circlip ±0.1 are assumed.
        Documents.assertWorstCase(matched, "gap", -0.51, 1.11);
        Path saved = Idler.model(38.5, false).save(folder.resolve("a.step"));
        Documents.assertWorstCase(
                ModelFiles.afterASave(matched, saved, Optional.empty(), share -> true)
                        .merged()
                        .document(),
                "gap",
                -0.31,
                1.31);
    }
}
