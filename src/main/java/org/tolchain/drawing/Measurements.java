package org.tolchain.drawing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tolchain.notice.BadInput;
import org.tolchain.stats.Joint;

/** Dimensions measured on the same parts, a column to each. They take their shapes and their dependence from here. */
public record Measurements(List<String> dimensions, Joint joint) implements Item {
    public Measurements {
        BadInput.unless(
                Set.copyOf(dimensions).size() == joint.size() && dimensions.size() == joint.size(),
                "each column of measurements needs a dimension of its own");
        dimensions = List.copyOf(dimensions);
    }

    @Override
    public String id() {
        return String.join("\n", dimensions);
    }

    /** Refuses a dimension whose dependence is given in two ways. */
    public static void check(Document document) {
        Set<String> given = document.correlations().stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .collect(Collectors.toCollection(HashSet::new));
        document.all(Measurements.class).stream()
                .flatMap(measured -> measured.dimensions.stream())
                .forEach(id -> BadInput.unless(
                        given.add(id),
                        "the dimension " + id
                                + " has measurements, and also a correlation or other measurements; keep one"));
    }

    @Override
    public Measurements remapped(Remap remap) {
        return new Measurements(dimensions.stream().map(remap::dimension).toList(), joint);
    }
}
