package org.tolchain.io.text;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.tolchain.notice.Release;

/** Keeps the details of Tolchain's own faults, for whoever has to mend them. */
public final class FaultLog {
    private static final long LARGEST = 1 << 20;

    private FaultLog() {}

    /** Returns a sentence for the user, which says where the details are. */
    public static synchronized String record(Path folder, Throwable fault) {
        Path file = folder.resolve("tolchain.log");
        StringWriter details = new StringWriter();
        fault.printStackTrace(new PrintWriter(details));
        String what = fault instanceof OutOfMemoryError
                ? "Tolchain ran out of memory."
                : "Tolchain met a fault of its own (" + fault + ").";
        try {
            Files.createDirectories(folder);
            if (Files.exists(file) && Files.size(file) > LARGEST) {
                Files.move(file, folder.resolve("tolchain.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(
                    file,
                    String.join(
                                    "  ",
                                    Instant.now().toString(),
                                    Release.name(),
                                    "Java " + Runtime.version(),
                                    System.getProperty("os.name"))
                            + "\n" + details + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            return what + " The details are in " + file + ".";
        } catch (IOException e) {
            return what + " The log " + file + " cannot be written.";
        }
    }
}
