package org.tolchain.planar.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/**
 * Takes equations in order of precedence, and keeps each that says something new of the unknowns, by sparse Gaussian
 * elimination of their slopes as drawn. What is left over is redundant; an unknown that none settles is free.
 */
public final class Elimination {
    /** Less than this is the dust of drafting. A taper of 1 in 1,000 is still well above it. */
    private static final double LEAST_NEW = 1e-4;

    private record Row(Term pivot, Map<Term, Double> slopes) {}

    private final Map<Term, Double> reaches = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<Term, Integer> settledBy = new HashMap<>();
    private final List<Term> residuals = new ArrayList<>();

    /** Adds an unknown, of which a unit moves things this far: 1 for a length, the part's size for an angle. */
    public Term unknown(Term variable, double reach) {
        reaches.put(variable, reach);
        return variable;
    }

    public double reach(Term unknown) {
        return reaches.getOrDefault(unknown, 1.0);
    }

    /** From 0 for an equation that those before it imply, to about 1. */
    public double novelty(Term residual) {
        return reduced(residual).values().stream().mapToDouble(Math::abs).max().orElse(0);
    }

    /** Keeps the equation residual = 0, unless it is redundant. */
    public boolean offer(Term residual) {
        Map<Term, Double> slopes = reduced(residual);
        // Of equal choices the newest unknown is settled, and lengths before angles, which then stay as drawn.
        Term pivot = slopes.keySet().stream()
                .filter(unknown -> Math.abs(slopes.getOrDefault(unknown, 0.0)) > LEAST_NEW)
                .max(Comparator.<Term>comparingDouble(unknown -> Math.rint(
                                1e6 * Math.abs(slopes.getOrDefault(unknown, 0.0)) * (reach(unknown) == 1 ? 1 : 0.25)))
                        .thenComparingInt(unknown -> unknown.number))
                .orElse(null);
        if (pivot != null) {
            settledBy.put(pivot, rows.size());
            rows.add(new Row(pivot, slopes));
            residuals.add(residual);
        }
        return pivot != null;
    }

    private Map<Term, Double> reduced(Term residual) {
        Map<Term, Double> slopes = new HashMap<>();
        residual.gradient().forEach((variable, slope) -> {
            if (reaches.containsKey(variable) && slope != 0) {
                slopes.put(variable, slope / reach(variable));
            }
        });
        TreeSet<Integer> due = new TreeSet<>();
        slopes.keySet().stream().map(settledBy::get).filter(Objects::nonNull).forEach(due::add);
        while (!due.isEmpty()) {
            Row row = rows.get(requireNonNull(due.pollFirst()));
            double times = slopes.getOrDefault(row.pivot(), 0.0) / row.slopes().getOrDefault(row.pivot(), 1.0);
            if (Math.abs(times) > 1e-12) {
                row.slopes().forEach((unknown, slope) -> {
                    slopes.merge(unknown, -times * slope, Double::sum);
                    Integer later = settledBy.get(unknown);
                    if (later != null && !unknown.equals(row.pivot())) {
                        due.add(later);
                    }
                });
            }
            slopes.remove(row.pivot());
        }
        slopes.values().removeIf(slope -> Math.abs(slope) < 1e-12);
        return slopes;
    }

    List<Term> residuals() {
        return residuals;
    }

    List<Term> settled() {
        return rows.stream().map(Row::pivot).toList();
    }

    public List<Term> free() {
        return reaches.keySet().stream()
                .filter(unknown -> !settledBy.containsKey(unknown))
                .toList();
    }
}
