package org.tolchain.ui.properties;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tolchain.chain.InPlane;
import org.tolchain.chain.Picks;
import org.tolchain.chain.Routing;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.StackSpec;
import org.tolchain.size.Decimals;
import org.tolchain.stack.Models;
import org.tolchain.stack.Settings;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.Trial;
import org.tolchain.ui.controls.Choice;
import org.tolchain.ui.controls.Controls;
import org.tolchain.ui.controls.Form;
import org.tolchain.workspace.Workspace;

/** How a stack is analysed. */
final class StackForm {
    private static final String TRUEST = "the truest";

    private static final Map<Double, String> WAYS =
            Map.of(0.0, "to the right", 90.0, "up", 180.0, "to the left", 270.0, "down");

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
        measure(form, workspace);
        push(form, workspace);
        SweepFields.add(form, workspace);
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
                spec -> spec.source() instanceof StackSpec.Picked picked && picked.measure() == StackSpec.Measure.ALONG,
                form.action(
                        "Measure the other way",
                        () -> form.change("Reverse the stack", spec -> spec.repicked(StackSpec.Picked::reversed))));
        form.shownIf(
                spec -> !spec.isGap() && picks(workspace).filter(Picks::isGap).isPresent(),
                form.action(
                        "Measure it as a gap",
                        () -> form.change(
                                "Measure the gap",
                                spec -> spec.repicked(picked -> picked.as(StackSpec.Measure.GAP, null)))));
        form.shownIf(
                spec -> spec.source() instanceof StackSpec.Picked picked
                        && !picked.via().isEmpty(),
                form.action(
                        "Take the shortest route",
                        () -> form.change("Route", spec -> spec.repicked(picked -> picked.through(List.of())))));
        return form;
    }

    /** Along one line needs a direction, which a distance may have too. */
    private static void measure(Form<StackSpec> form, Workspace workspace) {
        Choice<StackSpec.Measure> choice = form.choice(
                "Measure",
                spec -> List.of(StackSpec.Measure.values()),
                measure -> measure == StackSpec.Measure.ALONG ? "along one line" : Controls.words(measure),
                spec -> spec.source() instanceof StackSpec.Picked picked ? picked.measure() : StackSpec.Measure.ALONG,
                (spec, measure) -> spec.repicked(picked -> picked.as(
                        measure,
                        switch (measure) {
                            case ALONG ->
                                picked.direction() != null
                                        ? picked.direction()
                                        : way(workspace).orElse(0.0);
                            case DISTANCE -> picked.direction();
                            default -> null;
                        })));
        choice.setId("measure");
        form.shownIf(spec -> spec.source() instanceof StackSpec.Picked, choice);
        form.shownIf(
                spec -> spec.source() instanceof StackSpec.Picked picked
                        && picked.measure() == StackSpec.Measure.DISTANCE,
                form.optional(
                        "Direction, °",
                        "straight between",
                        spec -> Optional.ofNullable(
                                spec.source() instanceof StackSpec.Picked picked ? picked.direction() : null),
                        (spec, degrees) -> spec.repicked(picked -> picked.as(picked.measure(), degrees.orElse(null)))));
    }

    /** The line along which the stack being looked at is measured, in degrees. */
    private static Optional<Double> way(Workspace workspace) {
        return picks(workspace)
                .map(picks -> picks.line().degrees())
                .or(() -> workspace
                        .analysis()
                        .flatMap(analysis -> analysis.chain().plane())
                        .flatMap(InPlane::measure)
                        .map(measure -> (Math.rint(measure.way().angle() * 1e6) / 1e6 + 360) % 180));
    }

    private static Optional<Picks> picks(Workspace workspace) {
        return workspace
                .analysis()
                .flatMap(analysis -> analysis.chain().routing())
                .map(Routing::picks);
    }

    /** A part and a way along the stack's line. A document may push several; a choice here replaces them all. */
    private static void push(Form<StackSpec> form, Workspace workspace) {
        Function<StackSpec, List<StackSpec.Push>> own =
                spec -> spec.source() instanceof StackSpec.Picked picked ? picked.pushes() : List.of();
        form.shownIf(
                spec -> spec.source() instanceof StackSpec.Picked
                        && workspace.document().count(Part.class) > 1,
                form.choice(
                        "Push",
                        spec -> Stream.concat(
                                        Stream.of(List.<StackSpec.Push>of(), own.apply(spec)),
                                        way(workspace).stream().flatMap(way -> pushes(spec, way, workspace.document())))
                                .distinct()
                                .toList(),
                        pushes -> pushes.isEmpty()
                                ? "nothing"
                                : pushes.stream()
                                        .map(push -> workspace.document().partName(push.part()) + " "
                                                + WAYS.getOrDefault(
                                                        push.direction(),
                                                        "at " + Decimals.upTo(push.direction(), 2) + "°"))
                                        .collect(joining(", ")),
                        own,
                        (spec, pushes) -> spec.repicked(picked -> picked.pushing(pushes))));
    }

    private static Stream<List<StackSpec.Push>> pushes(StackSpec spec, double way, Document document) {
        return document.parts().stream()
                .filter(part -> !(spec.source() instanceof StackSpec.Picked picked
                        && part.id().equals(picked.from().part())))
                .flatMap(part -> Stream.of(0, 180).map(turn -> List.of(new StackSpec.Push(part.id(), way + turn))));
    }
}
