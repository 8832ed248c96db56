package org.tolchain.allocation;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.StackSpec;

/**
 * A change to one dimension that alone makes a failing stack pass.
 *
 * @param process one that holds the new tolerance; empty if only the nominal changes, or nothing is known
 * @param spoils the other stacks that pass today and would not
 */
public record Mend(Dimension before, Dimension after, String process, List<StackSpec> spoils) {
    /** "Slot: 51 ±0.15 (Milling)". */
    @Override
    public String toString() {
        return before.label() + ": " + after.size() + (process.isEmpty() ? "" : " (" + process + ")")
                + (spoils.isEmpty()
                        ? ""
                        : spoils.stream().map(StackSpec::label).collect(joining(", ", ", but fails ", "")));
    }
}
