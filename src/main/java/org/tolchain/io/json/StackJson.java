package org.tolchain.io.json;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Covariation;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Measurements;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.Sweep;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.stack.Correlation;
import org.tolchain.stack.Models;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Settings;
import org.tolchain.stack.formula.Formula;
import org.tolchain.stats.Joint;

/** Stacks, contacts and correlations in a document. */
final class StackJson {
    private static final String DRAKE = "drake";
    private static final String PIN = "pin";

    private StackJson() {}

    static StackSpec read(Json json, Document known) {
        json.only(
                "id",
                "name",
                "limits",
                "model",
                "confidence",
                "correction",
                "basis",
                "temperature",
                "placed",
                "sweep",
                "measure",
                "from",
                "to",
                "direction",
                "via",
                "push",
                "through",
                "links",
                "formula",
                "unit");
        Requirement requirement = json.find("limits")
                .map(value -> value.only("lower", "upper")
                        .as(limits -> new Requirement(
                                limits.number("lower", Double.NEGATIVE_INFINITY),
                                limits.number("upper", Double.POSITIVE_INFINITY))))
                .orElse(Requirement.NONE);
        Settings usual = Settings.DEFAULT;
        boolean drake = json.find("correction")
                .filter(value -> value.isText() && value.text().equalsIgnoreCase(DRAKE))
                .isPresent();
        Settings settings = new Settings(
                json.optional("model", model -> Models.named(model.text()).id()),
                json.number("confidence", usual.confidence()),
                drake ? null : json.number("correction", requireNonNull(usual.correction())),
                json.choice("basis", usual.basis()),
                json.number("temperature", usual.temperature()));
        return new StackSpec(
                DocumentJson.id(json),
                json.text("name", ""),
                requirement,
                settings,
                source(json, known),
                json.optional("placed", Json::point),
                json.optional(
                        "sweep",
                        sweep -> sweep.only("dimension", "from", "to", "step")
                                .as(given -> new Sweep(
                                        DocumentJson.reference(given.get("dimension"), known, Dimension.class),
                                        given.get("from").number(),
                                        given.get("to").number(),
                                        given.get("step").number()))));
    }

    private static StackSpec.Source source(Json json, Document known) {
        if (json.has("through")) {
            BadInput.unless(
                    Stream.of("measure", "from", "to", "via", "push", "links", "formula", "unit")
                            .noneMatch(json::has),
                    "a stack with \"through\" has a \"direction\", and no other source");
            return new StackSpec.Traced(
                    json.list("through", face -> DocumentJson.spot(face, known)),
                    json.get("direction").as(DocumentJson::direction));
        }
        boolean picked =
                Stream.of("measure", "from", "to", "direction", "via", "push").anyMatch(json::has);
        BadInput.unless(
                Stream.of(picked, json.has("links"), json.has("formula"))
                                .filter(given -> given)
                                .count()
                        == 1,
                "a stack has \"from\", \"to\" and \"direction\" or \"measure\"; or \"links\"; or \"formula\"");
        BadInput.unless(!json.has("unit") || json.has("formula"), "only a formula's result has a \"unit\" of its own");
        if (picked) {
            return new StackSpec.Picked(
                    DocumentJson.spot(json.get("from"), known),
                    DocumentJson.spot(json.get("to"), known),
                    json.find("measure")
                            .map(word -> word.as(given -> StackSpec.Measure.named(given.text())))
                            .orElse(StackSpec.Measure.ALONG),
                    json.optional("direction", DocumentJson::direction),
                    json.list("via", id -> DocumentJson.reference(id, known, Dimension.class)),
                    json.list(
                            "push",
                            push -> new StackSpec.Push(
                                    DocumentJson.reference(
                                            push.only("part", "direction").get("part"), known, Part.class),
                                    DocumentJson.direction(push.get("direction")))));
        }
        if (json.has("links")) {
            return new StackSpec.Listed(json.list("links", link -> entry(link, known)));
        }
        try {
            return new StackSpec.Computed(Formula.parse(json.get("formula").text()), json.text("unit", ""));
        } catch (BadInput e) {
            throw json.fault(e.getMessage());
        }
    }

    private static StackSpec.Entry entry(Json json, Document known) {
        double sensitivity = json.number("sensitivity", 1);
        if (json.has("float")) {
            Json play = json.only("id", "float", "sensitivity").get("float").only("hole", "pin");
            String hole = DocumentJson.reference(play.get("hole"), known, Dimension.class);
            String pin = DocumentJson.reference(play.get("pin"), known, Dimension.class);
            return new StackSpec.PinFloat(json.text("id", "float:" + hole + ":" + pin), hole, pin, sensitivity);
        }
        if (json.has("frame")) {
            return new StackSpec.OfFrame(
                    DocumentJson.reference(json.only("frame", "sensitivity").get("frame"), known, Frame.class),
                    sensitivity);
        }
        double count = json.only("dimension", "sensitivity", "count").number("count", 1);
        return new StackSpec.OfDimension(
                DocumentJson.reference(json.get("dimension"), known, Dimension.class),
                sensitivity,
                count % 1 == 0 ? (int) count : 0);
    }

