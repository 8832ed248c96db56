package org.tolchain.ui;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.kordamp.ikonli.javafx.FontIcon;
import org.tolchain.drawing.RotorSpec;
import org.tolchain.drawing.StackSpec;
import org.tolchain.io.Samples;
import org.tolchain.size.Unit;
import org.tolchain.ui.canvas.DrawingView;
import org.tolchain.ui.panels.ImportPanel;
import org.tolchain.ui.panels.LinkPanel;
import org.tolchain.ui.panels.PartsPanel;
import org.tolchain.ui.panels.ProcessPanel;
import org.tolchain.ui.panels.PropertiesPanel;
import org.tolchain.ui.panels.ResultPanel;
import org.tolchain.ui.panels.RotorWindow;
import org.tolchain.ui.panels.StackList;
import org.tolchain.ui.parts.Controls;
import org.tolchain.ui.parts.Field;
import org.tolchain.ui.parts.Theme;
import org.tolchain.ui.tools.Board;
import org.tolchain.ui.tools.ToolKind;
import org.tolchain.workspace.DxfWatch;
import org.tolchain.workspace.Event;
import org.tolchain.workspace.Preferences;
import org.tolchain.workspace.Workspace;

/** Lays the panels out, and remembers the layout. */
final class MainWindow {
    private final Stage stage;
    private final Workspace workspace;
    private final Board board;
    private final FileActions files;
    private final Preferences preferences;
    private final DxfWatch watch;
    private final Map<String, SplitPane> splits = new HashMap<>();

    MainWindow(Stage stage, Workspace workspace, Preferences preferences, Dialogs dialogs) {
        this.stage = stage;
        this.workspace = workspace;
        this.preferences = preferences;
        Theme.use(preferences.number("dark", 0) == 1);
        // First on the bus, so that its picture is current when the panels hear of an edit.
        board = new Board(workspace);
        files = new FileActions(workspace, dialogs);
        watch = new DxfWatch(workspace);
        Menus menus = new Menus(board, files, watch, new OutputActions(board, dialogs, preferences), stage);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(screen.getWidth(), preferences.number("width", 1600));
        double height = Math.min(screen.getHeight(), preferences.number("height", 1000));

        ScrollPane palette = Controls.scrolling(new Palette(board));
        palette.setFitToHeight(true);
        palette.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        SplitPane top = split(
                "top",
                Orientation.HORIZONTAL,
                List.of(1 - 310 / width),
                new BorderPane(new DrawingView(board), ImportPanel.offer(workspace, watch), null, null, palette),
                sidePanels());
        MenuButton add = new MenuButton("", new FontIcon("mdi2p-plus"), menus.newStacks());
        add.getStyleClass().addAll("flat", "no-arrow");
        add.setTooltip(Controls.tip("New stack"));
        SplitPane bottom = split(
                "bottom",
                Orientation.HORIZONTAL,
                List.of(0.125, 0.575),
                new StackList(workspace, add, () -> workspace.attempt(new EditActions(board)::deleteStack)),
                new LinkPanel(workspace),
                new ResultPanel(workspace));
        bottom.setMinHeight(150);
        Scene scene = new Scene(
                new BorderPane(
                        split(
                                "main",
                                Orientation.VERTICAL,
                                List.of(1 - (0.18 * height + 135) / (height - 70)),
                                top,
                                bottom),
                        topBar(menus),
                        null,
                        new StatusBar(board),
                        null),
                width,
                height);
        Theme.dress(scene);
        listen(scene);
        stage.setScene(scene);
    }

    /** Opens on the file, or on a sample. A file that cannot be read leaves an empty sheet, so that no other's result is taken for its. */
    void show(Optional<Path> file) {
        file.ifPresentOrElse(path -> files.create(Unit.MM), () -> files.sample(Samples.NAMES.get(0)));
        stage.show();
        file.ifPresent(path -> workspace.attempt(() -> files.open(path)));
        workspace.bus().post(Event.Request.FOCUS_DRAWING);
    }

