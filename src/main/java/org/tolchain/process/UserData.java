package org.tolchain.process;

import dev.dirs.BaseDirectories;
import java.nio.file.Path;

/** The folder for the database and the settings. */
public final class UserData {
    private UserData() {}

    public static Path folder() {
        String given = System.getenv("TOLCHAIN_HOME");
        return given == null || given.isBlank() ? Path.of(BaseDirectories.get().dataDir, "tolchain") : Path.of(given);
    }
}
