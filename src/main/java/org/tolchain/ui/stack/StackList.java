package org.tolchain.ui.stack;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tolchain.chain.Analysis;
import org.tolchain.drawing.StackSpec;
import org.tolchain.stack.Result;
import org.tolchain.stack.Yield;
import org.tolchain.ui.controls.Controls;
import org.tolchain.workspace.Event;
import org.tolchain.workspace.Workspace;

/** Every stack, passing or failing. */
public final class StackList extends VBox {
    private final Workspace workspace;
    private final ListView<StackSpec> list = Controls.growing(new ListView<>());
    private final Label joint = Controls.named("yield", Controls.paragraph("", "muted"));
    private boolean refreshing;

    public StackList(Workspace workspace, MenuButton add, Runnable delete) {
        this.workspace = workspace;
        getStyleClass().add("panel");
        setMinWidth(130);
        list.getStyleClass().add("stacks");
        list.setPlaceholder(Controls.paragraph("None yet", "muted"));
        list.setCellFactory(view -> new StackCell());
        list.getSelectionModel().selectedItemProperty().addListener((property, old, now) -> {
            if (!refreshing && now != null) {
                Platform.runLater(() -> workspace.chooseStack(now.id()));
            }
        });
        getChildren()
                .addAll(
                        Controls.row(
                                Controls.growing(Controls.label("Stacks", "heading")),
                                add,
                                Controls.icon("mdi2t-trash-can-outline", "Delete the stack", delete)),
                        Controls.named("stacks", list),
                        joint);
        Stream.of(Event.DocumentChanged.class, Event.ResultsChanged.class)
                .forEach(type -> workspace.bus().on(type, event -> refresh()));
    }

    private void refresh() {
        refreshing = true;
        List<StackSpec> stacks = workspace.document().stacks();
        if (!stacks.equals(list.getItems())) {
            list.getItems().setAll(stacks);
        }
        workspace.stack().ifPresent(list.getSelectionModel()::select);
        list.refresh();
        refreshing = false;
        Yield all = workspace.results().joint();
        boolean several =
                stacks.stream().filter(spec -> spec.required().isSet()).count() > 1;
        Controls.say(
                joint,
                !several
                        ? ""
                        : all == null || workspace.resultsAreOutdated()
                                ? "Builds that meet every stack's limits: …"
                                : all.sentence());
    }

    private final class StackCell extends ListCell<StackSpec> {
        @Override
        protected void updateItem(@Nullable StackSpec spec, boolean empty) {
            super.updateItem(spec, empty);
            setPrefWidth(0);
            if (spec == null) {
                setGraphic(null);
                return;
            }
            Optional<Analysis> analysis =
                    workspace.results().of(spec.id()).filter(found -> !workspace.resultsAreOutdated());
            Result result = analysis.flatMap(Analysis::result).orElse(null);
            Label state = new Label(
                    analysis.isEmpty()
                            ? "…"
                            : result == null
                                    ? "no result"
                                    : !spec.required().isSet()
                                            ? "no limits"
                                            : analysis.get().passes() ? "passes" : "fails");
            Controls.tone(
                    state,
                    analysis.isEmpty()
                            ? "muted"
                            : result == null
                                    ? "caution"
                                    : !spec.required().isSet()
                                            ? "muted"
                                            : analysis.get().passes() ? "good" : "fault");
            VBox lines = new VBox(new Label(spec.label()), state);
            // A simulation that is still running would differ from the baseline's by chance.
            analysis.filter(now -> workspace.results().complete())
                    .flatMap(now -> workspace.baseline().flatMap(baseline -> baseline.was(now, workspace.document())))
                    .ifPresent(before -> {
                        Label was = Controls.named("was-" + spec.id(), Controls.paragraph("was " + before, "muted"));
                        was.prefWidthProperty().bind(list.widthProperty().subtract(24));
                        lines.getChildren().add(was);
                    });
            setGraphic(lines);
        }
    }
}
