package org.tolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tolchain.chain.Chain;
import org.tolchain.chain.ChainFinder;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.DocumentFiles;
import org.tolchain.io.dxf.DxfExport;
import org.tolchain.io.json.DocumentJson;
import org.tolchain.render.Picture;
import org.tolchain.size.Interval;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Models;
import org.tolchain.stack.Stack;
import org.tolchain.stats.Trial;

/** Small documents for tests, written as JSON with single quotes. */
public final class Documents {
    private Documents() {}

    public static Document of(String fields) {
        return DocumentJson.read(("{'format': 'tolchain/1', 'unit': 'mm', " + fields + "}").replace('\'', '"'));
    }

    public static Entity block(String part, double left, double bottom, double right, double top) {
        return Entity.of(
                "outline-" + part, part, Geometry.Polyline.straight(new Box(left, bottom, right, top).corners(), true));
    }

    public static Dimension across(String id, String part, String size, double from, double to, double y) {
        return Dimension.of(id, Size.parse(size))
                .inPart(part)
                .placed(Placement.linear(new Point(from, y), new Point(to, y), 0.0, null));
    }

    public static StackSpec picked(String fromPart, double fromX, String toPart, double toX, double y) {
        return StackSpec.of(
                "gap",
                StackSpec.Picked.along(
                        new PartPoint(fromPart, new Point(fromX, y)), new PartPoint(toPart, new Point(toX, y)), 0));
    }

    /** Blocks of 20 and 30 in a slot of 50.2. By hand, the worst-case gap is 0.05 to 0.45. */
    public static Document slot() {
        return of("""
                'parts': [{'id': 'housing'}, {'id': 'left'}, {'id': 'right'}],
                'geometry': [{'type': 'polyline', 'part': 'housing', 'closed': true,
                  'points': [[0, 0], [70.2, 0], [70.2, 30], [60.2, 30], [60.2, 10], [10, 10], [10, 30], [0, 30]]}]
                """)
                .withAll(List.of(
                        block("left", 10, 10, 30, 28),
                        block("right", 30, 10, 60, 26),
                        across("slot", "housing", "50.2 ±0.1", 10, 60.2, 30),
                        across("L", "left", "20 ±0.05", 10, 30, 28),
                        across("R", "right", "30 0/-0.1", 60, 30, 26),
                        picked("right", 60, "housing", 60.2, 20)));
    }

    /** The slot as another program would draw it: a layer to each part, and nothing of ours. */
    public static void drawElsewhere(Path file, Document slot) throws IOException {
        Document plain = Document.empty(Unit.MM)
                .withAll(slot.entities().stream()
                        .map(entity -> entity.onLayer(entity.part()).inPart(""))
                        .toList())
                .withAll(slot.dimensions().stream()
                        .map(dimension -> dimension.inPart(""))
                        .toList());
        Files.writeString(
                file, new String(DxfExport.of(Picture.of(plain), List.of()), UTF_8).replace("TOLCHAIN", "OTHER"));
    }

    public static Chain chain(Document document) {
        return new ChainFinder(document).find(document.stacks().get(0));
    }

    public static Chain chain(Document document, String stack) {
        return new ChainFinder(document).find(document.get(StackSpec.class, stack));
    }

    /** One of the small assemblies among the tests' resources. */
    public static Document assembly(String name) {
        return DocumentFiles.open(Path.of("src/test/resources/org/tolchain/chain", name + ".tol.json"))
                .document();
    }

    public static void assertWorstCase(Document document, String stack, double lower, double upper) {
        assertLimits(
                Models.named("worst-case")
                        .estimate(chain(document, stack).outcome().orThrow(stack), Trial.usual())
                        .limits(),
                lower,
                upper,
                1e-9);
    }

    public static Stack stack(Document document) {
        return chain(document).outcome().orThrow("");
    }

    public static Estimate estimate(Document document, String model) {
        return Models.named(model).estimate(stack(document), Trial.usual());
    }

    public static void assertLimits(Interval found, double lower, double upper, double margin) {
        assertThat(found.lower()).isCloseTo(lower, within(margin));
        assertThat(found.upper()).isCloseTo(upper, within(margin));
    }

    public static void assertWorstCase(Document document, double lower, double upper) {
        assertLimits(estimate(document, "worst-case").limits(), lower, upper, 1e-9);
    }
}
