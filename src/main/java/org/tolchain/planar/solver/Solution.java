package org.tolchain.planar.solver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A {@link Program} solved for one set of inputs. Builds near it start from it. It is a value. */
public final class Solution {
    /** In radians. A longer step could land on another branch, such as a linkage folded the other way. */
    private static final double WIDEST_TURN = 0.2;

    private static final double SHORTEST_STEP = 1e-6;

    final Program program;
    final double[] values;

    private Solution(Program program, double[] values) {
        this.program = program;
        this.values = values;
    }

    /** As drawn, which meets the equations only as well as the drafter did. */
    public static Solution drawn(Program program) {
        return new Solution(program, program.drawn);
    }

    public Program program() {
        return program;
    }

    /** Of an input or a wanted term. */
    public double of(Term term) {
        int register = program.register(term);
        return register < 0 ? term.drawn() : values[register];
    }

    /** Follows the solution in small steps while the inputs move to these values. Empty if it ceases to exist on the way. */
    public Optional<Solution> movedTo(Map<Term, Double> targets) {
        Solution reached = this;
        double step = 1;
        for (double done = 0; done < 1; ) {
            double share = Math.min(1, done + step);
            Batch batch = Batch.whole(reached, targets.keySet());
            targets.forEach((input, target) ->
                    batch.column(input)[0] = share == 1 ? target : of(input) + share * (target - of(input)));
            batch.solve(1);
            double[] next = batch.firstRow();
            if (reached.leadsTo(next)) {
                reached = new Solution(program, next);
                done = share;
                step *= 1.5;
            } else if (step < SHORTEST_STEP) {
                return Optional.empty();
            } else {
                step /= 3;
            }
        }
        return Optional.of(reached);
    }

    private boolean leadsTo(double[] next) {
        for (int i = 0; i < next.length; i++) {
            int angle = program.first[i];
            if (!Double.isFinite(next[i])
                    || (program.operations[i] == Term.Operation.SINE
                            && Math.abs(next[angle] - values[angle]) > WIDEST_TURN)) {
                return false;
            }
        }
        return true;
    }

    /**
     * A wanted term's slope in every input, in one backward pass: Jᵀλ = ∇m, solved a block at a time. Slopes of 0 are
     * left out.
     */
    public Map<Term, Double> slopes(Term wanted) {
        double[] weights = new double[values.length];
        weights[program.register(wanted)] = 1;
        List<Program.Loop> loops = List.copyOf(program.loops.values());
        int end = values.length;
        for (int i = loops.size() - 1; i >= 0; i--) {
            Program.Loop loop = loops.get(i);
            passBack(weights, loop.start(), end);
            SmallSystem system = system(loop, true);
            Arrays.setAll(system.sides, unknown -> weights[loop.unknowns()[unknown]]);
            system.solve();
            for (int residual = 0; residual < system.sides.length; residual++) {
                weights[loop.residuals()[residual]] -= system.sides[residual];
            }
            passBack(weights, loop.start(), loop.end());
            end = loop.unknowns()[0];
        }
        passBack(weights, 0, end);
        Map<Term, Double> slopes = new LinkedHashMap<>();
        program.inputs.forEach((input, register) -> {
            if (!(Math.abs(weights[register]) < 1e-11)) {
                slopes.put(input, weights[register]);
            }
        });
        return slopes;
    }

    private void passBack(double[] weights, int start, int end) {
        for (int i = end - 1; i >= start; i--) {
            int first = program.first[i];
            int second = program.second[i];
            if (first != i && weights[i] != 0) {
                weights[first] += weights[i] * program.operations[i].slopeInFirst(values[first], values[second]);
                weights[second] += weights[i] * program.operations[i].slopeInSecond(values[first], values[second]);
                weights[i] = 0;
            }
        }
    }

    SmallSystem system(Program.Loop loop, boolean transposed) {
        int size = loop.unknowns().length;
        SmallSystem system = new SmallSystem(size);
        Arrays.setAll(system.matrix, i -> values[loop.slopes()[transposed ? (i % size) * size + i / size : i]]);
        return system;
    }
}
