package org.tolchain.stack.formula;

import java.util.List;
import org.tolchain.size.Interval;

/** A node of a parsed formula. */
sealed interface Expression {
    double at(double[] sizes);

    Enclosure over(List<Interval> box);

    record Constant(double value) implements Expression {
        @Override
        public double at(double[] sizes) {
            return value;
        }

        @Override
        public Enclosure over(List<Interval> box) {
            return Enclosure.of(Interval.around(value, 0), box.size(), -1);
        }
    }

    record Variable(int index) implements Expression {
        @Override
        public double at(double[] sizes) {
            return sizes[index];
        }

        @Override
        public Enclosure over(List<Interval> box) {
            return Enclosure.of(box.get(index), box.size(), index);
        }
    }

    record Unary(UnaryOperation operation, Expression argument) implements Expression {
        @Override
        public double at(double[] sizes) {
            return operation.at(argument.at(sizes));
        }

        @Override
        public Enclosure over(List<Interval> box) {
            return operation.over(argument.over(box));
        }
    }

    record Binary(BinaryOperation operation, Expression left, Expression right) implements Expression {
        @Override
        public double at(double[] sizes) {
            return operation.at(left.at(sizes), right.at(sizes));
        }

        @Override
        public Enclosure over(List<Interval> box) {
            return operation.over(left.over(box), right.over(box));
        }
    }
}
