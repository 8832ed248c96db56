package org.tolchain.drawing;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.tolchain.stack.Correlation;

/** A correlation, as a document holds it. */
public record Covariation(Correlation correlation) implements Item {
    @Override
    public String id() {
        return Stream.of(correlation.first(), correlation.second()).sorted().collect(joining("\n"));
    }

    @Override
    public Covariation remapped(Remap remap) {
        return new Covariation(new Correlation(
                remap.dimension(correlation.first()), remap.dimension(correlation.second()), correlation.rho()));
    }
}
