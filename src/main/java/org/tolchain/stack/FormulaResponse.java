package org.tolchain.stack;

import java.util.Optional;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.stack.formula.Extremes;
import org.tolchain.stack.formula.Formula;

/** A formula over the links, in their order. */
record FormulaResponse(Formula formula) implements Response {
    @Override
    public void evaluate(Stack stack, double[][] columns, int rows, double[] values) {
        double[] sizes = new double[stack.links().size()];
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < sizes.length; i++) {
                sizes[i] = columns[i][row];
            }
            values[row] = formula.at(sizes);
        }
    }

    /** At the middles, if the formula has no value at the nominals. */
    @Override
    public double nominal(Stack stack) {
        double value =
                formula.at(stack.links().stream().mapToDouble(Link::nominal).toArray());
        return Double.isFinite(value) ? value : stack.centre();
    }

    @Override
    public Estimate worstCase(Stack stack) {
        Extremes extremes =
                formula.extremes(stack.links().stream().map(stack::basis).toList());
        BadInput.unless(
                Double.isFinite(extremes.bounds().width()),
                "the formula has no bound within the limits: it may divide by zero there");
        Estimate estimate = Estimate.of(extremes.bounds());
        if (extremes.hasHoles()) {
            estimate = estimate.warning(
                    "no-value",
                    "The formula has no value for some sizes within their limits; the worst case covers the others.");
        }
        if (extremes.bounds().width() > extremes.reached().width() * 1.00001) {
            estimate = estimate.warning(
                    "outer-bound",
                    "The worst case is a safe outer bound; the widest values found are %s to %s."
                            .formatted(
                                    Decimals.significant(extremes.reached().lower(), 7),
                                    Decimals.significant(extremes.reached().upper(), 7)));
        }
        return estimate;
    }

    @Override
    public Optional<String> nonlinearity() {
        return Optional.of("the formula");
    }
}
