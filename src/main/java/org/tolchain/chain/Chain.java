package org.tolchain.chain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.Warning;
import org.tolchain.stack.Stack;

/**
 * A stack's links as the document gives them today. Either {@code stack} or {@code problem} is set.
 *
 * @param route of a picked stack; it has no steps otherwise
 * @param looseEnds the two faces where a broken chain's halves end
 */
public record Chain(
        StackSpec spec,
        Route route,
        List<Route> otherRoutes,
        List<Face> looseEnds,
        List<LinkRow> rows,
        List<Warning> warnings,
        @Nullable Stack stack,
        @Nullable String problem) {

    public boolean uses(Ref item) {
        return rows.stream().anyMatch(row -> row.source().equals(item));
    }
}
