package org.tolchain.planar.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Equations put in the order of their solving, as a list of operations on numbered registers. Its inputs are the variables
 * that no equation settles. A {@link Solution} gives its registers values, and a {@link Batch} runs it for many builds.
 */
public final class Program {
    /** Newton's method on the unknowns, which stand just before the registers {@code start} up to {@code end}. */
    @SuppressWarnings("ArrayRecordComponent") // Read in inner loops, and never compared.
    record Loop(int start, int end, int[] unknowns, int[] residuals, int[] slopes) {}

    final Term.Operation[] operations;
    final int[] first;
    final int[] second;
    final double[] drawn;

    /** By the register of the first unknown. */
    final Map<Integer, Loop> loops = new LinkedHashMap<>();

    final Map<Term, Integer> inputs = new LinkedHashMap<>();
    private final Map<Term, Integer> outputs = new HashMap<>();

    public Program(List<Elimination> systems, Collection<Term> wanted) {
        Substitution substitution = new Substitution();
        SolvingOrder.of(
                        systems.stream()
                                .flatMap(system -> system.residuals().stream())
                                .toList(),
                        systems.stream()
                                .flatMap(system -> system.settled().stream())
                                .toList(),
                        wanted)
                .forEach(substitution::add);
        Map<Term, Substitution.Loop> loopOf = new HashMap<>();
        substitution.loops.forEach(loop -> loop.unknowns().forEach(unknown -> loopOf.put(unknown, loop)));
        Map<Term, Integer> registers = new LinkedHashMap<>();
        for (Term term : needed(wanted.stream().map(substitution::of).toList(), loopOf, 0)) {
            Substitution.Loop loop = loopOf.get(term);
            if (loop == null) {
                registers.putIfAbsent(term, registers.size());
            } else if (!registers.containsKey(term)) {
                write(loop, registers);
            }
        }
        List<Term> order = List.copyOf(registers.keySet());
        operations = order.stream().map(term -> term.operation).toArray(Term.Operation[]::new);
        first = places(order.stream().map(term -> term.first).toList(), registers);
        second = places(order.stream().map(term -> term.second).toList(), registers);
        drawn = order.stream().mapToDouble(Term::drawn).toArray();
        registers.forEach((term, register) -> {
            if (term.operation == Term.Operation.VARIABLE && !loopOf.containsKey(term)) {
                inputs.put(term, register);
            }
        });
        wanted.forEach(term -> outputs.put(term, requireNonNull(registers.get(substitution.of(term)))));
    }

    /** These terms and all that they need, from the given number on, oldest first. */
    private static List<Term> needed(List<Term> wanted, Map<Term, Substitution.Loop> loopOf, int oldest) {
        Set<Term> found = new HashSet<>();
        Deque<Term> open = new ArrayDeque<>(wanted);
        while (!open.isEmpty()) {
            Term term = open.pop();
            if (term.number >= oldest && found.add(term)) {
                open.push(term.first);
                open.push(term.second);
                Substitution.Loop loop = loopOf.get(term);
                if (loop != null) {
                    Stream.of(loop.unknowns(), loop.residuals(), loop.slopes()).forEach(open::addAll);
                }
            }
        }
        return found.stream()
                .sorted(Comparator.comparingInt(term -> term.number))
                .toList();
    }

    /** What does not depend on the unknowns goes before the loop. */
    private void write(Substitution.Loop loop, Map<Term, Integer> registers) {
        Set<Term> body = new LinkedHashSet<>(loop.unknowns());
        for (Term term : needed(
                Stream.concat(loop.residuals().stream(), loop.slopes().stream()).toList(),
                Map.of(),
                loop.unknowns().get(0).number)) {
            if (body.contains(term.first) || body.contains(term.second)) {
                body.add(term);
            } else {
                registers.putIfAbsent(term, registers.size());
            }
        }
        int start = registers.size();
        body.forEach(term -> registers.put(term, registers.size()));
        loops.put(
                start,
                new Loop(
                        start + loop.unknowns().size(),
                        registers.size(),
                        places(loop.unknowns(), registers),
                        places(loop.residuals(), registers),
                        places(loop.slopes(), registers)));
    }

    private static int[] places(List<Term> terms, Map<Term, Integer> registers) {
        return terms.stream()
                .mapToInt(term -> requireNonNull(registers.get(term)))
                .toArray();
    }

    int size() {
        return operations.length;
    }

    /** Of an input or a wanted term; −1 for a variable that nothing wanted depends on. */
    int register(Term term) {
        return outputs.getOrDefault(term, inputs.getOrDefault(term, -1));
    }

    /** The inputs that these wanted terms are worked out from. */
    public Set<Term> inputsOf(Collection<Term> wanted) {
        boolean[] needed = needs(wanted);
        return inputs.entrySet().stream()
                .filter(input -> needed[input.getValue()])
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    boolean[] needs(Collection<Term> wanted) {
        Map<Integer, Loop> loopOf = new HashMap<>();
        loops.values().forEach(loop -> Arrays.stream(loop.unknowns()).forEach(unknown -> loopOf.put(unknown, loop)));
        boolean[] needed = new boolean[size()];
        Deque<Integer> open = new ArrayDeque<>();
        wanted.stream().map(this::register).filter(register -> register >= 0).forEach(open::add);
        while (!open.isEmpty()) {
            int register = open.pop();
            if (!needed[register]) {
                needed[register] = true;
                open.push(first[register]);
                open.push(second[register]);
                Loop loop = operations[register] == Term.Operation.VARIABLE ? loopOf.get(register) : null;
                if (loop != null) {
                    Stream.of(loop.unknowns(), loop.residuals(), loop.slopes())
                            .flatMapToInt(Arrays::stream)
                            .forEach(open::push);
                }
            }
        }
        return needed;
    }
}
