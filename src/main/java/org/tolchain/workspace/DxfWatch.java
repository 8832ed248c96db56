package org.tolchain.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tolchain.drawing.ImportSource;
import org.tolchain.drawing.edit.Reloading;
import org.tolchain.io.Reload;
import org.tolchain.io.text.Disk;
import org.tolchain.notice.BadInput;

/** The live link to a CAD program: notices when the DXF changes, reloads it on request, and remembers what that did. */
public final class DxfWatch {
    private final Workspace workspace;
    private String seen = "";
    private boolean changed;
    private List<String> changes = List.of();
    private Map<String, String> verdictsBefore = Map.of();

    public DxfWatch(Workspace workspace) {
        this.workspace = workspace;
        workspace.bus().on(Event.Loaded.class, event -> {
            changes = List.of();
            verdictsBefore = Map.of();
            look();
        });
    }

    public Optional<Path> file() {
        return Reload.file(workspace.document(), workspace.file());
    }

    public boolean hasChanged() {
        return changed;
    }

    /** Cheap enough to call every second: the file is read only when its time or size is new. */
    public void look() {
        Optional<Path> file = file();
        String stamp = file.map(path -> Disk.stamp(path) + " "
                        + workspace
                                .document()
                                .get(ImportSource.class, ImportSource.ID)
                                .digest())
                .orElse("");
        if (!stamp.equals(seen)) {
            seen = stamp;
            workspace.attempt(() -> changed = file.filter(path -> Reload.differs(workspace.document(), path))
                    .isPresent());
            workspace.bus().post(new Event.OriginalChanged());
        }
    }

    /** One undo step. */
    public void reload() {
        Path file = file().orElseThrow(
                        () -> new BadInput("This document has no DXF behind it, or the DXF is no longer there."));
        Reloading reloaded = Reload.of(workspace.document(), file, workspace::reimported);
        verdictsBefore = verdicts();
        changes = reloaded.changes().isEmpty() ? List.of("No dimension or frame changed.") : reloaded.changes();
        workspace.edit("Reload the DXF", document -> reloaded.document());
        look();
        workspace.bus().post(Event.Request.SHOW_IMPORT);
    }

    /** What the last reload changed, then each stack's result before it and now. */
    public List<String> report() {
        Map<String, String> now = verdicts();
        return Stream.concat(
                        changes.stream(),
                        workspace.document().stacks().stream()
                                .filter(spec -> verdictsBefore.containsKey(spec.id()) && now.containsKey(spec.id()))
                                .map(spec -> spec.label()
                                        + (now.getOrDefault(spec.id(), "").equals(verdictsBefore.get(spec.id()))
                                                ? " is unchanged."
                                                : "\n  was " + verdictsBefore.get(spec.id()) + "\n  now "
                                                        + now.get(spec.id()))))
                .toList();
    }

    private Map<String, String> verdicts() {
        return workspace.results().analyses().stream()
                .collect(Collectors.toMap(
                        analysis -> analysis.spec().id(), analysis -> analysis.verdict(workspace.document())));
    }
}
