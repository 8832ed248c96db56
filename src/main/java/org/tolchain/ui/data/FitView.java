package org.tolchain.ui.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.FrameRules;
import org.tolchain.drawing.Measurements;
import org.tolchain.drawing.edit.Measuring;
import org.tolchain.notice.BadInput;
import org.tolchain.render.FitCharts;
import org.tolchain.stats.fit.Fits;
import org.tolchain.stats.fit.Fitted;
import org.tolchain.ui.controls.ChartPane;
import org.tolchain.ui.controls.Choice;
import org.tolchain.ui.controls.Controls;
import org.tolchain.ui.controls.Theme;
import org.tolchain.workspace.Workspace;

/** The fits of one size, ranked and plotted, or the scatter of several; and the buttons that put them in the document. */
final class FitView extends VBox {
    private final Workspace workspace;
    private final Runnable done;
    private final Consumer<String> complain;
    private final ChartPane first = Controls.growing(new ChartPane());
    private final ChartPane second = Controls.growing(new ChartPane());

    FitView(Workspace workspace, Runnable done, Consumer<String> complain) {
        super(8);
        this.workspace = workspace;
        this.done = done;
        this.complain = complain;
    }

    void clear() {
        getChildren().clear();
    }

    void show(Fits fits, Optional<Dimension> target) {
        GridPane ranking = new GridPane(16, 3);
        ranking.addRow(
                0,
                Fits.HEADINGS.stream()
                        .map(heading -> Controls.label(heading, "heading"))
                        .toArray(Node[]::new));
        ToggleGroup shown = new ToggleGroup();
        for (Fitted fit : fits.ranked()) {
            int line = ranking.getRowCount();
            RadioButton choose = new RadioButton(fit.shape().type());
            choose.setToggleGroup(shown);
            choose.setOnAction(event -> plot(fits, fit));
            ranking.addRow(
                    line,
                    Stream.concat(
                                    Stream.of(choose),
                                    fits.row(fit).stream().skip(1).map(Label::new))
                            .toArray(Node[]::new));
            target.ifPresent(size -> ranking.addRow(
                    line,
                    Controls.named(
                            "use-" + fit.shape().type(),
                            apply(
                                    "Use for " + size.label(),
                                    document -> Measuring.withShape(document, size.id(), fit.shape())))));
        }
        shown.getToggles().get(0).setSelected(true);
        plot(fits, fits.ranked().get(0));
        getChildren()
                .setAll(
                        Controls.named("fit-summary", Controls.paragraph(fits.summary(), "heading")),
                        Controls.growing(new HBox(first, second)),
                        ranking);
        target.filter(size -> FrameRules.flatness(size, workspace.document()).isPresent())
                .ifPresent(size -> getChildren()
                        .add(apply(
                                "Estimate t and Cq of the flatness model",
                                document -> Measuring.withFlatnessModel(
                                        document, size.id(), fits.sample().moments()))));
    }

    private void plot(Fits fits, Fitted fit) {
        first.show(FitCharts.histogram(fits, fit, Theme.isDark()));
        second.show(FitCharts.probability(fits, fit, Theme.isDark()));
    }

    void show(Measurements measured) {
        List<String> names = measured.dimensions().stream()
                .map(id -> workspace
                        .document()
                        .find(Dimension.class, id)
                        .map(Dimension::label)
                        .orElse(id))
                .toList();
        List<List<Integer>> pairs = IntStream.range(0, names.size())
                .boxed()
                .flatMap(up -> IntStream.range(0, up).mapToObj(across -> List.of(across, up)))
                .toList();
        Consumer<List<Integer>> plot = pair ->
                first.show(FitCharts.scatter(measured.joint(), pair.get(0), pair.get(1), names, Theme.isDark()));
        Choice<List<Integer>> choice =
                new Choice<>(pair -> names.get(pair.get(1)) + " against " + names.get(pair.get(0)), plot);
        choice.show(pairs, pairs.get(0));
        plot.accept(pairs.get(0));
        getChildren()
                .setAll(
                        Controls.paragraph(
                                names.size() + " sizes measured together on "
                                        + measured.joint().rows().size() + " parts",
                                "heading"),
                        choice,
                        first,
                        Controls.named(
                                "use-together",
                                apply("Use them together", document -> Measuring.together(document, measured))));
    }

    private Button apply(String text, UnaryOperator<Document> edit) {
        return Controls.button(text, () -> {
            try {
                workspace.edit("Measured data", edit);
                done.run();
            } catch (BadInput e) {
                complain.accept(e.getMessage());
            }
        });
    }
}
