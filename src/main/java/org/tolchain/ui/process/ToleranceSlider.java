package org.tolchain.ui.process;

import static java.util.Objects.requireNonNull;

import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.edit.Tolerancing;
import org.tolchain.process.Capability;
import org.tolchain.ui.controls.Controls;
import org.tolchain.ui.controls.Form;
import org.tolchain.workspace.Workspace;

/** Runs from the finest to the coarsest that the chosen process holds, on a log scale. One drag is one undo step. */
final class ToleranceSlider {
    private final Workspace workspace;
    private final Slider slider = Controls.named("tolerance-slider", Controls.growing(new Slider(0, 1, 0)));
    private final RadioButton natural = Controls.named("sets-natural", new RadioButton("process's own"));
    private @Nullable Dimension dimension;
    private @Nullable Object drag;
    private boolean showing;

    private ToleranceSlider(Workspace workspace) {
        this.workspace = workspace;
    }

    static void addTo(Form<Dimension> form, Workspace workspace) {
        new ToleranceSlider(workspace).lay(form);
    }

    private void lay(Form<Dimension> form) {
        RadioButton drawing = new RadioButton("drawing's tolerance");
        ToggleGroup target = new ToggleGroup();
        target.getToggles().addAll(drawing, natural);
        drawing.setSelected(true);
        target.selectedToggleProperty().addListener((property, old, now) -> form.refresh());
        slider.setBlockIncrement(0.1);
        slider.setPrefWidth(80);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> drag = new Object());
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> drag = null);
        slider.valueProperty().addListener((property, old, now) -> {
            if (!showing) {
                workspace.attempt(this::apply);
            }
        });
        VBox box = new VBox(
                2,
                Controls.row(
                        Controls.whole(Controls.label("fine", "muted")),
                        slider,
                        Controls.whole(Controls.label("coarse", "muted"))),
                Controls.row(drawing, natural));
        form.wide(box);
        form.onRefresh(shown -> {
            box.setDisable(shown.process().capability() == null);
            show(shown);
        });
    }

    private void show(Dimension shown) {
        dimension = shown;
        Capability holds = shown.process().capability();
        Double half = natural.isSelected()
                ? shown.process().tolerance()
                : workspace
                        .document()
                        .limits(shown)
                        .map(found -> found.limits().halfWidth())
                        .orElse(null);
        if (drag == null && holds != null) {
            showing = true;
            slider.setValue(half == null ? 0 : holds.placeOf(half));
            showing = false;
        }
    }

    private void apply() {
        Dimension old = requireNonNull(dimension);
        double half = requireNonNull(old.process().capability()).toleranceAt(slider.getValue());
        workspace.edit(
                "Tolerance",
                drag,
                document -> document.with(
                        natural.isSelected()
                                ? old.with(old.process().withTolerance(half))
                                : old.with(Tolerancing.withHalfWidth(document, old, half))));
    }
}
