package org.tolchain.ui.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.StackSpec;
import org.tolchain.io.spreadsheet.ColumnRoles;
import org.tolchain.io.spreadsheet.Role;
import org.tolchain.io.spreadsheet.SheetOptions;
import org.tolchain.io.spreadsheet.SheetRow;
import org.tolchain.io.spreadsheet.StackSheet;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Warning;
import org.tolchain.size.Unit;
import org.tolchain.ui.controls.Background;
import org.tolchain.ui.controls.Choice;
import org.tolchain.ui.controls.Controls;
import org.tolchain.workspace.LinkEdits;
import org.tolchain.workspace.Workspace;

/** Shows how a table's columns and rows were understood, and lets the user correct that before it becomes a stack. */
public final class SheetWindow {
    private static final int MOST_COLUMNS = 40;
    private static final PseudoClass FAULTY = PseudoClass.getPseudoClass("faulty");
    private static final PseudoClass IDLE = PseudoClass.getPseudoClass("idle");

    private final Stage stage = new Stage();

    private final byte[] bytes;
    private final Background background;
    private final TableView<SheetRow> table = Controls.named("sheet-rows", Controls.growing(new TableView<>()));
    private final Choice<String> sheets = Controls.named(
            "sheet-name",
            new Choice<>(name -> "Sheet " + name, name -> read(reading().onSheet(name))));
    private final Choice<Unit> units = Controls.named(
            "sheet-unit",
            new Choice<>(
                    unit -> "Numbers are in " + unit, unit -> read(reading().in(unit))));
    private final Label summary = Controls.named("sheet-summary", Controls.paragraph("Reading…", "heading"));
    private final Label notes = Controls.named("sheet-notes", Controls.paragraph(""));
    private final HBox actions = Controls.row();
    private SheetOptions reading = SheetOptions.AS_WRITTEN.allowingBareSizes(true);
    private @Nullable StackSheet sheet;

    public SheetWindow(Workspace workspace, byte[] bytes) {

        this.bytes = bytes;
        background = new Background(workspace);
    }

    /** True for text that is several cells of a spreadsheet, rather than something for one field. */
    public static boolean clipboardHoldsRows() {
        return Controls.clipboardText().strip().matches("(?s).*[\\t\\n].*");
    }

    /** The clipboard's rows, for the end of the typed stack or for a new one. */
    public static void paste(Workspace workspace, Window owner) {
        BadInput.unless(
                !Controls.clipboardText().isBlank(), "Copy the rows in a spreadsheet first, with their headings.");
        SheetWindow window = new SheetWindow(workspace, Controls.clipboardText().getBytes(UTF_8));
        LinkEdits edits = new LinkEdits(workspace);
        workspace
                .stack()
                .filter(spec -> spec.source() instanceof StackSpec.Listed)
                .ifPresent(spec -> window.offering("Add to the stack", sheet -> edits.addRows(sheet, spec.id())));
        window.offering(
                        "Make a new stack",
                        sheet -> edits.addRows(sheet, workspace.document().freshId(StackSpec.class, "S")))
                .show(owner, "Pasted rows", workspace.document().unit());
    }

    /** A button that takes the table. The first is the default. */
    public SheetWindow offering(String label, Consumer<StackSheet> action) {
        Button button = Controls.button(label, () -> {
            try {
                action.accept(requireNonNull(sheet));
                stage.close();
            } catch (BadInput e) {
                say(List.of(e.getMessage()), "fault");
            }
        });
        button.setDefaultButton(actions.getChildren().isEmpty());
        actions.getChildren().add(button);
        return this;
    }

    /** The usual unit is offered for a table that names none; without one, that is warned of. */
    public void show(Window owner, String title, @Nullable Unit usual) {
        table.getStyleClass().add("sheet");
        table.setSelectionModel(null);
        table.setPlaceholder(new Label());
        table.setRowFactory(view -> row());
        Stream.of(sheets, units).forEach(choice -> Controls.show(choice, false));
        ScrollPane notePane = Controls.scrolling(notes);
        notePane.setPrefHeight(76);
        notePane.setMinHeight(Region.USE_PREF_SIZE);
        stage.initModality(Modality.WINDOW_MODAL);
        Controls.open(
                stage,
                owner,
                title,
                new VBox(
                        8,
                        Controls.row(
                                Controls.growing(Controls.label(
                                        "Check what each column holds, and untick any line that is no link.", "muted")),
                                sheets,
                                units),
                        table,
                        summary,
                        notePane,
                        Controls.row(actions, Controls.button("Cancel", stage::close))),
                1280,
                540);
        actions.setDisable(true);
        background.run(
                () -> StackSheet.of(bytes, reading),
                first -> {
                    if (usual == null || first.statesUnit()) {
                        showSheet(first);
                    } else {
                        read(reading.in(usual));
                    }
                },
                this::refuse);
    }

