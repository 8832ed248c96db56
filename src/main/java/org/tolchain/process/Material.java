package org.tolchain.process;

/** A material with its linear expansion near 20 °C, in 1e-6 per K. */
public record Material(String name, double expansion) {
    @Override
    public String toString() {
        return name;
    }
}
