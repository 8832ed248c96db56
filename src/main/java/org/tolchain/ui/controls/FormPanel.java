package org.tolchain.ui.controls;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Document;
import org.tolchain.workspace.Event;
import org.tolchain.workspace.EventBus;
import org.tolchain.workspace.Workspace;

/** A side panel of forms. They are built anew when their subject changes, and otherwise only refreshed, so typing is not lost. */
public abstract class FormPanel extends VBox {
    protected final Workspace workspace;
    private List<Form<?>> forms = List.of();
    private @Nullable Object built;

    protected FormPanel(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("panel");
        EventBus bus = workspace.bus();
        Stream.of(Event.DocumentChanged.class, Event.SelectionChanged.class, Event.ResultsChanged.class)
                .forEach(type -> bus.on(type, event -> refresh()));
        Stream.of(Event.Loaded.class, Event.ThemeChanged.class, Event.CatalogueChanged.class)
                .forEach(type -> bus.on(type, event -> rebuild()));
        disabledProperty().addListener((property, was, is) -> rebuild());
    }

    /** Equal for as long as the same forms will do. */
    protected abstract Object subject();

    protected abstract List<Form<?>> build();

    protected final void rebuild() {
        built = null;
        refresh();
    }

    /** A panel on a hidden tab is disabled, and does no work. */
    private void refresh() {
        if (isDisabled()) {
            return;
        }
        if (!subject().equals(built)) {
            built = subject();
            forms = build();
            getChildren().setAll(forms);
        }
        forms.forEach(Form::refresh);
    }

    protected final Form<Document> documentForm() {
        return new Form<>(
                () -> Optional.of(workspace.document()), (label, edited) -> workspace.edit(label, document -> edited));
    }
}