    private SheetOptions reading() {
        return reading;
    }

    private void read(SheetOptions next) {
        reading = next;
        actions.setDisable(true);
        background.run(() -> StackSheet.of(bytes, next), this::showSheet, this::refuse);
    }

    private void refuse(String why) {
        summary.setText("It cannot be read as a stack");
        say(List.of(why), "fault");
    }

    private void say(List<String> lines, String tone) {
        notes.setText(String.join("\n", lines));
        Controls.tone(notes, lines.isEmpty() ? "" : tone);
    }

    private void showSheet(StackSheet read) {
        sheet = read;
        sheets.show(read.sheets(), read.sheet());
        Controls.show(sheets, read.sheets().size() > 1);
        units.show(List.of(Unit.values()), read.unit());
        Controls.show(units, !read.statesUnit() || reading.unit() != null);
        List<String> obstacles = read.obstacles();
        table.getColumns()
                .setAll(List.of(
                        column(new Label("Line"), 70, this::tick),
                        column(
                                new Label("Read as"),
                                250,
                                row -> wholeText(read.layout().questions().isEmpty() ? row.understood() : ""))));
        IntStream.range(0, Math.min(MOST_COLUMNS, read.layout().width()))
                .forEach(index -> table.getColumns()
                        .add(column(
                                role(read.layout(), index, width(read, index)),
                                width(read, index),
                                row -> wholeText(row.line().cell(index)))));
        table.getItems().setAll(read.rows());
        actions.setDisable(!obstacles.isEmpty());
        summary.setText(obstacles.isEmpty() ? read.summary() : "Not yet a stack");
        say(
                obstacles.isEmpty()
                        ? read.warnings().stream().map(Warning::message).toList()
                        : obstacles,
                obstacles.isEmpty() ? "caution" : "fault");
    }

    private static Node wholeText(String text) {
        Label label = new Label(text.replaceAll("\\s+", " "));
        label.setTooltip(text.length() > 20 ? Controls.tip(text) : null);
        return label;
    }

    private Node role(ColumnRoles layout, int column, double width) {
        Choice<Role> role = Controls.named(
                "column-" + column, new Choice<>(Role::label, chosen -> read(reading.with(column, chosen))));
        boolean open = layout.questions().containsKey(column);
        role.setPromptText("Choose…");
        role.show(List.of(Role.values()), open ? null : layout.role(column));
        role.pseudoClassStateChanged(Styles.STATE_DANGER, open);
        role.setPrefWidth(width - 12);
        return new VBox(2, new Label(layout.name(column)), role);
    }

    /** Room for the role, and for the longest cell within reason. */
    private static double width(StackSheet read, int column) {
        int letters = read.rows().stream()
                .mapToInt(row -> row.line().cell(column).length())
                .max()
                .orElse(0);
        return Math.max(
                read.layout().role(column).label().length() > 11 ? 152 : 126, Math.min(230, 20 + 7.5 * letters));
    }

    private Node tick(SheetRow row) {
        long number = row.line().number();
        CheckBox box = Controls.named("line-" + number, new CheckBox(String.valueOf(number)));
        box.setSelected(row.counts());
        box.setOnAction(event -> read(reading.counting(number, box.isSelected())));
        return box;
    }

    private static TableColumn<SheetRow, SheetRow> column(
            Node heading, double width, Function<SheetRow, Node> content) {
        TableColumn<SheetRow, SheetRow> column = Controls.column("", width);
        column.setGraphic(heading);
        column.setCellFactory(view -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable SheetRow row, boolean empty) {
                super.updateItem(row, empty);
                setGraphic(row == null || empty ? null : content.apply(row));
            }
        });
        return column;
    }

    private static TableRow<SheetRow> row() {
        TableRow<SheetRow> line = new TableRow<>();
        line.itemProperty().addListener((property, old, row) -> {
            line.pseudoClassStateChanged(FAULTY, row != null && row.faulty());
            line.pseudoClassStateChanged(IDLE, row != null && !row.counts());
        });
        return line;
    }
}
