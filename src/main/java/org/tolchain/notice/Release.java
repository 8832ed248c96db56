package org.tolchain.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** What this release says of itself. */
public final class Release {
    private Release() {}

    public static String name() {
        return "Tolchain "
                + Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    /** Whose work the jar holds, and on what terms. */
    public static String notices() {
        return text("/META-INF/THIRD-PARTY.txt");
    }

    /** The JSON Schema of a document. */
    public static String schema() {
        return text("/org/tolchain/tolchain.schema.json");
    }

    private static String text(String resource) {
        try (InputStream stream = requireNonNull(Release.class.getResourceAsStream(resource), resource)) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
