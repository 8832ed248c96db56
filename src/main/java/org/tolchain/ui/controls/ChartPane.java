package org.tolchain.ui.controls;

import javafx.scene.layout.Pane;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jspecify.annotations.Nullable;
import org.tolchain.render.DistributionChart;
import org.tolchain.render.Ink;

/** A chart that fills the room it is given. */
public final class ChartPane extends Pane {
    private final ChartCanvas canvas = new ChartCanvas(null);

    public ChartPane() {
        setPrefSize(100, 100);
        setMinSize(80, 40);
        getChildren().add(canvas);
        // The chart sets its font only once, and the canvas forgets it after the first drawing.
        canvas.getGraphicsContext2D().setFont(javafx.scene.text.Font.font(DistributionChart.TEXT_SIZE));
        canvas.setManaged(false);
        canvas.setMouseTransparent(true);
        canvas.widthProperty().bind(widthProperty());
        canvas.heightProperty().bind(heightProperty());
    }

    public void show(@Nullable JFreeChart chart) {
        // It skips setting a colour that it set last, though the canvas has forgotten that one too.
        canvas.getGraphicsContext2D()
                .setFill(javafx.scene.paint.Color.web("#%06x".formatted(Ink.PAPER.on(Theme.isDark()))));
        canvas.setChart(chart);
    }
}
