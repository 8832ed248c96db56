package org.tolchain.stats;

import java.util.function.IntToDoubleFunction;

/** Mean, σ, skewness m₃/m₂^1.5 and kurtosis m₄/m₂². */
public record Moments(double mean, double sigma, double skewness, double kurtosis) {
    /** Of a population: the weights are shares, or counts. */
    static Moments of(double[] values, IntToDoubleFunction weight) {
        double total = 0;
        double mean = 0;
        for (int i = 0; i < values.length; i++) {
            total += weight.applyAsDouble(i);
            mean += weight.applyAsDouble(i) * (values[i] - values[values.length / 2]);
        }
        mean = values[values.length / 2] + mean / total;
        double[] central = new double[3];
        for (int i = 0; i < values.length; i++) {
            double d = values[i] - mean;
            double second = weight.applyAsDouble(i) / total * d * d;
            central[0] += second;
            central[1] += second * d;
            central[2] += second * d * d;
        }
        return new Moments(
                mean,
                Math.sqrt(central[0]),
                central[1] / Math.pow(central[0], 1.5),
                central[2] / (central[0] * central[0]));
    }
}
