package org.tolchain.stack.formula;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.tolchain.size.Interval;

/**
 * The extremes of a formula over a box, by branch and bound on interval arithmetic, so none inside the box is missed.
 *
 * @param reached values that the formula takes
 * @param bounds values that it cannot pass; the same as {@code reached} when the search finished
 * @param hasHoles true if the formula has no value somewhere in the box
 */
public record Extremes(Interval reached, Interval bounds, boolean hasHoles) {
    static Extremes of(Expression root, List<Interval> box) {
        Search least = new Search(root, box);
        Search most = new Search(new Expression.Binary(BinaryOperation.MINUS, new Expression.Constant(0), root), box);
        return new Extremes(
                new Interval(least.best, -most.best),
                new Interval(least.bound, -most.bound),
                least.hasHoles || most.hasHoles);
    }

    private static final class Search {
        private static final int WORK = 150_000;

        private record Cell(List<Interval> box, double bound, int widest) {}

        private final Expression root;
        private final List<Interval> whole;
        private final PriorityQueue<Cell> open = new PriorityQueue<>(comparingDouble(Cell::bound));
        private final double bound;
        private double best = Double.POSITIVE_INFINITY;
        private boolean hasHoles;

        Search(Expression root, List<Interval> whole) {
            this.root = root;
            this.whole = whole;
            double centre = valueAtMiddle(whole);
            visit(whole);
            for (int left = WORK / (4 + whole.size() * whole.size() / 4); left > 0 && !isSettled(centre); left--) {
                Cell cell = open.remove();
                Interval side = cell.box().get(cell.widest());
                for (Interval half :
                        List.of(new Interval(side.lower(), side.middle()), new Interval(side.middle(), side.upper()))) {
                    List<Interval> box = new ArrayList<>(cell.box());
                    box.set(cell.widest(), half);
                    visit(box);
                }
            }
            bound = isSettled(centre) ? best : open.element().bound();
        }

        private boolean isSettled(double centre) {
            return open.isEmpty()
                    || open.element().bound() >= best - 1e-7 * Math.abs(centre - best) - 1e-12 * (1 + Math.abs(best));
        }

        private void visit(List<Interval> box) {
            Enclosure enclosure = root.over(box);
            double middle = valueAtMiddle(box);
            if (enclosure.isEmpty()) {
                return;
            }
            // Where the formula only rises or only falls, its least value is on one side of the box.
            List<Interval> side = new ArrayList<>(box);
            double fall = 0;
            int widest = 0;
            double widestScore = 0;
            for (int i = 0; i < box.size(); i++) {
                Interval size = box.get(i);
                Interval slope = enclosure.slopes().get(i);
                if (size.width() == 0) {
                    continue;
                }
                if (slope.lower() >= 0 || slope.upper() <= 0) {
                    side.set(i, Interval.around(slope.lower() >= 0 ? size.lower() : size.upper(), 0));
                }
                double reach = Math.max(-slope.lower(), slope.upper()) * size.halfWidth();
                double score = Double.isFinite(reach)
                        ? reach
                        : 1e100 * size.width() / whole.get(i).width();
                fall += reach;
                if (score > widestScore) {
                    widest = i;
                    widestScore = score;
                }
            }
            if (!side.equals(box)) {
                visit(side);
                return;
            }
            double least = Double.isFinite(middle - fall)
                    ? Math.max(enclosure.value().lower(), middle - fall)
                    : enclosure.value().lower();
            if (widestScore > 0 && least < best) {
                open.add(new Cell(box, least, widest));
            }
        }

        private double valueAtMiddle(List<Interval> box) {
            double value = root.at(box.stream().mapToDouble(Interval::middle).toArray());
            if (Double.isFinite(value)) {
                best = Math.min(best, value);
            } else {
                hasHoles = true;
            }
            return value;
        }
    }
}
