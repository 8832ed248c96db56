package org.tolchain.process;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The folder for the database, the settings, unsaved work and the log. */
public final class UserData {
    private UserData() {}

    public static Path folder() {
        return folder(System.getenv(), System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", "")));
    }

    /** From the environment alone: libraries ask PowerShell on Windows, which is slow and often locked down. */
    static Path folder(Map<String, String> environment, String system, Path home) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        Path base = system.startsWith("Windows")
                ? variable.apply("APPDATA").orElse(home.resolve("AppData/Roaming"))
                : system.startsWith("Mac")
                        ? home.resolve("Library/Application Support")
                        : variable.apply("XDG_DATA_HOME")
                                .filter(Path::isAbsolute)
                                .orElse(home.resolve(".local/share"));
        return variable.apply("TOLCHAIN_HOME").orElse(base.resolve("tolchain"));
    }
}
