package org.tolchain.stats;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;

/**
 * The lower tail of a sum of terms, measured from the sum of their floors.
 *
 * <p>One lattice cannot resolve the last few of its own cells. But the mass within w of the floor depends only on
 * each term's first w, so the tail is convolved again on ever narrower windows, each a quarter of the last.
 */
final class Tail {
    private static final int NODES = 1100;
    private static final int DEEPEST_WINDOW = 24;
    private static final double NOT_WORTH_A_WINDOW = 1e-14;

    private final List<Term> terms;
    private final Sum whole;
    private final List<DoubleUnaryOperator> windows = new ArrayList<>();

    /** Outside floor..ceiling the mass is nil or negligible. */
    private record Sum(Lattice lattice, double floor, double ceiling) {}

    private Tail(List<Term> terms, Sum whole) {
        this.terms = terms;
        this.whole = whole;
        windows.add(whole.lattice().cumulative());
    }

    static Tail of(List<Term> terms) {
        // Narrow terms first, while the lattice is still fine enough to see them.
        List<Term> sorted = terms.stream().sorted(comparingDouble(Term::span)).toList();
        return new Tail(sorted, convolve(sorted, Double.POSITIVE_INFINITY));
    }

    Tail mirrored() {
        double total = terms.stream().mapToDouble(Term::span).sum();
        Sum reversed =
                new Sum(whole.lattice().mirrored(total), Math.max(0, total - whole.ceiling()), total - whole.floor());
        return new Tail(terms.stream().map(Term::mirrored).toList(), reversed);
    }

    double below(double position) {
        double depth = position - whole.floor();
        return depth <= 0 ? 0 : window(level(level -> depth < width(level) / 8)).applyAsDouble(position);
    }

    double limit(double tail) {
        int level = level(candidate -> tail < atInnerEdge(candidate));
        DoubleUnaryOperator below = window(level);
        return Bisection.root(
                x -> below.applyAsDouble(x) - tail,
                whole.floor(),
                whole.floor() + width(level) * (level == 0 ? 1 : 0.6));
    }

    private int level(IntPredicate liesDeeper) {
        int level = 0;
        while (level < DEEPEST_WINDOW && liesDeeper.test(level) && atInnerEdge(level) > NOT_WORTH_A_WINDOW) {
            level++;
        }
        return level;
    }

    private double atInnerEdge(int level) {
        return window(level).applyAsDouble(whole.floor() + width(level) / 8);
    }

    private double width(int level) {
        return Math.scalb(whole.ceiling() - whole.floor(), -2 * level);
    }

    private synchronized DoubleUnaryOperator window(int level) {
        while (windows.size() <= level) {
            windows.add(convolve(terms, whole.floor() + width(windows.size()))
                    .lattice()
                    .cumulative());
        }
        return windows.get(level);
    }

    private static Sum convolve(List<Term> terms, double cap) {
        double floor = 0;
        double ceiling = Math.min(cap, terms.get(0).span());
        // Steps are powers of two, so that a term meets the same lattice again after another has changed.
        Lattice sum = terms.get(0).onLattice(Math.scalb(2.0, Math.getExponent(ceiling / NODES)), cap);
        for (Term term : terms.subList(1, terms.size())) {
            ceiling = Math.min(cap, ceiling + term.span());
            while ((ceiling - floor) / sum.step() > NODES + 1) {
                sum = sum.coarser();
            }
            sum = sum.plus(term.onLattice(sum.step(), Math.max(sum.step(), cap - floor)), cap);
            floor = Math.max(floor, sum.first());
            ceiling = Math.min(ceiling, sum.last());
        }
        return new Sum(sum, floor, ceiling);
    }
}
