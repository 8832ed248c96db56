package org.tolchain.io.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Layer;
import org.tolchain.drawing.Placement;
import org.tolchain.notice.BadInput;
import org.tolchain.process.Capability;
import org.tolchain.process.Cost;
import org.tolchain.process.Machining;
import org.tolchain.size.Size;
import org.tolchain.size.Tolerance;
import org.tolchain.stats.Shape;
import org.tolchain.stats.ShapeNames;

/** Dimensions in a document. */
final class DimensionJson {
    private DimensionJson() {}

    static Dimension read(Json json, Document known) {
        json.only(
                "id",
                "name",
                "part",
                "layer",
                "value",
                "note",
                "from",
                "to",
                "direction",
                "style",
                "at",
                "vertex",
                "scale",
                "side",
                "distribution",
                "process",
                "fixed",
                "weight",
                "cost");
        BadInput.unless(!json.has("note") || !json.has("value"), "give \"value\" or \"note\", not both");
        Size size = json.has("note")
                ? Size.note(json.get("note").text())
                : json.get("value").as(value -> Size.stored(value.text(), known.unit()));
        Dimension dimension = new Dimension(
                DocumentJson.id(json),
                json.text("name", ""),
                DocumentJson.part(json, known),
                json.text("layer", Layer.DEFAULT),
                size,
                json.has("from") || json.has("to") ? placement(json) : null,
                json.optional("side", side -> side.choice(Dimension.Side.class)),
                json.optional("distribution", DimensionJson::shape),
                json.find("process")
                        .map(process -> process.as(DimensionJson::process))
                        .orElse(Machining.UNKNOWN),
                new Dimension.Allowance(
                        json.has("fixed") ? json.flag("fixed", false) : null,
                        json.number("weight", 1),
                        json.optional("cost", DimensionJson::cost)));
        known.checkLimits(size);
        return dimension;
    }

    private static Placement placement(Json json) {
        Double direction = json.find("direction")
                .filter(value -> !(value.isText() && value.text().equalsIgnoreCase("aligned")))
                .map(DocumentJson::direction)
                .orElse(null);
        return new Placement(
                json.choice("style", json.has("vertex") ? Placement.Style.ANGLE : Placement.Style.LINEAR),
                json.get("from").point(),
                json.get("to").point(),
                direction,
                json.optional("at", Json::point),
                json.optional("vertex", Json::point),
                json.number("scale", 1));
    }

    private static Shape shape(Json json) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        String type = json.get("type").text().toLowerCase(Locale.ROOT);
        if (type.equals("kernel")) {
            return new Shape.Kernel(json.only("type", "values").get("values").list(Json::number));
        }
        if (type.equals("lambda") || type.equals("lambda5")) {
            Shape lambda =
                    new Shape.Lambda(json.only("type", "lambda").get("lambda").list(Json::number));
            BadInput.unless(lambda.type().equals(type), "lambda has four numbers, and lambda5 five");
            return lambda;
        }
        ShapeNames.checkType(type);
        json.fields().stream()
                .filter(field -> !field.name().equals("type"))
                .forEach(field -> parameters.put(field.name(), field.number()));
        return ShapeNames.of(type, parameters);
    }

    private static Machining process(Json json) {
        json.only("name", "holds", "tolerance", "quality", "meanShift");
        Capability capability = json.optional("holds", holds -> {
            BadInput.unless(
                    holds.only("from", "over", "to", "finest", "coarsest").has("from") != holds.has("over"),
                    "give \"from\" or \"over\"");
            return new Capability(
                    holds.get(holds.has("from") ? "from" : "over").number(),
                    holds.get("to").number(),
                    holds.has("from"),
                    holds.get("finest").number(),
                    holds.get("coarsest").number());
        });
        return new Machining(
                json.text("name", ""),
                capability,
                json.optional("tolerance", Json::number),
                json.number("quality", 0),
                json.number("meanShift", 0));
    }

    private static Cost cost(Json json) {
        return new Cost(
                json.only("setup", "scale", "exponent").number("setup", 0),
                json.get("scale").number(),
                json.number("exponent", 1));
    }

    static JsonText write(Dimension dimension) {
        JsonText json = new JsonText()
                .put("id", dimension.id())
                .put("name", dimension.name(), "")
                .put("part", dimension.part(), "")
                .put("layer", dimension.layer(), Layer.DEFAULT)
                .put(dimension.size().tolerance() instanceof Tolerance.Note ? "note" : "value", dimension.size());
        Placement placement = dimension.placement();
        if (placement != null) {
            json.put("style", placement.style(), Placement.Style.LINEAR)
                    .put("from", placement.from())
                    .put("to", placement.to())
                    .put(
                            "direction",
                            placement.direction() == null ? "aligned" : DocumentJson.json(placement.direction()))
                    .put("at", placement.at())
                    .put("vertex", placement.vertex())
                    .put("scale", placement.scale(), 1.0);
        }
        json.put("side", dimension.side());
        Shape shape = dimension.shape();
        if (shape != null) {
            JsonText distribution = new JsonText().put("type", shape.type());
            shape.parameters().forEach(parameter -> distribution.put(parameter.name(), parameter.value()));
            json.put(
                    "distribution",
                    distribution.put(shape instanceof Shape.Kernel ? "values" : "lambda", shape.numbers(), List.of()));
        }
        Cost cost = dimension.allowance().cost();
        return json.put("process", dimension.process().equals(Machining.UNKNOWN) ? null : write(dimension.process()))
                .put("fixed", dimension.allowance().fixed())
                .put("weight", dimension.allowance().weight(), 1.0)
                .put(
                        "cost",
                        cost == null
                                ? null
                                : new JsonText()
                                        .put("setup", cost.setup())
                                        .put("scale", cost.scale())
                                        .put("exponent", cost.exponent()));
    }

    private static JsonText write(Machining process) {
        Capability holds = process.capability();
        return new JsonText()
                .put("name", process.name(), "")
                .put(
                        "holds",
                        holds == null
                                ? null
                                : new JsonText()
                                        .put(holds.includesFrom() ? "from" : "over", holds.from())
                                        .put("to", holds.to())
                                        .put("finest", holds.finest())
                                        .put("coarsest", holds.coarsest()))
                .put("tolerance", process.tolerance())
                .put("quality", process.quality(), 0.0)
                .put("meanShift", process.meanShift(), 0.0);
    }
}
