package org.tolchain.planar.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the terms of one system of equations, folding constants and sharing like terms. Not for two threads. */
public final class Terms {
    private record Key(Term.Operation operation, int first, int second) {}

    final List<Term> all = new ArrayList<>();
    private final Map<Key, Term> known = new HashMap<>();
    private final Map<Double, Term> constants = new HashMap<>();

    public Term constant(double value) {
        return constants.computeIfAbsent(value + 0.0, key -> add(Term.Operation.CONSTANT, null, null, key));
    }

    public Term variable(double drawn) {
        return add(Term.Operation.VARIABLE, null, null, drawn);
    }

    private Term add(Term.Operation operation, @Nullable Term first, @Nullable Term second, double drawn) {
        Term term = new Term(this, all.size(), operation, first, second, drawn);
        all.add(term);
        return term;
    }

    Term of(Term.Operation operation, Term first, Term second) {
        double drawn = operation.of(first.drawn(), second.drawn());
        if (first.operation == Term.Operation.CONSTANT && second.operation == Term.Operation.CONSTANT) {
            return constant(drawn);
        }
        Term plain = switch (operation) {
            case ADD -> first.is(0) ? second : second.is(0) ? first : null;
            case SUBTRACT -> second.is(0) ? first : first.equals(second) ? constant(0) : null;
            case MULTIPLY -> first.is(0) || second.is(1) ? first : second.is(0) || first.is(1) ? second : null;
            case DIVIDE -> first.is(0) || second.is(1) ? first : null;
            default -> null;
        };
        if (plain != null) {
            return plain;
        }
        if (operation == Term.Operation.DIVIDE && second.operation == Term.Operation.CONSTANT) {
            return first.times(1 / second.drawn());
        }
        if (operation == Term.Operation.MULTIPLY && second.is(-1) && isNegation(first)) {
            return first.first;
        }
        return known.computeIfAbsent(
                new Key(operation, first.number, second.number), key -> add(operation, first, second, drawn));
    }

    private static boolean isNegation(Term term) {
        return term.operation == Term.Operation.MULTIPLY && term.second.is(-1);
    }
}
