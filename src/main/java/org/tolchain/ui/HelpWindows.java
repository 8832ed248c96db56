package org.tolchain.ui;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.tolchain.notice.Release;
import org.tolchain.process.UserData;
import org.tolchain.ui.controls.Controls;
import org.tolchain.ui.tools.ToolKind;

/** The list of shortcuts, read from the menus so that it cannot go stale, and the notices. */
final class HelpWindows {
    private static final List<String> HABITS = List.of(
            "Wheel, Page Up, Page Down", "Zoom",
            "Middle button, arrow keys", "Pan",
            "Drag right, drag left", "Select inside, crossing",
            "Double click", "Edit a text in place",
            "Esc", "Cancel; to the drawing",
            "Enter, Space, right button", "End or repeat the tool",
            "Shift", "Invert ortho; add to selection",
            "10,5", "A point, or a face to pick",
            "@10,0   @10<30", "From the last point",
            "Tab, Shift+Tab", "Next and previous field");

    private HelpWindows() {}

    static void shortcuts(Window owner, List<Menu> menus) {
        List<String> keys = menus.stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .flatMap(item -> Stream.of(
                        item.getAccelerator().getDisplayText(), item.getText().replaceFirst("(…|: .*)$", "")))
                .toList();
        List<String> commands = Arrays.stream(ToolKind.values())
                .filter(kind -> !kind.command().isEmpty())
                .flatMap(kind -> Stream.of(kind.command(), kind.label()))
                .toList();
        show(
                owner,
                "Shortcuts",
                Controls.named(
                        "shortcuts",
                        new HBox(
                                30,
                                pairs("Keys", keys),
                                pairs("Type over the drawing, then Enter", commands),
                                pairs("On the drawing", HABITS))),
                1080,
                680);
    }

    private static Node pairs(String heading, List<String> texts) {
        GridPane grid = new GridPane(12, 2);
        grid.add(Controls.label(heading, "heading"), 0, 0, 2, 1);
        for (int i = 0; i < texts.size(); i += 2) {
            grid.addRow(
                    1 + i / 2,
                    Controls.whole(Controls.label(texts.get(i), "key")),
                    Controls.whole(new Label(texts.get(i + 1))));
        }
        return grid;
    }

    static void about(Window owner) {
        show(
                owner,
                "About Tolchain",
                Controls.named(
                        "about",
                        new VBox(
                                8,
                                Controls.label(Release.name(), "verdict"),
                                Controls.paragraph(
                                        "A workbench for mechanical tolerance analysis, under the MIT licence. Your processes, settings, unsaved work and the log are in "
                                                + UserData.folder() + "."),
                                Controls.paragraph(Release.notices()))),
                860,
                600);
    }

    private static void show(Window owner, String title, Node content, double width, double height) {
        Stage stage = new Stage();
        Controls.open(
                stage,
                owner,
                title,
                new VBox(8, Controls.growing(Controls.scrolling(content)), Controls.button("Close", stage::close)),
                width,
                height);
    }
}
