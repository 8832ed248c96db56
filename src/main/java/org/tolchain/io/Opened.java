package org.tolchain.io;

import java.util.List;
import java.util.Map;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Ref;
import org.tolchain.notice.Warning;

/**
 * A file as it was read.
 *
 * @param entities of a DXF: the count by type at the top level of the space read
 * @param skipped of a DXF: the count by type of what is not shown
 * @param blocks of a DXF: what each inserted block with outlines became
 */
public record Opened(
        Document document,
        String format,
        Map<String, Integer> entities,
        Map<String, Integer> skipped,
        Map<String, List<Ref>> blocks,
        List<Warning> warnings) {
    public static final String OWN_FORMAT = "tolchain";

    public static Opened of(Document document) {
        return new Opened(document, OWN_FORMAT, Map.of(), Map.of(), Map.of(), List.of());
    }

    /** False for a file of another program, which saving must not overwrite. */
    public boolean isOwnFormat() {
        return format.equals(OWN_FORMAT);
    }
}
