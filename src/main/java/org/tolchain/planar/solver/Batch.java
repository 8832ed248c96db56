package org.tolchain.planar.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Program} for many builds at once, a column to a register, so that each operation is a tight loop. What the
 * varying inputs do not reach is taken from a {@link Solution}. A build with no solution on that one's branch gives NaN.
 * Not for two threads.
 */
public final class Batch {
    private static final int MOST_ITERATIONS = 40;
    private static final double SETTLED = 1e-10;
    private static final double SETTLED_IN_THE_END = 1e-7;

    @SuppressWarnings("ArrayRecordComponent") // Read in inner loops, and never compared.
    private record Step(Term.Operation operation, double[] first, double[] second, double[] into, Sinusoid wave) {}

    /** The steps of a stretch of the program, which are repeated if it has a loop. */
    private record Stretch(List<Step> steps, Program.@Nullable Loop loop, SmallSystem system, double sign) {}

    private final Solution start;
    private final Program program;
    private final int capacity;
    private final double[] @Nullable [] columns;
    private final boolean[] varies;
    private final boolean[] needed;
    private final List<Stretch> stretches = new ArrayList<>();
    private final double[] moves;

    public Batch(Solution start, Collection<Term> varying, Collection<Term> wanted, int capacity) {
        this(start, varying, start.program.needs(wanted), capacity, false);
    }

    /** For one build, with every register and every loop worked out anew. */
    static Batch whole(Solution start, Collection<Term> varying) {
        boolean[] all = new boolean[start.values.length];
        Arrays.fill(all, true);
        return new Batch(start, varying, all, 1, true);
    }

    private Batch(Solution start, Collection<Term> varying, boolean[] needed, int capacity, boolean anew) {
        this.start = start;
        this.needed = needed;
        this.capacity = capacity;
        program = start.program;
        columns = new double[needed.length][];
        varies = new boolean[needed.length];
        moves = new double[capacity];
        varying.stream().mapToInt(program::register).filter(i -> i >= 0).forEach(i -> varies[i] = true);
        int done = 0;
        for (Program.Loop loop : program.loops.values()) {
            stretches.add(new Stretch(steps(done, loop.unknowns()[0]), null, new SmallSystem(0), 1));
            List<Step> steps = steps(loop.start(), loop.end());
            boolean moved = anew || Arrays.stream(loop.residuals()).anyMatch(residual -> varies[residual]);
            if (moved && needed[loop.unknowns()[0]]) {
                Arrays.stream(loop.unknowns()).forEach(unknown -> varies[unknown] = true);
                Arrays.fill(columns, loop.start(), loop.end(), null);
                SmallSystem system = start.system(loop, false);
                stretches.add(new Stretch(steps(loop.start(), loop.end()), loop, system, system.solve()));
            } else {
                stretches.add(new Stretch(steps, null, new SmallSystem(0), 1));
            }
            done = loop.end();
        }
        stretches.add(new Stretch(steps(done, needed.length), null, new SmallSystem(0), 1));
    }

    private List<Step> steps(int from, int to) {
        List<Step> steps = new ArrayList<>();
        for (int i = from; i < to; i++) {
            int a = program.first[i];
            int b = program.second[i];
            Term.Operation operation = program.operations[i];
            if (a == i || !needed[i]) {
                continue;
            }
            boolean product = operation == Term.Operation.MULTIPLY;
            varies[i] = (varies[a] || varies[b]) && !(product && (stays(a, 0) || stays(b, 0)));
            if (!varies[i]) {
                continue;
            }
            double neutral = product || operation == Term.Operation.DIVIDE ? 1 : 0;
            if (stays(b, neutral)) {
                columns[i] = column(a);
            } else if (stays(a, neutral) && (product || operation == Term.Operation.ADD)) {
                columns[i] = column(b);
            } else {
                steps.add(new Step(
                        operation,
                        column(a),
                        column(b),
                        column(i),
                        Sinusoid.about(start.values[a], operation == Term.Operation.COSINE)));
            }
        }
        return steps;
    }

    private boolean stays(int register, double value) {
        return !varies[register] && Math.abs(start.values[register] - value) < 1e-15;
    }

    private double[] column(int register) {
        double[] column = columns[register];
        if (column == null) {
            column = new double[capacity];
            Arrays.fill(column, start.values[register]);
            columns[register] = column;
        }
        return column;
    }

