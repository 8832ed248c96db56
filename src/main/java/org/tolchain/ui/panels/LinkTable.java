package org.tolchain.ui.panels;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.Row;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Ref;
import org.tolchain.render.Ink;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.stack.Link;
import org.tolchain.stats.Shape;
import org.tolchain.ui.parts.Choice;
import org.tolchain.ui.parts.Controls;
import org.tolchain.ui.parts.Diagram;
import org.tolchain.ui.parts.Field;
import org.tolchain.ui.parts.ShapePicker;
import org.tolchain.workspace.Event;
import org.tolchain.workspace.LinkEdits;
import org.tolchain.workspace.Workspace;

/** The links of the current stack, editable in place. It shares its selection and its pointer with the drawing. */
final class LinkTable extends TableView<ObjectProperty<Row>> {
    private static final PseudoClass FAULTY = PseudoClass.getPseudoClass("faulty");
    private static final PseudoClass POINTED = PseudoClass.getPseudoClass("pointed");
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final Workspace workspace;
    private final LinkEdits edits;
    private final Consumer<String> complain;
    private final List<Runnable> redraws = new ArrayList<>();
    private final List<Runnable> relights = new ArrayList<>();
    private final TableColumn<ObjectProperty<Row>, Row> signs;
    private final TableColumn<ObjectProperty<Row>, Row> sizes;
    private final TableColumn<ObjectProperty<Row>, Row> shapes;
    private Map<String, Double> shares = Map.of();
    private @Nullable Ref pointed;

    LinkTable(Workspace workspace, Consumer<String> complain) {
        this.workspace = workspace;
        this.complain = complain;
        edits = new LinkEdits(workspace);
        setId("links");
        setMinHeight(50);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setSelectionModel(null);
        column("Link", 170, 60, () -> new TextCell("name", Row::name, Row::isSize, edits::rename));
        signs = column(
                "±",
                58,
                58,
                () -> new TextCell(
                        "sensitivity", LinkTable::sensitivity, row -> edits.isListed(row), edits::setSensitivity));
        sizes = column("Size", 130, 110, () -> new TextCell("size", this::size, Row::isSize, edits::resize));
        shapes = column("Shape", 130, 60, ShapeCell::new);
        column("Process", 72, 66, ProcessCell::new);
        column("Share", 90, 80, ShareCell::new);
        setRowFactory(table -> row());
        workspace.bus().on(Event.SelectionChanged.class, event -> relights.forEach(Runnable::run));
        workspace.bus().on(Event.Pointed.class, event -> {
            pointed = event.item();
            relights.forEach(Runnable::run);
        });
    }

    void show(Optional<Analysis> analysis) {
        shares = analysis.map(Analysis::shares).orElse(Map.of());
        List<Row> rows = analysis.map(found -> found.chain().rows()).orElse(List.of());
        if (!rows.equals(getItems().stream().map(ObjectProperty::get).toList())) {
            update(rows);
            // A number is never cut short; the names get what is left.
            fit(signs, rows.stream().map(LinkTable::sensitivity), 44, 110);
            fit(sizes, rows.stream().map(row -> size(row) + origin(row)), 110, 220);
            fit(
                    shapes,
                    rows.stream()
                            .map(Row::link)
                            .filter(Objects::nonNull)
                            .map(link -> link.shape().label()),
                    85,
                    130);
            getColumnResizePolicy().call(new ResizeFeatures<>(this, null, 0.0));
        }
        redraws.forEach(Runnable::run);
    }

    /** In place, since a table that is given new items builds new cells, and the one being typed in loses the focus. */
    private void update(List<Row> rows) {
        if (rows.size() == getItems().size()) {
            IntStream.range(0, rows.size()).forEach(i -> getItems().get(i).set(rows.get(i)));
        } else {
            getItems().setAll(rows.stream().map(SimpleObjectProperty::new).toList());
        }
    }

    private static void fit(
            TableColumn<ObjectProperty<Row>, Row> column, Stream<String> texts, double least, double most) {
        double width = Math.max(
                least,
                Math.min(most, 26 + 7.4 * texts.mapToInt(String::length).max().orElse(0)));
        column.setMinWidth(width);
        column.setMaxWidth(width);
    }

    private TableColumn<ObjectProperty<Row>, Row> column(
            String heading, double width, double least, Supplier<LinkCell> cells) {
        TableColumn<ObjectProperty<Row>, Row> column = Controls.column(heading, width, row -> row);
        column.setMinWidth(least);
        column.setCellFactory(view -> {
            LinkCell cell = cells.get();
            redraws.add(() -> cell.updateItem(cell.getItem(), cell.isEmpty()));
            return cell;
        });
        getColumns().add(column);
        return column;
    }

