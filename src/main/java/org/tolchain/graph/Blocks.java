package org.tolchain.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * The edges that lie on some simple path between two nodes, as the biconnected blocks that such a path passes in turn.
 * Edges are in one block if a chain of fundamental cycles joins them.
 */
public final class Blocks<N, E> {
    /** Every path comes in by one node and leaves by another. A lone edge is a block too. */
    public record Block<N, E>(N entry, N exit, List<E> edges) {}

    private record Reached<N>(N parent, int edge, int depth) {}

    private final List<E> edges;
    private final N start;
    private final Map<N, Reached<N>> tree = new HashMap<>();
    private final DisjointSets<Integer> joined = new DisjointSets<>();
    private final Map<Integer, List<E>> loops = new HashMap<>();

    public Blocks(List<E> edges, Function<E, N> first, Function<E, N> second, N start) {
        this.edges = edges;
        this.start = start;
        Map<N, List<Integer>> at = new HashMap<>();
        for (int i = 0; i < edges.size(); i++) {
            at.computeIfAbsent(first.apply(edges.get(i)), node -> new ArrayList<>())
                    .add(i);
            at.computeIfAbsent(second.apply(edges.get(i)), node -> new ArrayList<>())
                    .add(i);
        }
        tree.put(start, new Reached<>(start, -1, 0));
        Deque<N> open = new ArrayDeque<>(List.of(start));
        Set<Integer> looped = new TreeSet<>();
        while (!open.isEmpty()) {
            N node = open.remove();
            for (int edge : at.getOrDefault(node, List.of())) {
                N other = first.apply(edges.get(edge)).equals(node)
                        ? second.apply(edges.get(edge))
                        : first.apply(edges.get(edge));
                if (tree.putIfAbsent(
                                other, new Reached<>(node, edge, reached(node).depth() + 1))
                        == null) {
                    open.add(other);
                } else if (edge != reached(node).edge() && looped.add(edge)) {
                    closeCycle(edge, node, other, looped);
                }
            }
        }
        looped.forEach(edge -> loops.computeIfAbsent(joined.leader(edge), leader -> new ArrayList<>())
                .add(edges.get(edge)));
    }

    private Reached<N> reached(N node) {
        return requireNonNull(tree.get(node));
    }

    private void closeCycle(int edge, N one, N other, Set<Integer> looped) {
        for (N a = one, b = other; !a.equals(b); ) {
            boolean deeper = reached(a).depth() >= reached(b).depth();
            Reached<N> up = reached(deeper ? a : b);
            joined.join(edge, up.edge());
            looped.add(up.edge());
            a = deeper ? up.parent() : a;
            b = deeper ? b : up.parent();
        }
    }

    /** Empty if no path leads there. */
    public Optional<List<Block<N, E>>> to(N end) {
        if (!tree.containsKey(end)) {
            return Optional.empty();
        }
        Deque<Block<N, E>> blocks = new ArrayDeque<>();
        for (N exit = end; !exit.equals(start); ) {
            int edge = reached(exit).edge();
            N entry = reached(exit).parent();
            while (!entry.equals(start) && joined.areJoined(edge, reached(entry).edge())) {
                entry = reached(entry).parent();
            }
            blocks.addFirst(
                    new Block<>(entry, exit, loops.getOrDefault(joined.leader(edge), List.of(edges.get(edge)))));
            exit = entry;
        }
        return Optional.of(List.copyOf(blocks));
    }
}
