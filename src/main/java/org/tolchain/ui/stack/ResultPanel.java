package org.tolchain.ui.stack;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.tolchain.chain.Analysis;
import org.tolchain.notice.BadInput;
import org.tolchain.render.DistributionChart;
import org.tolchain.size.Decimals;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Models;
import org.tolchain.stack.Result;
import org.tolchain.stack.Settings;
import org.tolchain.stack.Stack;
import org.tolchain.ui.controls.ChartPane;
import org.tolchain.ui.controls.Controls;
import org.tolchain.ui.controls.Theme;
import org.tolchain.workspace.Event;
import org.tolchain.workspace.Workspace;

/** The verdict, the distribution against the limits, and the models side by side. */
public final class ResultPanel extends VBox {
    private final Workspace workspace;
    private final Label verdict = Controls.named("verdict", Controls.paragraph("", "verdict"));
    private final Label figures = Controls.named("figures", Controls.growing(Controls.paragraph("", "muted")));
    private final ToggleButton tails = Controls.named("tails", new ToggleButton());
    private final ToggleButton showsWorking = Controls.named("show-working", new ToggleButton());
    private final ChartPane chartPane = Controls.growing(new ChartPane());
    private final ModelBars models;
    private final WorkingView working = Controls.growing(new WorkingView());
    private final HBox comparison;
    private final HBox details;

    public ResultPanel(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("panel");
        setMinWidth(380);
        models = new ModelBars(workspace);
        ScrollPane modelPane = Controls.scrolling(models);
        modelPane.setPrefWidth(315);
        modelPane.setMinWidth(270);

        Tooltip.install(chartPane, Controls.tip("The true distribution. Dashed: the bell curve that RSS assumes."));
        comparison = Controls.growing(new HBox(4, chartPane, modelPane));
        comparison.setMinHeight(40);
        details = Controls.row(
                figures,
                Controls.icon(tails, new FontIcon("mdi2m-math-log"), "The tails, on a log scale", this::refresh),
                Controls.icon(
                        showsWorking, new FontIcon("mdi2t-table"), "The working, and Bjørke's table", this::refresh));
        VBox.setVgrow(figures, Priority.NEVER);
        getChildren().addAll(verdict, details, comparison, working);
        Stream.of(Event.ResultsChanged.class, Event.ThemeChanged.class)
                .forEach(type -> workspace.bus().on(type, event -> refresh()));
    }

    private void refresh() {
        Analysis analysis = workspace.analysis().orElse(null);
        Result result = analysis == null ? null : analysis.result();
        Controls.show(details, result != null);
        Controls.show(comparison, result != null && !showsWorking.isSelected());
        Controls.show(working, result != null && showsWorking.isSelected());
        if (analysis == null || result == null) {
            verdict.setText(
                    analysis != null
                            ? analysis.verdict(workspace.document())
                            : workspace.stack().isEmpty() ? "Pick two faces, and the result shows here." : "Working…");
            Controls.tone(verdict, analysis == null ? "" : "caution");
            return;
        }
        verdict.setText(result.verdict(analysis.spec().unit(workspace.document())));
        Controls.tone(verdict, !result.stack().requirement().isSet() ? "" : result.passes() ? "good" : "fault");
        figures.setText(figures(result) + blame(analysis));
        if (showsWorking.isSelected()) {
            working.show(result);
        } else {
            chartPane.show(DistributionChart.of(result, tails.isSelected(), Theme.isDark())
                    .orElse(null));
            models.show(result);
        }
    }

    private static String figures(Result result) {
        Stack stack = result.stack();
        Estimate.Outside outside = result.leading().outside();
        List<String> parts = new ArrayList<>();
        if (stack.requirement().isSet()) {
            parts.add(result.passes() ? "Passes" : "Fails");
        }
        parts.add(result.lead()
                + (result.lead().equals(Models.WORST_CASE)
                        ? ""
                        : " at " + Decimals.plain(stack.settings().confidence()) + " %"));
        parts.add("nominal " + Decimals.significant(stack.nominal(), 7));
        if (outside != null
                && stack.requirement().hasLower()
                && stack.requirement().hasUpper()) {
            parts.add(Decimals.ppm(outside.below()) + " ppm below, " + Decimals.ppm(outside.above()) + " above");
        }
        result.leading().cpk(stack.requirement()).ifPresent(cpk -> parts.add("Cpk " + Decimals.fixed(cpk, 2)));

        if (Models.named(result.lead()).simulates()) {
            parts.add(result.working(result.lead()));
        }
        if (stack.settings().temperature() != 20) {
            parts.add("at " + Decimals.plain(stack.settings().temperature()) + " °C");
        }
        if (stack.settings().basis() == Settings.Basis.PROCESS) {
            parts.add("on the process bands");
        }
        if (stack.formula() != null) {
            parts.add("* linearised");
        }
        return String.join(" · ", parts);
    }

    /** In a long table the link to blame may be scrolled out of sight. */
    private static String blame(Analysis analysis) {
        Map<String, Double> shares = analysis.shares();
        return analysis.chain().rows().stream()
                .filter(row -> shares.size() > 1 && shares.getOrDefault(row.id(), 0.0) > 0)
                .max(Comparator.comparing(row -> shares.getOrDefault(row.id(), 0.0)))
                .map(row -> "\nLargest share: " + BadInput.quote(row.name()) + ", "
                        + Decimals.fixed(100 * shares.getOrDefault(row.id(), 0.0), 0) + " %")
                .orElse("");
    }
}
