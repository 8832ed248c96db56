package org.tolchain.stack.formula;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;

/** Arithmetic over dimension ids, with angles in degrees. Nothing else is ever evaluated. */
public final class Formula {
    private final String text;
    private final Expression root;
    private final List<Variable> variables;

    /** An id, and the column where it first stands, from 1. */
    public record Variable(String id, int column) {}

    Formula(String text, Expression root, List<Variable> variables) {
        this.text = text;
        this.root = root;
        this.variables = List.copyOf(variables);
    }

    public static Formula parse(String text) {
        return new FormulaGrammar(text).formula();
    }

    /** An id as a formula must write it: in braces unless it is a plain word. */
    public static String reference(String id) {
        return FormulaGrammar.WORD.matcher(id).matches() && !id.equals("pi") ? id : "{" + id + "}";
    }

    /** The error for a place in this formula, which shows the text from there on. */
    public static BadInput fault(String text, int column, String reason) {
        return new BadInput(
                "formula, character " + column
                        + (column <= text.length() ? " at " + BadInput.quote(text.substring(column - 1)) : ""),
                reason);
    }

    public List<Variable> variables() {
        return variables;
    }

    /** NaN or infinite where the formula has no value. */
    public double at(double[] sizes) {
        return root.at(sizes);
    }

    /** The slope in one variable, by central differences much smaller than its tolerance. */
    public double slope(double[] sizes, int variable, double tolerance) {
        double step = Math.max(1e-4 * tolerance, 1e-7 * Math.max(1e-3, Math.abs(sizes[variable])));
        double[] moved = sizes.clone();
        moved[variable] = sizes[variable] + step;
        double above = at(moved);
        moved[variable] = sizes[variable] - step;
        double slope = (above - at(moved)) / (2 * step);
        // Eight digits are sound, and A + B has slope 1, not 0.99999999.
        return Double.isFinite(slope) ? Double.parseDouble(Decimals.significant(slope, 8)) : slope;
    }

    /** Refuses a formula that adds one of these angles to one of the other variables, which are lengths. */
    public void checkUnits(IntPredicate isAngle) {
        if (IntStream.range(0, variables.size()).anyMatch(isAngle)) {
            root.powers(isAngle);
        }
    }

    /** The least and greatest value over a box of sizes. */
    public Extremes extremes(List<Interval> box) {
        return Extremes.of(root, box);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula formula && text.equals(formula.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
