package org.tolchain.ui.stack;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.tolchain.size.Decimals;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Result;
import org.tolchain.stack.Stack;
import org.tolchain.stack.model.BjorkeTable;
import org.tolchain.ui.controls.Controls;

/** The sum's working by Bjørke's method, over his table with the cells in use marked. */
final class WorkingView extends VBox {
    private final Label figures = Controls.named("working", Controls.paragraph(""));
    private final GridPane grid = new GridPane();
    private final Map<List<Integer>, Label> cells = new HashMap<>();
    private final ScrollPane pane = Controls.growing(new ScrollPane(grid));
    private double confidence;

    WorkingView() {
        super(4);
        grid.setStyle("-fx-font-size: 11px");
        pane.setMinHeight(40);
        getChildren().addAll(figures, pane);
    }

    void show(Result result) {
        Stack stack = result.stack();
        String model = result.lead().equals("bjorke-published") ? result.lead() : "bjorke";
        Estimate estimate = result.estimates().get(model);
        BjorkeTable table = new BjorkeTable(stack.settings().confidence());
        figures.setText("Middle %s, range %s, mean %s, σ %s\n%s"
                .formatted(
                        Decimals.significant(stack.range().middle(), 8),
                        Decimals.significant(stack.range().width(), 5),
                        Decimals.significant(stack.mean(), 8),
                        Decimals.significant(stack.sigma(), 4),
                        estimate == null
                                ? model + " does not apply: "
                                        + result.objections().get(model)
                                : result.working(model)));
        if (confidence != table.confidence()) {
            lay(table);
        }
        cells.values().forEach(cell -> cell.getStyleClass().remove("in-use"));
        List<BjorkeTable.Cell> used = estimate == null
                        || estimate.warnings().stream()
                                .anyMatch(warning -> warning.code().equals("off-table"))
                ? List.of()
                : table.around(
                        estimate.figures().getOrDefault("rw", 0.0),
                        estimate.figures().getOrDefault("fw", 0.0));
        used.stream()
                .limit(model.equals("bjorke") ? 4 : 1)
                .forEach(cell -> requireNonNull(cells.get(List.of(cell.rw(), cell.tenths())))
                        .getStyleClass()
                        .add("in-use"));
        used.stream().findFirst().ifPresent(cell -> {
            pane.setVvalue(BjorkeTable.ROWS.indexOf(cell.rw()) / (BjorkeTable.ROWS.size() - 2.0));
            pane.setHvalue(0.5 + cell.tenths() / 6.0);
        });
    }

    /** Each cell names its own row and column, so that it can be read wherever the table is scrolled to. */
    private void lay(BjorkeTable table) {
        confidence = table.confidence();
        grid.getChildren().clear();
        for (int rw : BjorkeTable.ROWS) {
            for (int tenths = -BjorkeTable.LAST_COLUMN; tenths <= BjorkeTable.LAST_COLUMN; tenths++) {
                BjorkeTable.Entry entry = table.computed(rw, tenths / 10.0);
                Label cell = Controls.whole(new Label(
                        "TW " + Decimals.fixed(entry.tw(), 2) + "  MW " + Decimals.fixed(entry.mw(), 2),
                        Controls.label("RW " + rw + ", FW " + Decimals.plain(tenths / 10.0), "muted")));
                cell.setContentDisplay(ContentDisplay.TOP);
                cell.setGraphicTextGap(0);
                cell.setMaxWidth(Double.MAX_VALUE);
                cell.setStyle("-fx-padding: 1 6; -fx-border-color: -color-border-muted; -fx-border-width: 0 1 1 0");
                cells.put(List.of(rw, tenths), cell);
                grid.add(cell, tenths + BjorkeTable.LAST_COLUMN, BjorkeTable.ROWS.indexOf(rw));
            }
        }
    }
}
