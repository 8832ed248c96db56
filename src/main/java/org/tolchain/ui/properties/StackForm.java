package org.tolchain.ui.properties;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tolchain.drawing.StackSpec;
import org.tolchain.stack.Models;
import org.tolchain.stack.Settings;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.Trial;
import org.tolchain.ui.controls.Form;
import org.tolchain.workspace.Workspace;

/** How a stack is analysed. */
final class StackForm {
    private static final String TRUEST = "the truest";

    private StackForm() {}

    static Form<StackSpec> of(Workspace workspace, String id) {
        Form<StackSpec> form = Form.of(workspace, StackSpec.class, id);
        form.heading("Stack");
        form.choice(
                "Leading model",
                spec -> Stream.concat(Stream.of(TRUEST), Models.all().stream().map(StackModel::id))
                        .toList(),
                model -> model,
                spec -> Objects.requireNonNullElse(spec.settings().model(), TRUEST),
                (spec, model) -> spec.with(spec.settings().withModel(model.equals(TRUEST) ? null : model)));
        form.number(
                "Confidence, %",
                spec -> spec.settings().confidence(),
                (spec, confidence) -> spec.with(spec.settings().withConfidence(confidence)));
        form.number(
                "Parts at, °C",
                spec -> spec.settings().temperature(),
                (spec, degrees) -> spec.with(spec.settings().withTemperature(degrees)));
        form.optional(
                "RSS correction",
                "Drake's formula",
                spec -> Optional.ofNullable(spec.settings().correction()),
                (spec, factor) -> spec.with(spec.settings().withCorrection(factor.orElse(null))));
        form.choice(
                "Basis",
                Settings.Basis.class,
                spec -> spec.settings().basis(),
                (spec, basis) -> spec.with(spec.settings().withBasis(basis)));
        form.shownIf(
                spec -> spec.source() instanceof StackSpec.Computed,
                form.text(
                        "Result's unit",
                        spec -> spec.unit(workspace.document()),
                        (spec, unit) -> spec.source() instanceof StackSpec.Computed computed
                                ? spec.with(new StackSpec.Computed(computed.formula(), unit))
                                : spec));
        // These two belong to the run, not to the document.
        form.number("Builds simulated", spec -> (double) workspace.trial().samples(), (spec, samples) -> {
            workspace.simulate(Trial.of(samples.longValue(), workspace.trial().seed()));
            return spec;
        });
        form.number("Seed", spec -> (double) workspace.trial().seed(), (spec, seed) -> {
            workspace.simulate(Trial.of(workspace.trial().samples(), seed.longValue()));
            return spec;
        });
        form.shownIf(
                spec -> spec.source() instanceof StackSpec.Picked,
                form.action(
                        "Measure the other way",
                        () -> form.change(
                                "Reverse the stack",
                                spec -> spec.source() instanceof StackSpec.Picked picked
                                        ? spec.with(new StackSpec.Picked(
                                                picked.to(), picked.from(), picked.direction(), picked.via()))
                                        : spec)));
        form.shownIf(
                spec -> spec.source() instanceof StackSpec.Picked picked
                        && !picked.via().isEmpty(),
                form.action(
                        "Take the shortest route",
                        () -> form.change(
                                "Route",
                                spec -> spec.source() instanceof StackSpec.Picked picked
                                        ? spec.with(picked.through(List.of()))
                                        : spec)));
        return form;
    }
}
