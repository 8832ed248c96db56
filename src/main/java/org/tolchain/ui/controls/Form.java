package org.tolchain.ui.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.tolchain.drawing.Item;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.workspace.Workspace;

/**
 * Labelled fields that edit one value. It is read afresh on {@link #refresh()}, and each field hands back a changed copy.
 *
 * @param <T> what is edited
 */
public final class Form<T> extends GridPane {
    private final Supplier<Optional<T>> subject;
    private final BiConsumer<String, T> store;
    private final List<Consumer<T>> readers = new ArrayList<>();
    private int row;

    /** The store gets the field's label, to name the undo step. */
    public Form(Supplier<Optional<T>> subject, BiConsumer<String, T> store) {
        this.subject = subject;
        this.store = store;
        setHgap(8);
        ColumnConstraints values = new ColumnConstraints(60, 120, Double.MAX_VALUE);
        values.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(new ColumnConstraints(104), values);
    }

    /** Edits one item of the open document. */
    public static <I extends Item> Form<I> of(Workspace workspace, Class<I> kind, String id) {
        return new Form<>(
                () -> workspace.document().find(kind, id),
                (label, item) -> workspace.edit(label, document -> document.with(item)));
    }

    public void refresh() {
        subject.get().ifPresent(value -> readers.forEach(reader -> reader.accept(value)));
    }

    public void onRefresh(Consumer<T> reader) {
        readers.add(reader);
    }

    public void change(String label, UnaryOperator<T> edit) {
        subject.get().ifPresent(value -> store.accept(label, edit.apply(value)));
        refresh();
    }

    public void heading(String text) {
        wide(Controls.label(text, "heading"), row == 0 ? 0 : 8);
    }

    public void wide(Node node) {
        wide(node, 2);
    }

    private void wide(Node node, double above) {
        setMargin(node, new Insets(above, 0, 2, 0));
        add(node, 0, row++, 2, 1);
    }

    public void note(Function<T, String> text, String style) {
        Label note = Controls.paragraph("", style);
        note.setPrefWidth(100);
        note.setMaxWidth(Double.MAX_VALUE);
        readers.add(value -> Controls.say(note, text.apply(value)));
        wide(note);
    }

    public void labelled(String label, Node node) {
        Label name = Controls.paragraph(label);
        name.setLabelFor(node);
        name.visibleProperty().bind(node.visibleProperty());
        name.managedProperty().bind(node.managedProperty());
        node.setId(label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", ""));
        setMargin(node, new Insets(2, 0, 2, 0));
        addRow(row++, name, node);
    }

    private Label complaint() {
        Label complaint = Controls.paragraph("", "fault");
        complaint.setPrefWidth(100);
        complaint.setMaxWidth(Double.MAX_VALUE);
        Controls.say(complaint, "");
        return complaint;
    }

    public Field text(String label, Function<T, String> read, BiFunction<T, String, T> write) {
        Label complaint = complaint();
        Field field = new Field(
                text -> change(label, value -> write.apply(value, text)), text -> Controls.say(complaint, text));
        readers.add(value -> field.show(read.apply(value)));
        labelled(label, field);
        wide(complaint, 0);
        return field;
    }

    public Field number(String label, ToDoubleFunction<T> read, BiFunction<T, Double, T> write) {
        return text(
                label,
                value -> Decimals.plain(read.applyAsDouble(value)),
                (value, text) -> write.apply(value, Decimals.parse(text)));
    }

    /** An empty field stands for no number, and shows the hint. */
    public Field optional(
            String label, String hint, Function<T, Optional<Double>> read, BiFunction<T, Optional<Double>, T> write) {
        Field field = text(
                label,
                value -> read.apply(value).map(Decimals::plain).orElse(""),
                (value, text) -> write.apply(
                        value,
                        Optional.of(text).filter(typed -> !typed.isEmpty()).map(Decimals::parse)));
        field.setPromptText(hint);
        return field;
    }

    public <C> Choice<C> choice(
            String label,
            Function<T, List<C>> items,
            Function<C, String> name,
            Function<T, C> read,
            BiFunction<T, C, T> write) {
        Label complaint = complaint();
        Choice<C> choice = new Choice<>(
                name, chosen -> attempt(complaint, () -> change(label, value -> write.apply(value, chosen))));
        readers.add(value -> choice.show(items.apply(value), read.apply(value)));
        labelled(label, choice);
        wide(complaint, 0);
        return choice;
    }

    public <E extends Enum<E>> Choice<E> choice(
            String label, Class<E> type, Function<T, E> read, BiFunction<T, E, T> write) {
        return choice(label, value -> List.of(type.getEnumConstants()), Controls::words, read, write);
    }

    public CheckBox check(String label, Predicate<T> read, BiFunction<T, Boolean, T> write) {
        CheckBox box = new CheckBox();
        box.setOnAction(event -> change(label, value -> write.apply(value, box.isSelected())));
        readers.add(value -> box.setSelected(read.test(value)));
        labelled(label, box);
        return box;
    }

    public Button action(String text, Runnable action) {
        Label complaint = complaint();
        Button button = Controls.button(text, () -> attempt(complaint, action));
        wide(button);
        wide(complaint, 0);
        return button;
    }

    public void shownIf(Predicate<T> applies, Node node) {
        readers.add(value -> Controls.show(node, applies.test(value)));
    }

    private void attempt(Label complaint, Runnable action) {
        try {
            action.run();
            Controls.say(complaint, "");
        } catch (BadInput e) {
            Controls.say(complaint, e.getMessage());
            refresh();
        }
    }
}