    /** A varying input's values, to be filled in, or a wanted term's, to be read. */
    public double[] column(Term term) {
        int register = program.register(term);
        return register < 0 ? new double[capacity] : column(register);
    }

    double[] firstRow() {
        return IntStream.range(0, columns.length)
                .mapToDouble(i -> varies[i] ? column(i)[0] : start.values[i])
                .toArray();
    }

    public void solve(int rows) {
        for (Stretch stretch : stretches) {
            Program.Loop loop = stretch.loop();
            if (loop == null) {
                run(stretch.steps(), rows);
            } else {
                iterate(stretch, loop, rows);
            }
        }
    }

    private void iterate(Stretch stretch, Program.Loop loop, int rows) {
        for (int unknown : loop.unknowns()) {
            Arrays.fill(column(unknown), 0, rows, start.values[unknown]);
        }
        boolean settled = false;
        for (int iteration = 0; !settled && iteration < MOST_ITERATIONS; iteration++) {
            run(stretch.steps(), rows);
            if (loop.unknowns().length == 1) {
                moveOne(stretch, loop, rows);
            } else {
                moveAll(stretch, loop, rows);
            }
            double limit = iteration < 8 ? SETTLED : SETTLED_IN_THE_END;
            settled = true;
            for (int row = 0; settled && row < rows; row++) {
                settled = !(Math.abs(moves[row]) > limit);
            }
        }
        for (int row = 0; row < rows; row++) {
            if (!(moves[row] >= 0 && moves[row] <= SETTLED_IN_THE_END)) {
                for (int unknown : loop.unknowns()) {
                    column(unknown)[row] = Double.NaN;
                }
            }
        }
        run(stretch.steps(), rows);
    }

    /** Each row's move is noted as negative where it is on the other branch. */
    private void moveOne(Stretch stretch, Program.Loop loop, int rows) {
        double[] unknown = column(loop.unknowns()[0]);
        double[] residual = column(loop.residuals()[0]);
        double[] slope = column(loop.slopes()[0]);
        double sign = stretch.sign();
        for (int row = 0; row < rows; row++) {
            double steepness = slope[row];
            double off = residual[row];
            unknown[row] -= off / steepness;
            moves[row] = sign * (Math.abs(off) + 1e-100) / steepness;
        }
    }

    private void moveAll(Stretch stretch, Program.Loop loop, int rows) {
        SmallSystem system = stretch.system();
        double[][] unknowns = columnsOf(loop.unknowns());
        double[][] residuals = columnsOf(loop.residuals());
        double[][] slopes = columnsOf(loop.slopes());
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < slopes.length; i++) {
                system.matrix[i] = slopes[i][row];
            }
            for (int i = 0; i < residuals.length; i++) {
                system.sides[i] = residuals[i][row];
            }
            double branch = system.solve() * stretch.sign();
            double move = 1e-100;
            for (int i = 0; i < unknowns.length; i++) {
                unknowns[i][row] -= system.sides[i];
                move += Math.abs(system.sides[i]);
            }
            moves[row] = branch * move;
        }
    }

    private double[][] columnsOf(int[] registers) {
        return Arrays.stream(registers).mapToObj(this::column).toArray(double[][]::new);
    }

    private static void run(List<Step> steps, int rows) {
        for (Step step : steps) {
            run(step, step.first(), step.second(), step.into(), rows);
        }
    }

    private static void run(Step step, double[] a, double[] b, double[] into, int rows) {
        switch (step.operation()) {
            case ADD -> add(a, b, into, rows);
            case SUBTRACT -> subtract(a, b, into, rows);
            case MULTIPLY -> multiply(a, b, into, rows);
            case SINE, COSINE -> step.wave().of(a, into, rows);
            default -> {
                for (int row = 0; row < rows; row++) {
                    into[row] = step.operation() == Term.Operation.DIVIDE ? a[row] / b[row] : Math.sqrt(a[row]);
                }
            }
        }
    }

    private static void add(double[] a, double[] b, double[] into, int rows) {
        for (int row = 0; row < rows; row++) {
            into[row] = a[row] + b[row];
        }
    }

    private static void subtract(double[] a, double[] b, double[] into, int rows) {
        for (int row = 0; row < rows; row++) {
            into[row] = a[row] - b[row];
        }
    }

    private static void multiply(double[] a, double[] b, double[] into, int rows) {
        for (int row = 0; row < rows; row++) {
            into[row] = a[row] * b[row];
        }
    }
}
