package org.tolchain.stats;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The correlations among those variables that have any, with a factor F such that F·Fᵀ is the matrix. */
public final class CorrelationMatrix {
    /** Two variables, by their index. */
    public record Pair(int first, int second, double rho) {}

    private final List<Integer> members;
    private final double[][] factor;

    private CorrelationMatrix(List<Integer> members, double[][] factor) {
        this.members = members;
        this.factor = factor;
    }

    /** Empty if no variables could have these correlations. */
    public static Optional<CorrelationMatrix> of(List<Pair> pairs) {
        List<Integer> members = pairs.stream()
                .flatMap(p -> Stream.of(p.first(), p.second()))
                .distinct()
                .sorted()
                .toList();
        int size = members.size();
        double[][] factor = new double[size][size];
        if (size > 0) {
            RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(size);
            for (Pair pair : pairs) {
                matrix.setEntry(members.indexOf(pair.first()), members.indexOf(pair.second()), pair.rho());
                matrix.setEntry(members.indexOf(pair.second()), members.indexOf(pair.first()), pair.rho());
            }
            // Not Cholesky, which fails on rho = 1.
            EigenDecomposition eigen = new EigenDecomposition(matrix);
            for (int j = 0; j < size; j++) {
                double value = eigen.getRealEigenvalue(j);
                if (value < -1e-9) {
                    return Optional.empty();
                }
                for (int i = 0; i < size; i++) {
                    factor[i][j] = eigen.getV().getEntry(i, j) * Math.sqrt(Math.max(0, value));
                }
            }
        }
        return Optional.of(new CorrelationMatrix(members, factor));
    }

    List<Integer> members() {
        return members;
    }

    double factor(int row, int column) {
        return factor[row][column];
    }
}
