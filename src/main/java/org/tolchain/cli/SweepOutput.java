package org.tolchain.cli;

import java.io.PrintWriter;
import org.tolchain.chain.SweptStack;
import org.tolchain.io.json.JsonText;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.stack.Estimate;

/** What {@code analyze} prints of a sweep. */
final class SweepOutput {
    private SweepOutput() {}

    static JsonText json(SweptStack sweep) {
        return new JsonText()
                .put("dimension", sweep.dimension().id())
                .put("lower", sweep.range().map(Interval::lower).orElse(null))
                .put("upper", sweep.range().map(Interval::upper).orElse(null))
                .put("worst", sweep.worst().map(SweptStack.Position::at).orElse(null))
                .put("points", sweep.positions().stream().map(SweepOutput::json).toList());
    }

    private static JsonText json(SweptStack.Position position) {
        JsonText json = new JsonText().put("at", position.at());
        position.outcome().refusal().ifPresent(why -> json.put("refused", why));
        position.outcome().found().ifPresent(result -> {
            json.put("nominal", result.stack().nominal())
                    .put("lower", result.leading().limits().lower())
                    .put("upper", result.leading().limits().upper());
            Estimate.Outside outside = result.leading().outside();
            if (result.stack().requirement().isSet()) {
                json.put("passes", result.passes()).put("outside", outside == null ? null : outside.total());
            }
        });
        return json;
    }

    static void print(PrintWriter out, SweptStack sweep) {
        TextTable table = new TextTable(sweep.dimension().label(), "nominal", "range", "");
        for (SweptStack.Position position : sweep.positions()) {
            String at = Decimals.plain(position.at()) + sweep.dimension().size().degree();
            position.outcome()
                    .found()
                    .ifPresentOrElse(
                            result -> table.add(
                                    at,
                                    Decimals.fixed(result.stack().nominal(), result.places()),
                                    result.range(result.leading()),
                                    !result.stack().requirement().isSet() || result.passes() ? "" : "FAIL"),
                            () -> table.add(at, "", "", "no result"));
        }
        table.print(out);
        out.println();
    }
}
