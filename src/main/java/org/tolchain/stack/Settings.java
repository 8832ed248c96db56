package org.tolchain.stack;

import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.stats.Gaussian;

/**
 * How a stack is to be analysed.
 *
 * @param model the leading model's id; null for the most exact one that applies
 * @param confidence in per cent
 * @param correction the factor of modified-rss; null for Drake's formula
 * @param temperature in °C
 */
public record Settings(
        @Nullable String model, double confidence, @Nullable Double correction, Basis basis, double temperature) {
    public static final Settings DEFAULT = new Settings(null, 99.73, 1.5, Basis.LIMITS, 20);

    /** What the arithmetic models add up. */
    public enum Basis {
        LIMITS,
        PROCESS
    }

    public Settings {
        BadInput.unless(
                confidence > 1 && confidence <= 99.9999999999,
                "confidence is a percentage above 1 and below 100, such as 99.73");
        BadInput.unless(
                correction == null || (correction > 0 && correction <= 100),
                "correction must be above 0 and at most 100, or \"drake\"");
        BadInput.unless(temperature >= -273.15 && temperature <= 3000, "temperature must be from -273.15 to 3000 °C");
    }

    /** The share left outside on each side; 99.73 stands for exactly 3σ. */
    public static double tail(double confidence) {
        return confidence == 99.73 ? Gaussian.tail(3) : Decimals.sum(100, -confidence) / 200;
    }

    public double tail() {
        return tail(confidence);
    }

    public double z() {
        return confidence == 99.73 ? 3 : Gaussian.z(tail());
    }

    public Settings withModel(@Nullable String other) {
        return new Settings(other, confidence, correction, basis, temperature);
    }

    public Settings withConfidence(double other) {
        return new Settings(model, other, correction, basis, temperature);
    }

    public Settings withCorrection(@Nullable Double other) {
        return new Settings(model, confidence, other, basis, temperature);
    }

    public Settings withBasis(Basis other) {
        return new Settings(model, confidence, correction, other, temperature);
    }

    public Settings withTemperature(double other) {
        return new Settings(model, confidence, correction, basis, other);
    }
}
