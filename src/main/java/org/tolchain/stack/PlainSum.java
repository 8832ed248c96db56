package org.tolchain.stack;

import java.util.Arrays;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;

/** X = Σ sᵢXᵢ. */
record PlainSum() implements Response {
    @Override
    public void evaluate(Stack stack, double[][] columns, int rows, double[] values) {
        Arrays.fill(values, 0);
        for (int i = 0; i < stack.links().size(); i++) {
            double sensitivity = stack.links().get(i).sensitivity();
            double[] column = columns[i];
            for (int row = 0; row < rows; row++) {
                values[row] += sensitivity * column[row];
            }
        }
    }

    @Override
    public double nominal(Stack stack) {
        return Decimals.sum(stack.links().stream()
                .mapToDouble(link -> link.sensitivity() * link.nominal())
                .toArray());
    }

    /** In decimal, so that the answer is the one on paper. */
    @Override
    public Estimate worstCase(Stack stack) {
        double[] lower = new double[stack.links().size()];
        double[] upper = new double[lower.length];
        for (int i = 0; i < lower.length; i++) {
            Link link = stack.links().get(i);
            Interval adds = stack.basis(link).times(link.sensitivity());
            lower[i] = adds.lower();
            upper[i] = adds.upper();
        }
        return Estimate.of(new Interval(Decimals.sum(lower), Decimals.sum(upper)));
    }
}