    private Node topBar(Menus menus) {
        ToggleButton pick = Palette.button(board, ToolKind.STACK);
        pick.setText(ToolKind.STACK.label());
        pick.getStyleClass().removeAll("flat", "icon");
        Button undo = Controls.named("undo", Controls.icon("mdi2u-undo", "Undo", workspace::undo));
        Button redo = Controls.named("redo", Controls.icon("mdi2r-redo", "Redo", workspace::redo));
        workspace.bus().on(Event.DocumentChanged.class, event -> {
            undo.setDisable(workspace.undoLabel().isEmpty());
            redo.setDisable(workspace.redoLabel().isEmpty());
        });
        HBox bar = Controls.row(
                menus.bar(),
                Controls.icon("mdi2f-folder-open-outline", "Open", () -> workspace.attempt(files::open)),
                Controls.icon("mdi2c-content-save-outline", "Save", () -> workspace.attempt(files::save)),
                undo,
                redo,
                Controls.icon(
                        "mdi2f-fit-to-page-outline",
                        "Fit all",
                        () -> workspace.bus().post(Event.Request.FIT_VIEW)),
                pick);
        bar.getStyleClass().add("top-bar");
        return bar;
    }

    private Node sidePanels() {
        TabPane tabs = new TabPane(
                tab("Properties", new PropertiesPanel(board)),
                tab("Process", new ProcessPanel(workspace)),
                tab("Parts", new PartsPanel(board)),
                tab("DXF", new ImportPanel(board, watch)));
        workspace
                .bus()
                .on(Event.Request.SHOW_IMPORT, () -> tabs.getSelectionModel().select(3));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setMinWidth(290);
        workspace
                .bus()
                .on(
                        Event.Request.SHOW_PROPERTIES,
                        () -> tabs.getSelectionModel().select(0));
        workspace
                .bus()
                .on(Event.Request.SHOW_PROCESS, () -> tabs.getSelectionModel().select(1));
        return tabs;
    }

    private static Tab tab(String name, Node panel) {
        Tab tab = new Tab(name, Controls.scrolling(panel));
        panel.disableProperty().bind(tab.selectedProperty().not());
        return tab;
    }

    private SplitPane split(String name, Orientation orientation, List<Double> positions, Node... items) {
        SplitPane pane = new SplitPane(items);
        pane.setOrientation(orientation);
        pane.setDividerPositions(IntStream.range(0, positions.size())
                .mapToDouble(i -> preferences.number(name + i, positions.get(i)))
                .toArray());
        SplitPane.setResizableWithParent(items[items.length == 2 ? 1 : 0], false);
        splits.put(name, pane);
        return pane;
    }

    private void listen(Scene scene) {
        Stream.of(Event.DocumentChanged.class, Event.Saved.class)
                .forEach(type -> workspace
                        .bus()
                        .on(
                                type,
                                event -> stage.setTitle((workspace.hasChanges() ? "• " : "")
                                        + workspace
                                                .file()
                                                .map(path -> String.valueOf(path.getFileName()))
                                                .orElse(
                                                        workspace
                                                                        .document()
                                                                        .header()
                                                                        .title()
                                                                        .isEmpty()
                                                                ? "Untitled"
                                                                : workspace
                                                                        .document()
                                                                        .header()
                                                                        .title())
                                        + " – Tolchain")));
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                board.cancel();
                workspace.say("");
                workspace.bus().post(Event.Request.FOCUS_DRAWING);
            }
        });
        // A text field would take these keys for its own undo, even with nothing typed in it.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean idle = scene.getFocusOwner() instanceof TextField text
                    && (text instanceof Field field
                            ? !field.isDirty()
                            : text.getText().isEmpty());
            if (idle && event.isShortcutDown() && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
                if (event.getCode() == KeyCode.Y || event.isShiftDown()) {
                    workspace.redo();
                } else {
                    workspace.undo();
                }
                event.consume();
            }
        });
        stage.focusedProperty().addListener((property, was, is) -> {
            if (is) {
                workspace.library().refresh();
            }
        });
        workspace.bus().on(Event.Loaded.class, event -> {
            if (workspace.document().count(RotorSpec.class) > 0
                    && workspace.document().count(StackSpec.class) == 0) {
                Platform.runLater(() -> new RotorWindow(workspace).show(stage, files::askForPdf));
            }
        });
        Timeline looking = new Timeline(new KeyFrame(javafx.util.Duration.seconds(1), event -> watch.look()));
        looking.setCycleCount(Animation.INDEFINITE);
        stage.setOnShown(event -> looking.play());
        stage.setOnHidden(event -> looking.stop());
        stage.setOnCloseRequest(event -> {
            if (files.mayLeave()) {
                remember(scene);
            } else {
                event.consume();
            }
        });
    }

    private void remember(Scene scene) {
        splits.forEach((name, pane) -> IntStream.range(0, pane.getDividers().size())
                .forEach(i -> preferences.put(name + i, pane.getDividerPositions()[i])));
        preferences.put("width", scene.getWidth());
        preferences.put("height", scene.getHeight());
        preferences.put("dark", Theme.isDark() ? 1 : 0);
        preferences.save();
    }
}
