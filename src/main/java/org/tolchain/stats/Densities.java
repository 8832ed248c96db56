package org.tolchain.stats;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;

/** The densities behind the shapes. */
final class Densities {
    /** A normal's tail past this many σ is below 1e-20. */
    static final double NORMAL_REACH = 9.5;

    private Densities() {}

    record Flat() implements Body {
        @Override
        public double density(double u) {
            return 1;
        }

        @Override
        public double mean() {
            return 0.5;
        }

        @Override
        public double variance() {
            return 1.0 / 12;
        }

        @Override
        public Body mirrored() {
            return this;
        }
    }

    record Triangle(double corner) implements Body {
        @Override
        public double density(double u) {
            return u < corner || corner == 1 ? 2 * u / corner : 2 * (1 - u) / (1 - corner);
        }

        @Override
        public double mean() {
            return (1 + corner) / 3;
        }

        @Override
        public double variance() {
            return (1 - corner + corner * corner) / 18;
        }

        @Override
        public Body mirrored() {
            return new Triangle(1 - corner);
        }

        @Override
        public double power() {
            return corner == 0 ? 1 : 2;
        }
    }

    record Arch() implements Body {
        @Override
        public double density(double u) {
            return Math.PI / 2 * Math.sin(Math.PI * u);
        }

        @Override
        public double mean() {
            return 0.5;
        }

        @Override
        public double variance() {
            return 0.25 - 2 / (Math.PI * Math.PI);
        }

        @Override
        public Body mirrored() {
            return this;
        }

        @Override
        public double power() {
            return 2;
        }
    }

    /** A normal cut at ±reach σ. */
    record Bell(double reach, double peak) implements Body {
        static Bell cutAt(double reach) {
            return new Bell(reach, 2 * reach / Math.sqrt(2 * Math.PI) / Erf.erf(reach / Math.sqrt(2)));
        }

        @Override
        public double density(double u) {
            double z = (2 * u - 1) * reach;
            return peak * Math.exp(-z * z / 2);
        }

        @Override
        public double mean() {
            return 0.5;
        }

        @Override
        public double variance() {
            return (1 - density(0)) / (4 * reach * reach);
        }

        @Override
        public Body mirrored() {
            return this;
        }

        @Override
        public double floor() {
            return Math.max(0, 0.5 - NORMAL_REACH / (2 * reach));
        }
    }

    record Skewed(double alpha, double beta, double logScale) implements Body {
        private static final double LOG_NEGLIGIBLE = Math.log(1e-21);

        static Skewed of(double alpha, double beta) {
            return new Skewed(alpha, beta, -Beta.logBeta(alpha, beta));
        }

        @Override
        public double density(double u) {
            return Math.exp(logDensity(u));
        }

        private double logDensity(double u) {
            return logScale + (alpha - 1) * Math.log(u) + (beta - 1) * Math.log(1 - u);
        }

        @Override
        public double mean() {
            return alpha / (alpha + beta);
        }

        @Override
        public double variance() {
            return mean() * (1 - mean()) / (alpha + beta + 1);
        }

        @Override
        public Body mirrored() {
            return new Skewed(/* alpha= */ beta, /* beta= */ alpha, logScale);
        }

        @Override
        public double floor() {
            return alpha < 4
                    ? 0
                    : Math.max(
                            0,
                            Bisection.root(u -> logDensity(u) + Math.log(u) - LOG_NEGLIGIBLE, 0, mean(), 14)
                                    - Math.scalb(mean(), -14));
        }

        @Override
        public double power() {
            return alpha;
        }
    }
}
