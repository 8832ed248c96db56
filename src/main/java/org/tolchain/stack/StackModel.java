package org.tolchain.stack;

import java.util.Optional;
import org.tolchain.stats.Trial;

/**
 * One way to estimate a stack's limits. List the class in {@code META-INF/services/org.tolchain.stack.StackModel}, and
 * the command line and the window offer it.
 */
public interface StackModel {
    /** The name in documents and on the command line. */
    String id();

    /** One line on what the model assumes. */
    String summary();

    Estimate estimate(Stack stack, Trial trial);

    /** Why the model does not apply to this stack, if it does not. */
    default Optional<String> objection(Stack stack) {
        return Optional.empty();
    }

    /** True for a model that runs only when asked for by name. */
    default boolean byNameOnly() {
        return false;
    }

    /** True for a model too slow to run before the others' results are shown. */
    default boolean simulates() {
        return false;
    }

    /** False for a model that evaluates a formula itself rather than its slopes. */
    default boolean linearises() {
        return true;
    }
}
