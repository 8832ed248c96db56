package org.tolchain.render;

import java.util.ArrayList;
import java.util.List;
import org.tolchain.size.Interval;

/** Gives out parallel lanes, so that what is put in one does not overlap. */
final class Lanes {
    private final List<List<Interval>> lanes = new ArrayList<>();

    /** The first lane, from {@code least} on, that has room. */
    int take(Interval span, int least) {
        for (int lane = least; ; lane++) {
            while (lanes.size() <= lane) {
                lanes.add(new ArrayList<>());
            }
            double slack = 1e-6 * span.width();
            if (lanes.get(lane).stream()
                    .allMatch(
                            other -> other.upper() <= span.lower() + slack || other.lower() >= span.upper() - slack)) {
                lanes.get(lane).add(span);
                return lane;
            }
        }
    }

    int count() {
        return lanes.size();
    }
}
