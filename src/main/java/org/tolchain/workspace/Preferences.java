package org.tolchain.workspace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.tolchain.io.text.Disk;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;

/** What the window remembers between runs. Losing it costs nothing, so it never stops the program. */
public final class Preferences {
    private static final int MOST_RECENT = 10;

    private final Path file;
    private final Properties values;

    public Preferences(Path folder) {
        file = folder.resolve("window.properties");
        values = read(file);
    }

    /** Empty if the file is missing or damaged. */
    static Properties read(Path file) {
        Properties read = new Properties();
        try (InputStream stream = Files.newInputStream(file)) {
            read.load(stream);
        } catch (IOException | IllegalArgumentException e) {
            read.clear();
        }
        return read;
    }

    public double number(String key, double otherwise) {
        String value = values.getProperty(key, "");
        return value.matches("\\d{1,6}(\\.\\d+)?") ? Double.parseDouble(value) : otherwise;
    }

    public void put(String key, double value) {
        values.setProperty(key, Decimals.upTo(value, 4));
    }

    /** The latest first, as any window last stored them. They stay text, since a name may be no path on this system. */
    public List<String> recentFiles() {
        return read(file)
                .getProperty("recent", values.getProperty("recent", ""))
                .lines()
                .toList();
    }

    public void noteRecent(Path opened) {
        store(Stream.concat(Stream.of(opened.toAbsolutePath().normalize().toString()), recentFiles().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }

    public void save() {
        store(recentFiles());
    }

    private void store(List<String> recent) {
        values.setProperty("recent", String.join("\n", recent));
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            values.store(bytes, null);
            Files.createDirectories(file.toAbsolutePath().getParent());
            Disk.write(file, bytes.toByteArray());
        } catch (IOException | BadInput e) {
            // The values still hold for this run.
        }
    }
}
