package org.tolchain.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;

/** The travel of one dimension's nominal, in its own unit, at each step of which a stack is solved. */
public record Sweep(String dimension, double from, double to, double step) {
    private static final int MOST_STEPS = 1000;

    public Sweep {
        BadInput.unless(step != 0, "a sweep's step cannot be 0");
        BadInput.unless(Math.abs((to - from) / step) <= MOST_STEPS, "a sweep has at most 1,000 steps");
    }

    /** From the first to the last, which is one of them even if the steps do not reach it evenly. */
    public List<Double> positions() {
        double stride = Math.copySign(step, to - from);
        return Stream.concat(
                        IntStream.range(0, (int) Math.ceil((to - from) / stride - 1e-9))
                                .mapToObj(i -> Decimals.sum(from, i * stride)),
                        Stream.of(to))
                .toList();
    }

    Optional<Sweep> remapped(Remap remap) {
        return remap.wanted(new Ref(Dimension.class, dimension)).map(id -> new Sweep(id, from, to, step));
    }
}