    private TableRow<ObjectProperty<Row>> row() {
        TableRow<ObjectProperty<Row>> line = new TableRow<>();
        ObservableValue<Row> shown = line.itemProperty().flatMap(row -> row);
        Runnable relight = () -> {
            Row row = shown.getValue();
            line.pseudoClassStateChanged(FAULTY, row != null && row.faulty());
            line.pseudoClassStateChanged(
                    POINTED, row != null && !row.faulty() && row.source().equals(pointed));
            line.pseudoClassStateChanged(
                    CHOSEN,
                    row != null && !row.faulty() && workspace.selection().contains(row.source()));
        };
        relights.add(relight);
        shown.addListener((property, old, row) -> {
            line.setTooltip(row == null || row.note().isEmpty() ? null : Controls.tip(row.name() + ": " + row.note()));
            relight.run();
        });
        line.hoverProperty()
                .addListener((property, was, is) -> workspace
                        .bus()
                        .post(new Event.Pointed(
                                is && shown.getValue() != null
                                        ? shown.getValue().source()
                                        : null)));
        Runnable select = () -> Optional.ofNullable(shown.getValue())
                .map(Row::source)
                .filter(ref -> workspace.document().find(ref).isPresent())
                .ifPresent(ref -> workspace.select(List.of(ref)));
        line.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> select.run());
        line.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.TAB) {
                select.run();
            }
        });
        return line;
    }

    private static String sensitivity(Row row) {
        return row.link() == null && row.sensitivity() == 0
                ? ""
                : Decimals.signed(Double.parseDouble(Decimals.significant(row.sensitivity(), 4)));
    }

    private static String origin(Row row) {
        Link link = row.link();
        return link != null && row.note().startsWith("general")
                ? "±" + Decimals.significant(link.limits().halfWidth(), 3) + " general"
                : "";
    }

    private String size(Row row) {
        Link link = row.link();
        if (row.isSize()) {
            return edits.dimension(row)
                    .map(dimension -> dimension.size().toString())
                    .orElse("");
        }
        if (link == null) {
            return row.faulty() ? "see below" : "adds nothing";
        }
        return link.limits().middle() == 0
                ? "±" + Decimals.significant(link.limits().upper(), 6)
                : Decimals.signed(link.limits().upper()) + "/"
                        + Decimals.signed(link.limits().lower());
    }

    private abstract static class LinkCell extends TableCell<ObjectProperty<Row>, Row> {
        abstract @Nullable Node graphic(Row row);

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setId(null);
            setGraphic(row == null || empty ? null : graphic(row));
        }
    }

    private final class TextCell extends LinkCell {
        private final String column;
        private final Function<Row, String> text;
        private final Predicate<Row> editable;
        private final Field field;
        private final Label label = new Label();
        private final Label origin = Controls.whole(Controls.label("", "muted"));
        private final HBox both = Controls.row();
        private @Nullable Row shown;

        TextCell(String column, Function<Row, String> text, Predicate<Row> editable, BiConsumer<Row, String> edit) {
            this.column = column;
            this.text = text;
            this.editable = editable;
            field = Controls.growing(new Field(typed -> edit.accept(requireNonNull(shown), typed), complain));
            field.setMinWidth(20);
        }

        @Override
        Node graphic(Row row) {
            // A cell is reused for other rows; what was typed must not go with it.
            if (shown == null || !shown.id().equals(row.id())) {
                field.reset(text.apply(row));
            } else {
                field.show(text.apply(row));
            }
            shown = row;
            field.setId(column + "-" + row.id());
            label.setText(text.apply(row));
            if (!column.equals("size") || !editable.test(row)) {
                return editable.test(row) ? field : label;
            }
            return withOrigin(row);
        }

        private Node withOrigin(Row row) {
            field.setPromptText("type a size");
            Controls.say(origin, origin(row));
            if (both.getChildren().isEmpty()) {
                both.getChildren().addAll(field, origin);
            }
            return both;
        }
    }

    private final class ShapeCell extends LinkCell {
        private final Choice<Shape> choice =
                ShapePicker.withThumbnails(new Choice<>(Shape::label, shape -> edits.reshape(getItem(), shape)));

        @Override
        @Nullable
        Node graphic(Row row) {
            Dimension dimension = edits.dimension(row).orElse(null);
            if (dimension == null || (row.link() != null && row.link().shape() instanceof Shape.Together)) {
                return row.link() == null ? null : new Label(row.link().shape().label());
            }
            choice.setId("shape-" + row.id());
            choice.show(ShapePicker.shapes(dimension.shapeInUse()), dimension.shapeInUse());
            return choice;
        }
    }

    private final class ProcessCell extends LinkCell {
        ProcessCell() {
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2) {
                    workspace.bus().post(Event.Request.SHOW_PROCESS);
                }
            });
        }

        @Override
        @Nullable
        Node graphic(Row row) {
            setId("process-" + row.id());
            return edits.dimension(row)
                    .map(Dimension::process)
                    .map(process -> Controls.label(
                            !process.name().isEmpty()
                                    ? process.name()
                                    : process.tolerance() == null ? "pick…" : "±" + Decimals.plain(process.tolerance()),
                            "muted"))
                    .orElse(null);
        }
    }

    private final class ShareCell extends LinkCell {
        private final Diagram bar = Controls.growing(new Diagram(40, 14));
        private final Label figure = Controls.label("", "muted");
        private final Button remove =
                Controls.icon("mdi2c-close", "Remove the link", () -> workspace.attempt(() -> edits.remove(getItem())));
        private final HBox box = new HBox(figure, bar, remove);

        @Override
        Node graphic(Row row) {
            Double share = shares.get(row.id());
            box.setAlignment(Pos.CENTER_LEFT);
            figure.setMinWidth(44);
            figure.setText(share == null ? "" : Decimals.fixed(100 * share, 0) + " %");
            bar.draw(new Interval(0, 1), diagram -> {
                if (share != null && share > 0) {
                    diagram.bar(new Interval(0, share), 3, 9, row.sensitivity() < 0 ? Ink.SUBTRACTS : Ink.ADDS, 1);
                }
            });
            remove.setStyle("-fx-padding: 0");
            Controls.show(remove, edits.isListed(row));
            return box;
        }
    }
}
