package org.tolchain.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tolchain.drawing.Document;
import org.tolchain.io.json.DocumentJson;
import org.tolchain.io.text.Disk;
import org.tolchain.notice.BadInput;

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
            "stacked-blocks",
            "slider-crank",
            "simulated-measurements",
            "allocation",
            "three-part-rotor",
            "measured-rotor");

    private Samples() {}

    public static Document open(String name) {
        return DocumentJson.read(new String(bytes(name + DocumentFiles.EXTENSION), UTF_8));
    }

    /** Writes the gearbox's drawings into a folder, except those that are there already, and returns the assembly's. */
    public static Path unpackGearbox(Path samples) {
        Stream.of("housing", "shaft", "bearing", "gear", "spacer", "cover")
                .forEach(name -> unpack(samples, "gearbox/" + name + ".dxf"));
        return unpack(samples, "gearbox/gearbox.dxf");
    }

    /** Writes the idler's model into a folder, unless it is there already. */
    public static Path unpackIdler(Path samples) {
        return unpack(samples, "idler.step");
    }

    private static Path unpack(Path samples, String name) {
        Path file = samples.resolve(name);
        try {
            Files.createDirectories(file.resolveSibling(""));
        } catch (IOException e) {
            throw new BadInput("its folder cannot be made").in(file.toString());
        }
        if (!Files.exists(file)) {
            Disk.write(file, bytes(name));
        }
        return file;
    }

    private static byte[] bytes(String name) {
        try (InputStream stream =
                requireNonNull(Samples.class.getResourceAsStream("/org/tolchain/samples/" + name), name)) {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
