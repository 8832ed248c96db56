package org.tolchain.planar;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tolchain.planar.shape.Cause;
import org.tolchain.planar.solver.Term;

/**
 * One way in which a cause moves the measure. A round zone has two: along the direction that matters, and across it.
 *
 * @param way what a unit of it adds to each of the cause's variables
 * @param slope 0 for one that acts only through the measure's curve, or where contacts compete
 */
public record Drive(Cause cause, boolean across, List<Term> variables, List<Double> way, double slope) {
    Map<Term, Double> steps(double amount) {
        return IntStream.range(0, variables.size()).boxed().collect(toMap(variables::get, i -> amount * way.get(i)));
    }
}
