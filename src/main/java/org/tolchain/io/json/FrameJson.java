package org.tolchain.io.json;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.notice.BadInput;

/** Frames and datums in a document. */
public final class FrameJson {
    private FrameJson() {}

    /** A datum's {@code id} is its letter. Where parts share a letter, {@code key} tells the datums apart. */
    static Document addDatums(Document known, Json root) {
        Document document = known;
        Set<List<String>> letters = new HashSet<>();
        for (Json json : root.list("datums", each -> each)) {
            Document before = document;
            document = document.with(json.<Datum>as(value -> {
                String letter = DocumentJson.id(json.only("id", "key", "feature", "on", "at"));
                Datum datum = Datum.in(before, letter, attachment(json, known));
                BadInput.unless(
                        letters.add(List.of(
                                known.placing(known.partOf(datum.attachment())).like(), letter)),
                        "the id " + BadInput.quote(letter) + " is used twice in one part");
                String key = json.text("key", datum.id());
                return before.find(Datum.class, key).isEmpty() ? new Datum(key, letter, datum.attachment()) : datum;
            }));
        }
        return document;
    }

    static JsonText write(Datum datum) {
        return attached(
                new JsonText().put("id", datum.letter()).put("key", datum.id(), datum.letter()), datum.attachment());
    }

    static Frame frame(Json json, Document known) {
        json.only(
                "id",
                "characteristic",
                "tolerance",
                "diameter",
                "modifier",
                "outward",
                "datums",
                "feature",
                "on",
                "at",
                "lever",
                "refines",
                "separate",
                "projected");
        return new Frame(
                DocumentJson.id(json),
                json.get("characteristic").choice(Characteristic.class),
                json.get("tolerance").number(),
                json.flag("diameter", false),
                json.choice("modifier", Frame.Modifier.RFS),
                json.optional("outward", Json::number),
                json.list("datums", datum -> Frame.Reference.parse(datum.text())),
                attachment(json, known),
                json.optional("lever", Json::number),
                new Frame.Gauging(
                        json.optional("refines", Json::text),
                        json.flag("separate", false),
                        json.optional("projected", Json::number)));
    }

    public static JsonText write(Frame frame) {
        return attached(
                        new JsonText()
                                .put("id", frame.id())
                                .put("characteristic", frame.characteristic())
                                .put("tolerance", frame.tolerance())
                                .put("diameter", frame.diameter(), false)
                                .put("modifier", frame.modifier().name(), "RFS")
                                .put("outward", frame.outward())
                                .put("datums", frame.datums(), List.of()),
                        frame.attachment())
                .put("lever", frame.lever())
                .put("refines", frame.gauging().refines())
                .put("separate", frame.gauging().separate(), false)
                .put("projected", frame.gauging().projected());
    }

    private static Attachment attachment(Json json, Document known) {
        return new Attachment(
                json.optional("feature", id -> DocumentJson.reference(id, known, Dimension.class)),
                json.optional("on", on -> DocumentJson.spot(on, known)),
                json.optional("at", Json::point));
    }

    private static JsonText attached(JsonText json, Attachment attachment) {
        return json.put("feature", attachment.feature())
                .put("on", attachment.on() == null ? null : DocumentJson.json(attachment.on()))
                .put("at", attachment.at());
    }
}
