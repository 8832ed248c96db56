package org.tolchain.ui.process;

import java.util.List;
import java.util.Optional;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.FrameRules;
import org.tolchain.drawing.edit.Tolerancing;
import org.tolchain.notice.BadInput;
import org.tolchain.process.Machining;
import org.tolchain.process.SizeLimits;
import org.tolchain.render.Ink;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.stats.Convolution;
import org.tolchain.ui.controls.Controls;
import org.tolchain.ui.controls.Diagram;
import org.tolchain.ui.controls.Form;
import org.tolchain.ui.properties.DimensionForm;
import org.tolchain.workspace.Workspace;

/** The eight values of the flatness model, beside a diagram of limits, flatness zone, process band and shape. */
final class FlatnessForm {
    private final Workspace workspace;
    private final String id;

    private FlatnessForm(Workspace workspace, String id) {
        this.workspace = workspace;
        this.id = id;
    }

    static Form<Dimension> of(Workspace workspace, String id) {
        return new FlatnessForm(workspace, id).form();
    }

    private Form<Dimension> form() {
        Form<Dimension> form = Form.of(workspace, Dimension.class, id);
        Diagram diagram = Controls.named("flatness-diagram", new Diagram(100, 96));
        form.heading("Flatness model");
        form.wide(diagram);
        form.onRefresh(dimension -> draw(diagram, dimension));
        form.note(this::band, "muted");
        form.text(
                "Middle, Xc",
                dimension -> limits(dimension)
                        .map(limits -> Decimals.significant(limits.middle(), 10))
                        .orElse(""),
                (dimension, text) ->
                        dimension.with(Tolerancing.withMiddle(workspace.document(), dimension, Decimals.parse(text))));
        form.text(
                "Half-width, L",
                dimension -> limits(dimension)
                        .map(limits -> Decimals.significant(limits.halfWidth(), 8))
                        .orElse(""),
                (dimension, text) -> dimension.with(
                        Tolerancing.withHalfWidth(workspace.document(), dimension, Math.abs(Decimals.parse(text)))));
        form.optional("Flatness, T", "no frame: 2L", this::flatness, (dimension, zone) -> {
            workspace.edit("Flatness", document -> Tolerancing.withFlatness(document, dimension, zone.orElse(null)));
            return dimension;
        });
        form.optional(
                "Process ±, t",
                "fills the limits",
                dimension -> Optional.ofNullable(dimension.process().tolerance()),
                (dimension, half) -> dimension.with(dimension.process().withTolerance(half.orElse(null))));
        form.number(
                "Quality, Cq",
                dimension -> dimension.process().quality(),
                (dimension, quality) -> dimension.with(dimension.process().withQuality(quality)));
        form.number(
                "Mean shift, f",
                dimension -> dimension.process().meanShift(),
                (dimension, shift) -> dimension.with(dimension.process().withMeanShift(shift)));
        DimensionForm.shape(form, workspace);
        return form;
    }

    private Optional<Interval> limits(Dimension dimension) {
        return workspace.document().limits(dimension).map(SizeLimits::limits);
    }

    private Optional<Double> flatness(Dimension dimension) {
        return FrameRules.flatness(dimension, workspace.document()).map(Frame::tolerance);
    }

    private String band(Dimension dimension) {
        try {
            return limits(dimension)
                    .map(limits ->
                            dimension.process().band(limits, flatness(dimension).orElse(null)))
                    .map(band -> "Process band: " + Decimals.significant(band.middle(), 8) + " ±"
                            + Decimals.significant(band.halfWidth(), 5))
                    .orElse("It needs a tolerance first.");
        } catch (BadInput e) {
            return "No band: " + e.getMessage() + ".";
        }
    }

    /** Each level is drawn inside the one above, and the shape on a scale of its own, since a band may be a hundredth of the limits. */
    private void draw(Diagram view, Dimension dimension) {
        Interval limits = limits(dimension).filter(found -> found.width() > 0).orElse(null);
        Controls.show(view, limits != null);
        if (limits == null) {
            return;
        }
        Machining process = dimension.process();
        Interval zone = process.zone(limits, flatness(dimension).orElse(null));
        Interval band = process.tolerance() == null ? limits : process.placeIn(zone);
        boolean fits = band.width() <= zone.width() * (1 + 1e-9) || process.tolerance() == null;
        view.draw(Interval.around(limits.middle(), 0.55 * limits.width()), diagram -> {
            diagram.bar(limits, 0, 15, Ink.FAINT, 0.3);
            diagram.text("limits", limits.middle(), 11, Ink.NOTE);
            diagram.bar(zone, 18, 6, Ink.SUBTRACTS, 0.8);
            diagram.text("flatness zone", zone.middle(), 34, Ink.SUBTRACTS);
            Interval shown = Interval.around(band.middle(), Math.max(band.halfWidth(), 0.12 * limits.width()));
            diagram.hill(
                    Convolution.of(List.of(dimension.shapeInUse().on(shown))),
                    dimension.shapeInUse().isAbsolute() ? limits : shown,
                    74,
                    34,
                    Ink.GRID);
            diagram.bar(band, 75, 6, fits ? Ink.ADDS : Ink.FAULT, 1);
            diagram.text(
                    shown.width() > band.width() * 1.001 ? "process band, shape enlarged" : "process band",
                    band.middle(),
                    92,
                    Ink.ADDS);
        });
    }
}
