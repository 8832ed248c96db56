package org.tolchain.graph;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;

/** Things in groups that only ever merge. */
public final class DisjointSets<T> {
    private final Map<T, T> leaders = new HashMap<>();

    /** The member that stands for the thing's group. */
    public T leader(T thing) {
        T leader = thing;
        for (T next = leaders.get(leader); next != null; next = leaders.get(leader)) {
            leader = next;
        }
        for (T at = thing; !at.equals(leader); ) {
            at = requireNonNull(leaders.put(at, leader));
        }
        return leader;
    }

    /** False if they were in one group already. The first one's leader stays. */
    public boolean join(T first, T second) {
        T kept = leader(first);
        T joined = leader(second);
        if (!kept.equals(joined)) {
            leaders.put(joined, kept);
        }
        return !kept.equals(joined);
    }

    public boolean areJoined(T first, T second) {
        return leader(first).equals(leader(second));
    }
}
