package org.tolchain.planar.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Splits square equations into the smallest blocks that can be solved one after another: each unknown is matched with an
 * equation, and Tarjan's strong components of that graph are the blocks. Only what the wanted terms need is kept.
 */
final class SolvingOrder {
    record Block(List<Term> residuals, List<Term> unknowns) {}

    private final List<Term> residuals;
    private final List<Term> unknowns;
    private final Map<Term, Integer> places = new HashMap<>();
    private final int[][] uses;
    private final int[] equationOf;
    private final int[] visited;
    private final int[] lowest;
    private final Deque<Integer> open = new ArrayDeque<>();
    private final List<Block> blocks = new ArrayList<>();
    private int visits;

    private SolvingOrder(List<Term> residuals, List<Term> unknowns) {
        this.residuals = residuals;
        this.unknowns = unknowns;
        unknowns.forEach(unknown -> places.put(unknown, places.size()));
        uses = residuals.stream().map(this::unknownsIn).toArray(int[][]::new);
        equationOf = new int[unknowns.size()];
        visited = new int[unknowns.size()];
        lowest = new int[unknowns.size()];
    }

    static List<Block> of(List<Term> residuals, List<Term> unknowns, Collection<Term> wanted) {
        SolvingOrder order = new SolvingOrder(residuals, unknowns);
        order.match();
        wanted.stream()
                .flatMapToInt(term -> Arrays.stream(order.unknownsIn(term)))
                .forEach(order::visit);
        return order.blocks;
    }

    private int[] unknownsIn(Term term) {
        return term.gradient().keySet().stream()
                .map(places::get)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private void match() {
        Arrays.fill(equationOf, -1);
        for (int equation = 0; equation < uses.length; equation++) {
            if (!place(equation, equation + 1)) {
                throw new IllegalStateException("independent equations have a matching");
            }
        }
        Arrays.fill(visited, 0);
    }

    /** Kuhn's augmenting path. */
    private boolean place(int equation, int search) {
        for (int unknown : uses[equation]) {
            if (equationOf[unknown] < 0) {
                equationOf[unknown] = equation;
                return true;
            }
        }
        for (int unknown : uses[equation]) {
            if (visited[unknown] != search) {
                visited[unknown] = search;
                if (place(equationOf[unknown], search)) {
                    equationOf[unknown] = equation;
                    return true;
                }
            }
        }
        return false;
    }

    private void visit(int unknown) {
        if (visited[unknown] != 0) {
            return;
        }
        visits++;
        visited[unknown] = visits;
        lowest[unknown] = visits;
        open.push(unknown);
        for (int other : uses[equationOf[unknown]]) {
            visit(other);
            lowest[unknown] = Math.min(lowest[unknown], lowest[other]);
        }
        if (lowest[unknown] == visited[unknown]) {
            List<Integer> members = new ArrayList<>();
            while (members.isEmpty() || members.get(members.size() - 1) != unknown) {
                members.add(open.pop());
            }
            members.forEach(member -> lowest[member] = Integer.MAX_VALUE);
            members.sort(null);
            blocks.add(new Block(
                    members.stream().map(i -> residuals.get(equationOf[i])).toList(),
                    members.stream().map(unknowns::get).toList()));
        }
    }
}
