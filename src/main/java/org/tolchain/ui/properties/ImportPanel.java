package org.tolchain.ui.properties;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.edit.PartAssignment;
import org.tolchain.io.Opened;
import org.tolchain.ui.controls.Form;
import org.tolchain.ui.controls.FormPanel;
import org.tolchain.ui.tools.DrawingBoard;
import org.tolchain.workspace.DxfWatch;
import org.tolchain.workspace.Event;

/** What an import read, assumed and skipped, what is left for the designer to say, and what a reload changed. */
public final class ImportPanel extends FormPanel {
    private final DrawingBoard board;
    private final DxfWatch watch;

    public ImportPanel(DrawingBoard board, DxfWatch watch) {
        super(board.workspace());
        this.board = board;
        this.watch = watch;
        workspace.bus().on(Event.OriginalChanged.class, event -> rebuild());
    }

    private List<Item> loose() {
        Document document = workspace.document();
        return Stream.<Item>concat(
                        document.frames().stream()
                                .filter(frame -> frame.attachment().isLoose()),
                        document.all(Datum.class).stream()
                                .filter(datum -> datum.attachment().isLoose()))
                .toList();
    }

    @Override
    protected Object subject() {
        return loose();
    }

    @Override
    protected List<Form<?>> build() {
        Form<Document> form = documentForm();
        Opened opened = workspace.imported();
        form.note(
                document -> watch.file()
                        .map(Path::getFileName)
                        .map(Path::toString)
                        .orElse("This document has no DXF behind it."),
                "heading");
        form.note(document -> String.join("\n", watch.report()), "reload-report");
        if (opened.isDxf()) {
            form.note(
                    document -> "Read, in " + opened.document().unit() + ": "
                            + opened.entities().entrySet().stream()
                                    .map(entry -> entry.getValue() + " " + entry.getKey())
                                    .collect(joining(", "))
                            + ".",
                    "muted");
            form.note(
                    document -> "Dimensions: "
                            + opened.document().dimensions().stream()
                                    .collect(Collectors.groupingBy(
                                            dimension -> dimension.size().role(), TreeMap::new, Collectors.counting()))
                                    .entrySet()
                                    .stream()
                                    .map(entry -> entry.getValue() + " " + entry.getKey())
                                    .collect(joining(", "))
                            + ".",
                    "muted");
            opened.warnings().forEach(warning -> form.note(document -> warning.message(), "caution"));
        }
        workspace
                .document()
                .notedTolerance()
                .ifPresent(noted -> form.shownIf(
                        document -> document.header().generalTolerance() == null,
                        form.action(
                                "Use " + noted.label() + ", as the note says",
                                () -> form.change(
                                        "General tolerance",
                                        document ->
                                                document.with(document.header().withGeneralTolerance(noted))))));
        form.note(
                document -> document.count(Part.class) == 0 && watch.file().isPresent()
                        ? "The whole drawing counts as one part. For an assembly, make its parts here, or from a selection with Ctrl+G."
                        : "",
                "muted");
        form.shownIf(
                document -> document.count(Part.class) == 0
                        && PartAssignment.byLayer(document).size() > 1,
                form.action(
                        "Make a part of each layer",
                        () -> form.change(
                                "Parts from layers",
                                document -> PartAssignment.partsOf(document, PartAssignment.byLayer(document)))));
        form.shownIf(
                document -> document.count(Part.class) == 0 && opened.blocks().size() > 1,
                form.action(
                        "Make a part of each block",
                        () -> form.change(
                                "Parts from blocks", document -> PartAssignment.partsOf(document, opened.blocks()))));
        for (Item item : loose()) {
            form.action("Attach " + (item instanceof Frame frame ? frame.label() : "datum " + item.id()), () -> {
                        workspace.select(List.of(item.ref()));
                        board.attach(item.ref());
                    })
                    .setMinWidth(0);
        }
        return List.of(form);
    }
}
