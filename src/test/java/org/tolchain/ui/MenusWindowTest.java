package org.tolchain.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tolchain.Documents;
import org.tolchain.io.DocumentFiles;
import org.tolchain.workspace.Event;

/** No entry is dead: each opens a window, changes something or says why not. */
class MenusWindowTest extends WindowRig {
    /** These need a history or end the window, and are clicked where that is tested. */
    private static final List<String> ELSEWHERE = List.of("Undo", "Redo", "Open recent", "Quit");

    private final List<Event> answers = new CopyOnWriteArrayList<>();

    private static Stream<List<String>> paths(MenuItem item, List<String> above) {
        if (item instanceof SeparatorMenuItem || ELSEWHERE.contains(item.getText())) {
            return Stream.empty();
        }
        List<String> path = new ArrayList<>(above);
        path.add(item.getText());
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(child -> paths(child, path))
                : Stream.of(path);
    }

    @Test
    void undoAndRedoNameTheirStep() {
        load(Documents.slot());
        menu("_Stack", "Delete the stack");
        menu("_Edit", "Undo: Delete the stack");
        settle();
        assertThat(workspace.document()).isEqualTo(Documents.slot());
        menu("_Edit", "Redo: Delete the stack");
        settle();
        assertThat(workspace.document().stacks()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"_File", "_Edit", "_View", "_Draw", "_Modify", "_Annotate", "_Stack", "_Help"})
    void everyEntryAnswers(String name) {
        settle();
        MenuBar bar = (MenuBar) shown(".menu-bar");
        List<List<String>> entries = bar.getMenus().stream()
                .filter(menu -> menu.getText().equals(name))
                .flatMap(menu -> paths(menu, List.of()))
                .toList();
        assertThat(entries).isNotEmpty();
        workspace.bus().on(Event.class, event -> {
            if (!(event instanceof Event.Pointed || event instanceof Event.PointerMoved)) {
                answers.add(event);
            }
        });
        for (List<String> entry : entries) {
            load(Documents.slot());
            copy("");
            chosenFile = folder.resolve(entries.indexOf(entry) + DocumentFiles.EXTENSION);
            if (entry.contains("Open…")) {
                DocumentFiles.save(Documents.slot(), chosenFile);
            }
            answers.clear();
            menu(entry.toArray(String[]::new));
            settle();
            assertThat(answers).as("%s", entry).noneMatch(Event.Failed.class::isInstance);
            assertThat(!answers.isEmpty() || listWindows().size() > 1)
                    .as("%s answers", entry)
                    .isTrue();
            interact(() -> List.copyOf(Window.getWindows()).stream()
                    .filter(window -> !window.equals(bar.getScene().getWindow()))
                    .forEach(Window::hide));
        }
    }
}
