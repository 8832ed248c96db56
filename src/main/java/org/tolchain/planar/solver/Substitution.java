package org.tolchain.planar.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rewrites blocks of equations so that Newton's method has the least to do. An unknown that an equation gives outright
 * is replaced by its formula; of a slider and crank, two angles are left.
 */
final class Substitution {
    /** What is left of a block. The slopes are by residual, then by unknown. */
    record Loop(List<Term> unknowns, List<Term> residuals, List<Term> slopes) {}

    final List<Loop> loops = new ArrayList<>();
    private final Map<Term, Term> rewritten = new HashMap<>();

    Term of(Term term) {
        return term.with(rewritten, 0);
    }

    void add(SolvingOrder.Block block) {
        // Fresh variables are newer than all that was solved before, which a search for them can then skip.
        List<Term> left = new ArrayList<>();
        Map<Term, Term> known = new HashMap<>();
        for (Term unknown : block.unknowns()) {
            Term fresh = unknown.terms.variable(unknown.drawn());
            left.add(fresh);
            known.put(unknown, fresh);
        }
        List<Term> formulas = new ArrayList<>(left);
        List<Term> residuals = new ArrayList<>();
        block.residuals().forEach(residual -> residuals.add(within(residual, known)));
        while (!left.isEmpty() && solveOne(left, residuals, formulas)) {}
        if (!left.isEmpty()) {
            loops.add(new Loop(
                    left,
                    residuals,
                    residuals.stream()
                            .flatMap(residual -> left.stream().map(residual::derivative))
                            .toList()));
        }
        for (int i = 0; i < formulas.size(); i++) {
            rewritten.put(block.unknowns().get(i), formulas.get(i));
        }
    }

    /** As {@link #of}, without remembering what holds the block's own unknowns. */
    private Term within(Term term, Map<Term, Term> known) {
        Term found = known.getOrDefault(term, rewritten.get(term));
        if (found != null || term.isLeaf()) {
            return found == null ? term : found;
        }
        Term result = term.terms.of(term.operation, within(term.first, known), within(term.second, known));
        known.put(term, result);
        return result;
    }

    /** A slope that varies could pass through 0 as a mechanism moves, so only the last unknown may have one. */
    private static boolean solveOne(List<Term> left, List<Term> residuals, List<Term> formulas) {
        for (double least : new double[] {0.6, 0.05}) {
            for (int i = 0; i < residuals.size(); i++) {
                for (Term unknown : left) {
                    Term slope = residuals.get(i).derivative(unknown);
                    if (left.size() == 1
                            ? slope.derivative(unknown).is(0)
                            : slope.operation == Term.Operation.CONSTANT && Math.abs(slope.drawn()) > least) {
                        Term rest = replaced(residuals.remove(i), unknown, unknown.constant(0));
                        Term formula = rest.over(slope).times(-1);
                        left.remove(unknown);
                        residuals.replaceAll(residual -> replaced(residual, unknown, formula));
                        formulas.replaceAll(other -> replaced(other, unknown, formula));
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static Term replaced(Term term, Term variable, Term by) {
        return term.with(new HashMap<>(Map.of(variable, by)), variable.number);
    }
}
