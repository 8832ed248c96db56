package org.tolchain.chain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import org.tolchain.drawing.Dimension;

/** The steps from one face to another. */
public record Route(List<Step> steps) {
    public Route {
        steps = List.copyOf(steps);
    }

    /** The ids of the dimensions passed, in order. */
    public List<String> dimensions() {
        return steps.stream()
                .map(Step::dimension)
                .filter(Objects::nonNull)
                .map(Dimension::id)
                .distinct()
                .toList();
    }

    /** "shaft, cap, housing". */
    public String label() {
        return steps.stream()
                .filter(step -> step.dimension() != null)
                .map(step -> (step.kind() == Step.Kind.FLOAT ? "float in " : "")
                        + requireNonNull(step.dimension()).label())
                .distinct()
                .collect(joining(", "));
    }
}
