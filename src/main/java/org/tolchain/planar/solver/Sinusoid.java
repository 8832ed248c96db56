package org.tolchain.planar.solver;

/**
 * A sine or cosine of angles that lie near one known angle, by the addition theorem and Taylor's series. It is exact to
 * rounding, and several times as quick as the library's.
 *
 * @param value the wave's at that angle, and {@code slope} its slope there
 */
record Sinusoid(double angle, double value, double slope) {
    private static final double NEAR = 0.1;

    static Sinusoid about(double angle, boolean cosine) {
        return cosine
                ? new Sinusoid(angle, Math.cos(angle), -Math.sin(angle))
                : new Sinusoid(angle, Math.sin(angle), Math.cos(angle));
    }

    void of(double[] angles, double[] into, int rows) {
        for (int row = 0; row < rows; row++) {
            double off = angles[row] - angle;
            double square = off * off;
            into[row] =
                    value * (1 + square * (-0.5 + square * (1 / 24.0 + square * (-1 / 720.0 + square * (1 / 40320.0)))))
                            + slope
                                    * off
                                    * (1
                                            + square
                                                    * (-1 / 6.0
                                                            + square
                                                                    * (1 / 120.0
                                                                            + square
                                                                                    * (-1 / 5040.0
                                                                                            + square
                                                                                                    * (1
                                                                                                            / 362880.0)))));
        }
        for (int row = 0; row < rows; row++) {
            double off = angles[row] - angle;
            if (Math.abs(off) > NEAR) {
                into[row] = value * Math.cos(off) + slope * Math.sin(off);
            }
        }
    }
}
