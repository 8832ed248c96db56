package org.tolchain.rotor;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A k-d tree of many points, which remembers the nearest that any query has come to one of them. */
final class PointTree {
    private static final int LEAF = 12;

    /** Ties, which equal stages give by the million, must not count as gains. */
    private static final double GAIN = 1 - 1e-12;

    private final double[] xs;
    private final double[] ys;
    private final int[] order;
    private final double[] boxes;
    private double least = Double.POSITIVE_INFINITY;
    private int nearest;

    PointTree(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
        order = IntStream.range(0, xs.length).toArray();
        boxes = new double[4 * 4 * (xs.length / LEAF + 2)];
        split(1, 0, xs.length);
    }

    int nearest() {
        return nearest;
    }

    private void split(int node, int from, int to) {
        DoubleSummaryStatistics across =
                Arrays.stream(order, from, to).mapToDouble(i -> xs[i]).summaryStatistics();
        DoubleSummaryStatistics up =
                Arrays.stream(order, from, to).mapToDouble(i -> ys[i]).summaryStatistics();
        System.arraycopy(
                new double[] {across.getMin(), across.getMax(), up.getMin(), up.getMax()}, 0, boxes, 4 * node, 4);
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            select(across.getMax() - across.getMin() > up.getMax() - up.getMin() ? xs : ys, from, to - 1, middle);
            split(2 * node, from, middle);
            split(2 * node + 1, middle, to);
        }
    }

    /** Hoare's selection. */
    private void select(double[] key, int first, int last, int rank) {
        for (int low = first, high = last; low < high; ) {
            double pivot = key[order[rank]];
            int i = low;
            int j = high;
            while (i <= j) {
                while (key[order[i]] < pivot) {
                    i++;
                }
                while (key[order[j]] > pivot) {
                    j--;
                }
                if (i <= j) {
                    int held = order[i];
                    order[i++] = order[j];
                    order[j--] = held;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    /** True if this point comes nearer than any before it. */
    boolean improves(double x, double y) {
        return search(1, 0, xs.length, x, y);
    }

    private boolean search(int node, int from, int to, double x, double y) {
        double dx = x < boxes[4 * node] ? boxes[4 * node] - x : x > boxes[4 * node + 1] ? x - boxes[4 * node + 1] : 0;
        double dy = y < boxes[4 * node + 2]
                ? boxes[4 * node + 2] - y
                : y > boxes[4 * node + 3] ? y - boxes[4 * node + 3] : 0;
        if (dx * dx + dy * dy >= least * GAIN || least < 1e-30) {
            return false;
        }
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            boolean inFirst = search(2 * node, from, middle, x, y);
            return search(2 * node + 1, middle, to, x, y) || inFirst;
        }
        boolean better = false;
        for (int k = from; k < to; k++) {
            int i = order[k];
            double square = (xs[i] - x) * (xs[i] - x) + (ys[i] - y) * (ys[i] - y);
            if (square < least * GAIN) {
                least = square;
                nearest = i;
                better = true;
            }
        }
        return better;
    }
}
