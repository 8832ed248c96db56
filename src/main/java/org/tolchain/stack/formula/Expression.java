package org.tolchain.stack.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.tolchain.notice.BadInput;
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

    /**
     * The powers of length and of degrees in the value; empty for a plain number, which may stand for either.
     * Refuses a sum of an angle and a length.
     */
    default Optional<Powers> powers(IntPredicate isAngle) {
        if (this instanceof Variable variable) {
            return Optional.of(isAngle.test(variable.index()) ? Powers.ANGLE : Powers.LENGTH);
        }
        if (this instanceof Unary unary) {
            Optional<Powers> inner = unary.argument().powers(isAngle);
            return switch (unary.operation()) {
                case ABS -> inner;
                case SQRT -> inner.map(powers -> new Powers(powers.length() / 2, powers.degrees() / 2));
                case SIN, COS, TAN -> Optional.of(new Powers(0, 0));
                case ASIN, ACOS, ATAN -> Optional.of(Powers.ANGLE);
            };
        }
        if (!(this instanceof Binary binary)) {
            return Optional.empty();
        }
        Optional<Powers> left = binary.left().powers(isAngle);
        Optional<Powers> right = binary.right().powers(isAngle);
        return switch (binary.operation()) {
            // A number as a factor may well convert one unit to the other.
            case TIMES, OVER ->
                left.flatMap(a -> right.map(b -> binary.operation() == BinaryOperation.TIMES
                        ? new Powers(a.length() + b.length(), a.degrees() + b.degrees())
                        : new Powers(a.length() - b.length(), a.degrees() - b.degrees())));
            case POWER -> Optional.empty();
            case ATAN2 -> Optional.of(Powers.ANGLE);
            case PLUS, MINUS, MIN, MAX, HYPOT -> {
                BadInput.unless(
                        !List.of(left, right)
                                .containsAll(List.of(Optional.of(Powers.ANGLE), Optional.of(Powers.LENGTH))),
                        "the formula adds degrees to a length; an angle is written with °, and goes through sin, cos or tan");
                yield left.or(() -> right);
            }
        };
    }

    record Powers(double length, double degrees) {
        static final Powers LENGTH = new Powers(1, 0);
        static final Powers ANGLE = new Powers(0, 1);
    }
}
