package org.tolchain.bench;

import java.util.Collections;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;
import org.tolchain.rotor.Disc;
import org.tolchain.rotor.Eccentricity;
import org.tolchain.rotor.Rotor;
import org.tolchain.rotor.RotorSimulation;
import org.tolchain.stats.Trial;

/** The three-stage best build. Ten million builds give the share inside the limit to 1e-4, which quadrature betters. */
@BenchmarkMode(Mode.AverageTime)
@Fork(
        value = 1,
        jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class RotorBenchmark {
    private static final Rotor THREE = new Rotor(Collections.nCopies(3, new Disc(70, 0.1, 0.002, null)), 0.1, null);

    @Benchmark
    public double quadrature() {
        return Eccentricity.best(THREE, Trial.usual()).within(0.1);
    }

    @Benchmark
    public double simulation() {
        return RotorSimulation.best(THREE.sigmas(), Trial.of(10_000_000, 1)).within(0.1);
    }
}
