package org.tolchain.planar.solver;

/** Gaussian elimination with partial pivoting, in place, since it runs for every build and may not allocate. */
final class SmallSystem {
    final double[] matrix;
    final double[] sides;

    SmallSystem(int size) {
        matrix = new double[size * size];
        sides = new double[size];
    }

    /** Leaves the solution in {@link #sides}, and returns the determinant's sign. */
    double solve() {
        int size = sides.length;
        double sign = 1;
        for (int column = 0; column < size; column++) {
            int best = column;
            for (int row = column + 1; row < size; row++) {
                best = Math.abs(matrix[row * size + column]) > Math.abs(matrix[best * size + column]) ? row : best;
            }
            if (best != column) {
                swap(sides, best, column);
                for (int i = column; i < size; i++) {
                    swap(matrix, best * size + i, column * size + i);
                }
                sign = -sign;
            }
            double pivot = matrix[column * size + column];
            sign *= Math.signum(pivot);
            for (int row = column + 1; row < size; row++) {
                double times = matrix[row * size + column] / pivot;
                for (int i = column + 1; times != 0 && i < size; i++) {
                    matrix[row * size + i] -= times * matrix[column * size + i];
                }
                sides[row] -= times * sides[column];
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            for (int i = row + 1; i < size; i++) {
                sides[row] -= matrix[row * size + i] * sides[i];
            }
            sides[row] /= matrix[row * size + row];
        }
        return sign;
    }

    private static void swap(double[] values, int a, int b) {
        double kept = values[a];
        values[a] = values[b];
        values[b] = kept;
    }
}
