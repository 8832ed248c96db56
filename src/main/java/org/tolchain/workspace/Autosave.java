package org.tolchain.workspace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Document;
import org.tolchain.io.DocumentFiles;
import org.tolchain.io.text.Disk;
import org.tolchain.notice.BadInput;

/**
 * Keeps unsaved changes in the user's data folder. Each window holds a lock on its own draft, which the system drops
 * when the process dies; so a draft that nobody holds is work to recover.
 */
public final class Autosave {
    private static final long DELAY_MILLIS = 1000;

    private final Workspace workspace;
    private final Executor window;
    private final Path folder;
    private final String id = UUID.randomUUID().toString();
    private final Executor writer = Threads.single("autosave");
    private final AtomicReference<@Nullable Snapshot> pending = new AtomicReference<>();
    private @Nullable FileChannel lock;
    private boolean failing;

    /** With no document, there is nothing to keep. */
    private record Snapshot(@Nullable Document document, Properties origin) {}

    /** Work that a window left unsaved. */
    public record Draft(String id, String name, Instant time) {}

    public Autosave(Workspace workspace, Executor window, Path userData) {
        this.workspace = workspace;
        this.window = window;
        folder = userData.resolve("recovery");
        Stream.of(Event.DocumentChanged.class, Event.Saved.class)
                .forEach(type -> workspace.bus().on(type, event -> schedule()));
    }

    private void schedule() {
        Properties origin = new Properties();
        origin.setProperty("name", workspace.name());
        workspace.saveTarget().ifPresent(file -> {
            origin.setProperty("file", file.toAbsolutePath().toString());
            origin.setProperty("digest", workspace.fileWatch().known());
        });
        if (pending.getAndSet(new Snapshot(workspace.hasChanges() ? workspace.document() : null, origin)) == null) {
            CompletableFuture.delayedExecutor(workspace.hasChanges() ? DELAY_MILLIS : 0, TimeUnit.MILLISECONDS, writer)
                    .execute(this::flush);
        }
    }

    private Path file(String draft, String extension) {
        return folder.resolve(draft + extension);
    }

    /** Writes what is waiting, now. Returns false if that failed, which the user is told once. */
    public synchronized boolean flush() {
        Snapshot snapshot = pending.getAndSet(null);
        if (snapshot == null) {
            return !failing;
        }
        try {
            if (snapshot.document() == null) {
                remove();
            } else {
                write(snapshot.document(), snapshot.origin());
            }
            failing = false;
        } catch (IOException | BadInput e) {
            if (!failing) {
                window.execute(() -> workspace
                        .bus()
                        .post(new Event.Failed("Autosave is not working, so save often: " + e.getMessage() + ".")));
            }
            failing = true;
        }
        return !failing;
    }

    private void write(Document document, Properties origin) throws IOException {
        if (lock == null) {
            Files.createDirectories(folder);
            FileChannel channel = openLock(id);
            lock = channel;
            channel.lock();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        origin.store(bytes, null);
        // The origin goes first and the document last, so that a draft is never offered under another's name.
        if (!origin.equals(origin(id))) {
            Files.deleteIfExists(file(id, DocumentFiles.EXTENSION));
            Disk.write(file(id, ".properties"), bytes.toByteArray());
        }
        DocumentFiles.save(document, file(id, DocumentFiles.EXTENSION));
    }

    private FileChannel openLock(String draft) throws IOException {
        return FileChannel.open(file(draft, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private void remove() throws IOException {
        if (lock != null) {
            Files.deleteIfExists(file(id, DocumentFiles.EXTENSION));
            lock.close();
            lock = null;
            delete(id);
        }
    }

    private void delete(String draft) throws IOException {
        for (String extension : List.of(DocumentFiles.EXTENSION, ".properties", ".lock")) {
            Files.deleteIfExists(file(draft, extension));
        }
    }

    /** For a window that the user closed, having saved or discarded its changes. */
    public void close() {

        pending.set(new Snapshot(null, new Properties()));
        flush();
    }

    private Properties origin(String draft) {
        return Preferences.read(file(draft, ".properties"));
    }

    /** The drafts of windows that are no longer running, the latest first. */
    public List<Draft> abandoned() {
        return Stream.ofNullable(folder.toFile().listFiles((parent, name) -> name.endsWith(DocumentFiles.EXTENSION)))
                .flatMap(Arrays::stream)
                .map(file -> {
                    String draft = file.getName().replace(DocumentFiles.EXTENSION, "");
                    return new Draft(
                            draft,
                            origin(draft).getProperty("name", "a document"),
                            Instant.ofEpochMilli(file.lastModified()));
                })
                .filter(draft -> !draft.id.equals(id) && isFree(draft.id))
                .sorted(Comparator.comparing(Draft::time).reversed())
                .toList();
    }

    private boolean isFree(String draft) {
        try (FileChannel channel = openLock(draft)) {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            // Better offered twice than never.
            return true;
        }
    }

    /** Opens the draft as unsaved changes to its file. The draft goes only once this window has its own copy. */
    public void recover(Draft draft) {
        Properties origin = origin(draft.id);
        workspace.recover(
                DocumentFiles.open(file(draft.id, DocumentFiles.EXTENSION)),
                origin.containsKey("file") ? Path.of(origin.getProperty("file")) : null,
                origin.getProperty("digest", ""));
        schedule();
        if (flush()) {
            discard(draft);
        }
    }

    public void discard(Draft draft) {
        try {
            delete(draft.id);
        } catch (IOException e) {
            throw new BadInput("cannot be removed: " + e.getMessage())
                    .in(file(draft.id, DocumentFiles.EXTENSION).toString());
        }
    }
}
