package org.tolchain.workspace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.tolchain.io.text.Disk;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;

/** What the window remembers between runs. Losing it costs nothing, so it never stops the program. */
public final class Preferences {
    private final Path file;
    private final Properties values = new Properties();

    public Preferences(Path folder) {
        file = folder.resolve("window.properties");
        try (InputStream stream = Files.newInputStream(file)) {
            values.load(stream);
        } catch (IOException | IllegalArgumentException e) {
            values.clear();
        }
    }

    public double number(String key, double otherwise) {
        String value = values.getProperty(key, "");
        return value.matches("\\d{1,6}(\\.\\d+)?") ? Double.parseDouble(value) : otherwise;
    }

    public void put(String key, double value) {
        values.setProperty(key, Decimals.upTo(value, 4));
    }

    /** Returns false if the folder cannot be written. */
    public boolean save() {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            values.store(bytes, null);
            Files.createDirectories(file.toAbsolutePath().getParent());
            Disk.write(file, bytes.toByteArray());
            return true;
        } catch (IOException | BadInput e) {
            return false;
        }
    }
}
