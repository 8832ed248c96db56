package org.tolchain.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.tolchain.drawing.Document;
import org.tolchain.io.json.DocumentJson;

/** The sample assemblies that the jar carries. */
public final class Samples {
    public static final List<String> NAMES = List.of(
            "grinder-head",
            "bearing-shaft",
            "motor",
            "bolted-bracket",
            "bearing-cover",
            "five-parts",
            "clutch",
            "simulated-measurements",
            "allocation",
            "three-part-rotor",
            "measured-rotor");

    private Samples() {}

    public static Document open(String name) {
        try (InputStream stream = requireNonNull(
                Samples.class.getResourceAsStream("/org/tolchain/samples/" + name + DocumentFiles.EXTENSION), name)) {
            return DocumentJson.read(new String(stream.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
