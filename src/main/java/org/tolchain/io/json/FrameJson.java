package org.tolchain.io.json;

import java.util.List;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;

/** Frames and datums in a document. */
public final class FrameJson {
    private FrameJson() {}

    static Datum datum(Json json, Document known) {
        return new Datum(DocumentJson.id(json.only("id", "feature", "on", "at")), seat(json, known));
    }

    static JsonText write(Datum datum) {
        return seated(new JsonText().put("id", datum.id()), datum.attachment());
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
                "lever");
        return new Frame(
                DocumentJson.id(json),
                json.get("characteristic").choice(Characteristic.class),
                json.get("tolerance").number(),
                json.flag("diameter", false),
                json.choice("modifier", Frame.Modifier.RFS),
                json.optional("outward", Json::number),
                json.list("datums", datum -> Frame.Reference.parse(datum.text())),
                seat(json, known),
                json.optional("lever", Json::number));
    }

    public static JsonText write(Frame frame) {
        return seated(
                        new JsonText()
                                .put("id", frame.id())
                                .put("characteristic", frame.characteristic())
                                .put("tolerance", frame.tolerance())
                                .put("diameter", frame.diameter(), false)
                                .put("modifier", frame.modifier().name(), "RFS")
                                .put("outward", frame.outward())
                                .put("datums", frame.datums(), List.of()),
                        frame.attachment())
                .put("lever", frame.lever());
    }

    private static Attachment seat(Json json, Document known) {
        return new Attachment(
                json.optional("feature", id -> DocumentJson.reference(id, known, Dimension.class)),
                json.optional("on", on -> DocumentJson.spot(on, known)),
                json.optional("at", Json::point));
    }

    private static JsonText seated(JsonText json, Attachment seat) {
        return json.put("feature", seat.feature())
                .put("on", seat.on() == null ? null : DocumentJson.json(seat.on()))
                .put("at", seat.at());
    }
}
