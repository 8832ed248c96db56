package org.tolchain.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;
import org.tolchain.notice.BadInput;

/** The SQLite file of processes. Each call opens and closes it, so several windows can share it. */
public final class ProcessDatabase {
    private static final int WAIT_MILLISECONDS = 2000;

    private final Path file;

    private interface Work {
        void run(Connection connection) throws SQLException;
    }

    public ProcessDatabase(Path folder) {
        file = folder.resolve("processes.db");
    }

    /** Makes the file on first use. If it cannot be read, it is left as it is and the built-in tables stand in. */
    public Catalogue read() {
        try (Connection connection = open()) {
            // One snapshot, whatever another window writes meanwhile.
            connection.setAutoCommit(false);
            return new Catalogue(ProcessRows.processes(connection), ProcessRows.materials(connection), "");
        } catch (SQLException | IOException | BadInput e) {
            return Catalogue.builtIn("The process database " + file + " cannot be read: " + explain(e)
                    + ". It is left as it is; the built-in tables are in use, without the shop's own processes.");
        }
    }

    /** Removes and stores the shop's own processes, all or nothing. */
    public void change(List<ShopProcess> removed, List<ShopProcess> stored) {
        BadInput.unless(
                Stream.concat(removed.stream(), stored.stream())
                        .allMatch(process -> process.origin() == ShopProcess.Origin.SHOP),
                "the built-in processes cannot be changed");
        try (Connection connection = open()) {
            transaction(connection, open -> {
                for (ShopProcess process : removed) {
                    ProcessRows.delete(open, process);
                }
                for (ShopProcess process : stored) {
                    ProcessRows.write(open, process);
                }
            });
        } catch (SQLException | IOException | BadInput e) {
            throw new BadInput("nothing was stored: " + explain(e)).in(file.toString());
        }
    }

    private Connection open() throws SQLException, IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(WAIT_MILLISECONDS);
        config.enforceForeignKeys(true);
        Connection connection = config.createConnection("jdbc:sqlite:" + file.toUri());
        try {
            if (!Schema.isCurrent(connection)) {
                transaction(connection, Schema::migrate);
            }
            return connection;
        } catch (SQLException | BadInput e) {
            connection.close();
            throw e;
        }
    }

    /** Closing the connection rolls back what was not committed. */
    private static void transaction(Connection connection, Work work) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("BEGIN IMMEDIATE");
            work.run(connection);
            statement.execute("COMMIT");
        }
    }

    private static String explain(Exception e) {
        if (e instanceof IOException) {
            return "its folder cannot be made";
        }
        // SQLite's primary result codes.
        return switch (e instanceof SQLException failure ? failure.getErrorCode() & 0xFF : 0) {
            case 5, 6 -> "it is locked by another program";
            case 3, 8 -> "it is read-only";
            case 11, 26 -> "it is damaged";
            case 13 -> "the disk is full";
            case 14 -> "it cannot be opened or made";
            default -> String.valueOf(e.getMessage());
        };
    }
}
