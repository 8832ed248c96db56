package org.tolchain.graph;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Breadth-first search along directed edges. */
public final class Paths {
    private Paths() {}

    /** The fewest edges that lead from one node to another; empty if none do. */
    public static <N, E> Optional<List<E>> shortest(
            Collection<E> edges, Function<E, N> tail, Function<E, N> head, N from, N to) {
        Map<N, List<E>> leaving = edges.stream().collect(groupingBy(tail));
        Map<N, E> arrivals = new HashMap<>();
        Deque<N> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty() && !arrivals.containsKey(to)) {
            for (E edge : leaving.getOrDefault(open.remove(), List.of())) {
                if (!head.apply(edge).equals(from) && arrivals.putIfAbsent(head.apply(edge), edge) == null) {
                    open.add(head.apply(edge));
                }
            }
        }
        Deque<E> path = new ArrayDeque<>();
        for (E edge = arrivals.get(to); edge != null; edge = arrivals.get(tail.apply(edge))) {
            path.addFirst(edge);
        }
        return path.isEmpty() && !from.equals(to) ? Optional.empty() : Optional.of(List.copyOf(path));
    }
}