    static JsonText write(StackSpec spec) {
        Settings settings = spec.settings();
        Settings usual = Settings.DEFAULT;
        JsonText json = new JsonText()
                .put("id", spec.id())
                .put("name", spec.name(), "")
                .put(
                        "limits",
                        spec.requirement().isSet()
                                ? new JsonText()
                                        .put("lower", spec.requirement().lower())
                                        .put("upper", spec.requirement().upper())
                                : null)
                .put("model", settings.model())
                .put("confidence", settings.confidence(), usual.confidence())
                .put(
                        "correction",
                        settings.correction() == null ? DRAKE : settings.correction(),
                        requireNonNull(usual.correction()))
                .put("basis", settings.basis(), usual.basis())
                .put("temperature", settings.temperature(), usual.temperature());
        if (spec.source() instanceof StackSpec.Picked picked) {
            json.put("measure", picked.measure(), StackSpec.Measure.ALONG)
                    .put("from", DocumentJson.json(picked.from()))
                    .put("to", DocumentJson.json(picked.to()))
                    .put("direction", picked.direction() == null ? null : DocumentJson.json(picked.direction()))
                    .put("via", picked.via(), List.of())
                    .put(
                            "push",
                            picked.pushes().stream()
                                    .map(push -> new JsonText()
                                            .put("part", push.part())
                                            .put("direction", push.direction()))
                                    .toList(),
                            List.of());
        } else if (spec.source() instanceof StackSpec.Traced traced) {
            json.put("through", traced.faces().stream().map(DocumentJson::json).toList())
                    .put("direction", DocumentJson.json(traced.direction()));
        } else if (spec.source() instanceof StackSpec.Listed listed) {
            json.put("links", listed.entries().stream().map(StackJson::write).toList());
        } else if (spec.source() instanceof StackSpec.Computed computed) {
            json.put("formula", computed.formula()).put("unit", computed.unit(), "");
        }
        Sweep sweep = spec.sweep();
        return json.put(
                        "sweep",
                        sweep == null
                                ? null
                                : new JsonText()
                                        .put("dimension", sweep.dimension())
                                        .put("from", sweep.from())
                                        .put("to", sweep.to())
                                        .put("step", sweep.step()))
                .put("placed", spec.placed());
    }

    private static JsonText write(StackSpec.Entry entry) {
        if (entry instanceof StackSpec.OfDimension size) {
            return new JsonText()
                    .put("dimension", entry.id())
                    .put("sensitivity", entry.sensitivity())
                    .put("count", size.count(), 1);
        }
        JsonText json = entry instanceof StackSpec.PinFloat play
                ? new JsonText()
                        .put("id", play.id())
                        .put("float", new JsonText().put("hole", play.hole()).put("pin", play.pin()))
                : new JsonText().put("frame", entry.id());
        return json.put("sensitivity", entry.sensitivity(), 1.0);
    }

    static Contact contact(Json json, Document known) {
        List<String> parts = json.only("parts", "at", "to", "touching", "kind")
                .get("parts")
                .pair(id -> DocumentJson.reference(id, known, Part.class));
        Point at = json.get("at").point();
        return new Contact(
                new PartPoint(parts.get(0), at),
                new PartPoint(parts.get(1), json.find("to").map(Json::point).orElse(at)),
                json.flag("touching", true),
                json.find("kind").map(StackJson::isPin).orElse(false));
    }

    private static boolean isPin(Json kind) {
        if (!kind.text().equalsIgnoreCase(PIN)) {
            throw kind.fault(BadInput.quote(kind.text()) + " is no kind of contact; the one kind is pin");
        }
        return true;
    }

    static JsonText write(Contact contact) {
        return new JsonText()
                .put("parts", List.of(contact.first().part(), contact.second().part()))
                .put("at", contact.first().at())
                .put("to", contact.second().at(), contact.first().at())
                .put("touching", contact.touching())
                .put("kind", contact.pin() ? PIN : null);
    }

    static Covariation correlation(Json json, Document known) {
        List<String> ids = json.only("dimensions", "rho")
                .get("dimensions")
                .pair(id -> DocumentJson.reference(id, known, Dimension.class));
        return new Covariation(
                new Correlation(ids.get(0), ids.get(1), json.get("rho").number()));
    }

    static JsonText write(Correlation correlation) {
        return new JsonText()
                .put("dimensions", List.of(correlation.first(), correlation.second()))
                .put("rho", correlation.rho());
    }

    static Measurements measurements(Json json, Document known) {
        return new Measurements(
                json.only("dimensions", "rows")
                        .get("dimensions")
                        .list(id -> DocumentJson.reference(id, known, Dimension.class)),
                new Joint(json.get("rows").list(row -> row.list(Json::number))));
    }

    static JsonText write(Measurements measured) {
        return new JsonText()
                .put("dimensions", measured.dimensions())
                .put("rows", measured.joint().rows());
    }
}
