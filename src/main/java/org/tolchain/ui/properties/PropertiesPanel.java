package org.tolchain.ui.properties;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.edit.Moving;
import org.tolchain.drawing.edit.PartAssignment;
import org.tolchain.size.Decimals;
import org.tolchain.ui.controls.Form;
import org.tolchain.ui.controls.FormPanel;
import org.tolchain.ui.tools.DrawingBoard;

/** The selected item's properties; with nothing selected, the current stack's and the document's. */
public final class PropertiesPanel extends FormPanel {
    private final DrawingBoard board;

    public PropertiesPanel(DrawingBoard board) {
        super(board.workspace());
        this.board = board;
    }

    @Override
    protected Object subject() {
        return List.of(
                workspace.selection(),
                workspace.selection().isEmpty()
                        ? workspace.stack().map(StackSpec::id).orElse("")
                        : "");
    }

    @Override
    protected List<Form<?>> build() {
        Item item = workspace.selected(Item.class).orElse(null);
        if (item instanceof Dimension) {
            return List.of(
                    DimensionForm.of(workspace, item.id()),
                    DimensionForm.correlations(workspace, documentForm(), item.id()),
                    selection());
        }
        if (item instanceof Frame) {
            return List.of(FrameForm.of(board, item.id()));
        }
        if (item instanceof Datum) {
            return List.of(FrameForm.datum(board, documentForm(), item.id()));
        }
        if (item instanceof Part) {
            return List.of(PartsPanel.partForm(workspace, item.id()));
        }
        if (item instanceof StackSpec) {
            return List.of(StackForm.of(workspace, item.id()));
        }
        if (item instanceof Entity entity) {
            return List.of(entity(entity), selection());
        }
        if (!workspace.selection().isEmpty()) {
            return List.of(selection());
        }
        return Stream.concat(
                        workspace.stack().<Form<?>>map(spec -> StackForm.of(workspace, spec.id())).stream(),
                        Stream.of(DocumentForm.of(documentForm())))
                .toList();
    }

    private Form<Entity> entity(Entity entity) {
        Form<Entity> form = Form.of(workspace, Entity.class, entity.id());
        Geometry geometry = entity.geometry();
        form.heading(
                geometry instanceof Geometry.Round round
                        ? (round.arc().isCircle() ? "Circle" : "Arc")
                        : geometry instanceof Geometry.Dot
                                ? "Point"
                                : geometry.getClass().getSimpleName());
        if (geometry instanceof Geometry.Text) {
            form.text(
                    "Text",
                    e -> words(e).text().replace("\n", "\\n"),
                    (e, text) -> e.with(words(e).saying(text.replace("\\n", "\n"))));
            form.number(
                    "Height",
                    e -> words(e).height(),
                    (e, height) -> e.with(new Geometry.Text(
                            words(e).at(), words(e).text(), height, words(e).angle(), words(e).anchor())));
        } else if (!geometry.curves().isEmpty()) {
            form.note(
                    e -> e.geometry() instanceof Geometry.Round round
                            ? "Radius " + Decimals.upTo(round.arc().radius(), 4) + " about "
                                    + round.arc().centre()
                            : Decimals.upTo(e.geometry().box().width(), 4) + " wide, "
                                    + Decimals.upTo(e.geometry().box().height(), 4) + " high, from "
                                    + e.geometry().grips().get(0),
                    "muted");
        }
        return form;
    }

    private static Geometry.Text words(Entity entity) {
        return (Geometry.Text) entity.geometry();
    }

    /** What many items can have in common. */
    private Form<Document> selection() {
        Set<Ref> selection = workspace.selection();
        Form<Document> form = documentForm();
        form.heading(selection.size() > 1 ? selection.size() + " items" : "Belongs to");
        form.choice(
                "Part",
                document -> Stream.concat(
                                Stream.of(""), document.parts().stream().map(Part::id))
                        .toList(),
                id -> id.isEmpty() ? "none" : workspace.document().partName(id),
                document -> common(document, Entity::part, Dimension::part),
                (document, part) -> PartAssignment.assign(document, selection, part));
        form.choice(
                "Layer",
                Document::layerIds,
                id -> id,
                document -> common(document, Entity::layer, Dimension::layer),
                (document, layer) -> document.withAll(items(document)
                        .map(item -> item instanceof Entity entity
                                ? entity.onLayer(layer)
                                : item instanceof Dimension dimension ? dimension.onLayer(layer) : item)
                        .toList()));
        if (selection.stream().anyMatch(ref -> ref.kind() == Entity.class)) {
            form.choice(
                    "Line",
                    Entity.LineType.class,
                    document -> Moving.entities(document, selection).stream()
                            .map(Entity::lineType)
                            .findFirst()
                            .orElse(Entity.LineType.OUTLINE),
                    (document, type) -> document.withAll(Moving.entities(document, selection).stream()
                            .map(entity -> entity.with(type))
                            .toList()));
            form.action("Make a new part of it", () -> PartsPanel.newPart(workspace));
        }
        return form;
    }

    private Stream<Item> items(Document document) {
        return workspace.selection().stream().flatMap(ref -> document.find(ref).stream());
    }

    private String common(
            Document document, Function<Entity, String> ofEntity, Function<Dimension, String> ofDimension) {
        List<String> values = items(document)
                .flatMap(item -> item instanceof Entity entity
                        ? Stream.of(ofEntity.apply(entity))
                        : item instanceof Dimension dimension
                                ? Stream.of(ofDimension.apply(dimension))
                                : Stream.empty())
                .distinct()
                .toList();
        return values.size() == 1 ? values.get(0) : "(several)";
    }
}
