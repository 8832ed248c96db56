package org.tolchain.ui.properties;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tolchain.chain.LinkRow;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.Sweep;
import org.tolchain.size.Decimals;
import org.tolchain.size.Size;
import org.tolchain.ui.controls.Field;
import org.tolchain.ui.controls.Form;
import org.tolchain.workspace.Workspace;

/** The rows of a stack's form that set its sweep. */
final class SweepFields {
    private static final String NONE = "nothing";

    private SweepFields() {}

    static void add(Form<StackSpec> form, Workspace workspace) {
        form.choice(
                        "Sweep",
                        spec -> Stream.of(
                                        Stream.of(""),
                                        Stream.ofNullable(spec.sweep()).map(Sweep::dimension),
                                        workspace.document().dimensions().stream()
                                                .filter(size -> size.part().isEmpty()
                                                        && size.size().measure() == Size.Measure.ANGLE
                                                        && size.size().binds())
                                                .map(Dimension::id),
                                        workspace.analysis().stream()
                                                .flatMap(analysis -> analysis.chain().rows().stream())
                                                .filter(LinkRow::isSize)
                                                .map(row -> row.source().id()))
                                .flatMap(Function.identity())
                                .distinct()
                                .toList(),
                        id -> workspace
                                .document()
                                .find(Dimension.class, id)
                                .map(Dimension::label)
                                .orElse(NONE),
                        spec -> spec.sweep() == null ? "" : spec.sweep().dimension(),
                        (spec, id) -> spec.swept(workspace
                                .document()
                                .find(Dimension.class, id)
                                .map(SweepFields::usual)
                                .orElse(null)))
                .setId("sweep");
        number(
                form,
                "from",
                Sweep::from,
                (sweep, from) -> new Sweep(sweep.dimension(), from, sweep.to(), sweep.step()));
        number(form, "to", Sweep::to, (sweep, to) -> new Sweep(sweep.dimension(), sweep.from(), to, sweep.step()));
        number(
                form,
                "step",
                Sweep::step,
                (sweep, step) -> new Sweep(sweep.dimension(), sweep.from(), sweep.to(), step));
    }

    /** An angle goes 40° each way; a length, a tenth of itself. */
    private static Sweep usual(Dimension dimension) {
        double nominal = dimension.size().nominal().number();
        double step = dimension.size().measure() == Size.Measure.ANGLE
                ? 5
                : Decimals.roundStep(Math.max(1e-3, Math.abs(nominal)) / 100);
        return new Sweep(dimension.id(), Decimals.sum(nominal, -8 * step), Decimals.sum(nominal, 8 * step), step);
    }

    private static void number(
            Form<StackSpec> form, String word, ToDoubleFunction<Sweep> read, BiFunction<Sweep, Double, Sweep> write) {
        Field field = form.number(
                "    " + word,
                spec -> spec.sweep() == null ? 0 : read.applyAsDouble(spec.sweep()),
                (spec, value) -> spec.sweep() == null ? spec : spec.swept(write.apply(spec.sweep(), value)));
        field.setId("sweep-" + word);
        form.shownIf(spec -> spec.sweep() != null, field);
    }
}
