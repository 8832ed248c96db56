package org.tolchain.planar.solver;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A node in a graph of arithmetic. A constraint only writes its residual as a term; {@link Elimination} and
 * {@link Program} do the rest. Like terms are one object, so terms are compared by identity.
 */
public final class Term {
    enum Operation {
        CONSTANT,
        VARIABLE,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        SINE,
        COSINE,
        ROOT;

        double of(double first, double second) {
            return switch (this) {
                case CONSTANT, VARIABLE -> first;
                case ADD -> first + second;
                case SUBTRACT -> first - second;
                case MULTIPLY -> first * second;
                case DIVIDE -> first / second;
                case SINE -> Math.sin(first);
                case COSINE -> Math.cos(first);
                case ROOT -> Math.sqrt(first);
            };
        }

        double slopeInFirst(double first, double second) {
            return switch (this) {
                case CONSTANT, VARIABLE -> 0;
                case ADD, SUBTRACT -> 1;
                case MULTIPLY -> second;
                case DIVIDE -> 1 / second;
                case SINE -> Math.cos(first);
                case COSINE -> -Math.sin(first);
                case ROOT -> 0.5 / Math.sqrt(first);
            };
        }

        double slopeInSecond(double first, double second) {
            return switch (this) {
                case ADD -> 1;
                case SUBTRACT -> -1;
                case MULTIPLY -> first;
                case DIVIDE -> -first / (second * second);
                default -> 0;
            };
        }
    }

    final Terms terms;

    /** Above the numbers of its operands. */
    final int number;

    final Operation operation;

    /** An operand that the operation lacks is the other one, or the term itself. */
    final Term first;

    final Term second;

    private final double drawn;

    Term(Terms terms, int number, Operation operation, @Nullable Term first, @Nullable Term second, double drawn) {
        this.terms = terms;
        this.number = number;
        this.operation = operation;
        this.first = first == null ? this : first;
        this.second = second == null ? this : second;
        this.drawn = drawn;
    }

    /** Its value with every variable as it was when it was made. */
    public double drawn() {
        return drawn;
    }

    public Term constant(double value) {
        return terms.constant(value);
    }

    public Term plus(Term other) {
        return terms.of(Operation.ADD, this, other);
    }

    public Term plus(double other) {
        return plus(constant(other));
    }

    public Term minus(Term other) {
        return terms.of(Operation.SUBTRACT, this, other);
    }

    public Term times(Term other) {
        return terms.of(Operation.MULTIPLY, this, other);
    }

    public Term times(double other) {
        return times(constant(other));
    }

    public Term over(Term other) {
        return terms.of(Operation.DIVIDE, this, other);
    }

    public Term sine() {
        return terms.of(Operation.SINE, this, this);
    }

    public Term cosine() {
        return terms.of(Operation.COSINE, this, this);
    }

    public Term root() {
        return terms.of(Operation.ROOT, this, this);
    }

    boolean is(double value) {
        return operation == Operation.CONSTANT && drawn == value;
    }

    boolean isLeaf() {
        return operation == Operation.CONSTANT || operation == Operation.VARIABLE;
    }

    /** The slope, as drawn, in each variable that it is written in; some may be 0. */
    Map<Term, Double> gradient() {
        Map<Term, Double> slopes = new LinkedHashMap<>();
        TreeMap<Term, Double> open = new TreeMap<>(Comparator.comparingInt(term -> -term.number));
        open.put(this, 1.0);
        while (!open.isEmpty()) {
            Map.Entry<Term, Double> next = open.pollFirstEntry();
            Term term = next.getKey();
            double weight = next.getValue();
            if (term.operation == Operation.VARIABLE) {
                slopes.put(term, weight);
            } else if (!term.isLeaf()) {
                double a = term.first.drawn;
                double b = term.second.drawn;
                open.merge(term.first, weight * term.operation.slopeInFirst(a, b), Double::sum);
                open.merge(term.second, weight * term.operation.slopeInSecond(a, b), Double::sum);
            }
        }
        return slopes;
    }

    /** With some variables replaced. Terms numbered below {@code oldest} are known to hold none of them. */
    Term with(Map<Term, Term> replaced, int oldest) {
        Term known = replaced.get(this);
        if (known != null || number < oldest || isLeaf()) {
            return known == null ? this : known;
        }
        Term result = terms.of(operation, first.with(replaced, oldest), second.with(replaced, oldest));
        replaced.put(this, result);
        return result;
    }

    Term derivative(Term variable) {
        return derivative(variable, new HashMap<>(Map.of(variable, constant(1))));
    }

    private Term derivative(Term variable, Map<Term, Term> known) {
        Term slope = known.get(this);
        if (slope != null || number < variable.number || isLeaf()) {
            return slope == null ? constant(0) : slope;
        }
        Term a = first.derivative(variable, known);
        Term b = second.derivative(variable, known);
        slope = a.is(0) && b.is(0)
                ? a
                : switch (operation) {
                    case SUBTRACT -> a.minus(b);
                    case MULTIPLY -> a.times(second).plus(first.times(b));
                    case DIVIDE -> a.minus(times(b)).over(second);
                    case SINE -> a.times(first.cosine());
                    case COSINE -> a.times(first.sine()).times(-1);
                    case ROOT -> a.over(times(2));
                    default -> a.plus(b);
                };
        known.put(this, slope);
        return slope;
    }

    /** The same on every run, so that maps of terms keep one order. */
    @Override
    public int hashCode() {
        return number;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Term term && term.number == number && term.terms.equals(terms);
    }
}
