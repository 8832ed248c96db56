package org.tolchain.workspace;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tolchain.chain.Analysis;
import org.tolchain.drawing.Document;
import org.tolchain.stack.Yield;

/**
 * The analyses of one document.
 *
 * @param complete false while the simulations are still to come
 */
public record Results(
        @Nullable Document document,
        List<Analysis> analyses,
        @Nullable Yield joint,
        boolean complete) {
    static final Results NONE = new Results(null, List.of(), null, false);

    public Optional<Analysis> of(String stack) {
        return analyses.stream()
                .filter(analysis -> analysis.spec().id().equals(stack))
                .findFirst();
    }
}
