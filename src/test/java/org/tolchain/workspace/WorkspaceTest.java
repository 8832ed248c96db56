package org.tolchain.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tolchain.Documents;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.edit.Converting;
import org.tolchain.drawing.edit.Copying;
import org.tolchain.drawing.edit.Erasing;
import org.tolchain.drawing.edit.Moving;
import org.tolchain.drawing.edit.PartAssignment;
import org.tolchain.drawing.edit.Snaps;
import org.tolchain.drawing.edit.Trimming;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.Opened;
import org.tolchain.io.Samples;
import org.tolchain.io.json.DocumentJson;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;

class WorkspaceTest {
    /** The database is opened only on demand, and nothing here asks for it. */
    private static final Path NO_DATA = Path.of("unused");

    private static final Executor NEVER = task -> {};

    @Property(seed = "7", tries = 40)
    void randomEditsUndoAndRedoExactlyAndEveryStateSaves(@ForAll long seed) {
        Random random = new Random(seed);
        Workspace workspace = new Workspace(Runnable::run, NEVER, NO_DATA);
        workspace.load(Opened.of(Samples.open(Samples.NAMES.get(random.nextInt(Samples.NAMES.size())))), null);
        List<String> states = new ArrayList<>(List.of(DocumentJson.write(workspace.document())));
        for (int i = 0; i < 10; i++) {
            Document before = workspace.document();
            workspace.attempt(() -> workspace.edit("edit", document -> randomEdit(document, random)));
            Document after = workspace.document();
            if (!after.equals(before)) {
                states.add(DocumentJson.write(after));
            }
            assertThat(DocumentJson.read(DocumentJson.write(after))).isEqualTo(after);
            assertThat(after.stacks())
                    .allSatisfy(spec ->
                            assertThat(workspace.finder().find(spec).spec()).isEqualTo(spec));
        }
        for (int i = states.size() - 2; i >= 0; i--) {
            workspace.undo();
            assertThat(DocumentJson.write(workspace.document())).isEqualTo(states.get(i));
        }
        assertThat(workspace.hasChanges()).isFalse();
        for (String state : states.subList(1, states.size())) {
            workspace.redo();
            assertThat(DocumentJson.write(workspace.document())).isEqualTo(state);
        }
        assertThat(workspace.redoLabel()).isEmpty();
    }

    private static Document randomEdit(Document document, Random random) {
        if (document.entities().isEmpty()) {
            return document;
        }
        List<Item> items = Stream.of(document.entities(), document.dimensions(), document.parts(), document.frames())
                .<Item>flatMap(List::stream)
                .toList();
        List<Ref> selection = List.of(items.get(random.nextInt(items.size())).ref());
        Entity entity = document.entities().get(random.nextInt(document.count(Entity.class)));
        Point grip = entity.geometry().grips().get(0);
        Point point = grip.plus(random.nextGaussian(), random.nextGaussian());
        Snaps snaps = Snaps.of(document, null);
        return switch (random.nextInt(10)) {
            case 0 -> Moving.move(document, selection, Motion.by(point));
            case 1 -> Moving.move(document, selection, Motion.turn(point, 15 * random.nextInt(24)));
            case 2 -> Copying.paste(document, Copying.extract(document, selection), Motion.mirror(grip, point));
            case 3 -> Erasing.erase(document, selection);
            case 4 -> Moving.dragGrip(document, List.of(entity.ref()), grip, point);
            case 5 -> Trimming.trim(document, entity, point, snaps.curvesBeside(entity, snaps.box()));
            case 6 -> Trimming.extend(document, entity, point, snaps.curvesBeside(entity, snaps.box()));
            case 7 -> Trimming.offset(document, entity, 0.05, point);
            case 8 -> Converting.to(document, document.unit() == Unit.MM ? Unit.IN : Unit.MM);
            default ->
                PartAssignment.assign(
                        document,
                        List.of(entity.ref()),
                        document.parts().isEmpty()
                                ? ""
                                : document.parts().get(0).id());
        };
    }

    @Test
    void anUndoStepSharesTheDrawingRatherThanCopyingIt() {
        Document before = Documents.slot();
        Document after = before.with(Documents.block("left", 0, 0, 1, 1));
        assertThat(after.shares(Dimension.class, before)).isTrue();
        assertThat(after.entities().get(0)).isSameAs(before.entities().get(0));
    }

    @Test
    void resultsOfAnOutdatedDocumentAreDropped() {
        List<Runnable> deliveries = new ArrayList<>();
        Workspace workspace = new Workspace(deliveries::add, Runnable::run, NO_DATA);
        Set<String> seen = new HashSet<>();
        workspace
                .bus()
                .on(
                        Event.ResultsChanged.class,
                        event -> workspace
                                .analysis()
                                .ifPresent(analysis -> seen.add(analysis.result()
                                        .orElseThrow()
                                        .range(analysis.result()
                                                .orElseThrow()
                                                .estimates()
                                                .get("worst-case")))));
        workspace.load(Opened.of(Documents.slot()), null);
        workspace.edit(
                "Size", document -> document.edit(Dimension.class, "L", left -> left.with(Size.parse("20 ±0.15"))));
        deliveries.forEach(Runnable::run);
        assertThat(seen).containsExactly("-0.0500 to 0.5500");
    }
}
