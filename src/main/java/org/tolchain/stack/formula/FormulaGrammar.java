package org.tolchain.stack.formula;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;

/** Recursive descent, with the precedence of written mathematics: −a^2 is −(a^2), and a^b^c is a^(b^c). */
final class FormulaGrammar {
    static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2}(?!\\d))?°?");
    private static final Pattern BRACED = Pattern.compile("\\{([^}]+)}");
    private static final int LONGEST = 4000;
    private static final int DEEPEST = 100;
    private static final List<BinaryOperation> NAMED =
            List.of(BinaryOperation.MIN, BinaryOperation.MAX, BinaryOperation.HYPOT, BinaryOperation.ATAN2);

    private final String text;
    private final List<Formula.Variable> variables = new ArrayList<>();
    private int at;
    private int depth;

    FormulaGrammar(String text) {
        this.text = text;
    }

    Formula formula() {
        BadInput.unless(text.length() <= LONGEST, "a formula has at most 4,000 characters");
        Expression root = sum();
        if (skipSpaces() < text.length()) {
            throw fault(at, "an operator is expected");
        }
        BadInput.unless(!variables.isEmpty(), "the formula names no dimension");
        return new Formula(text, root, variables);
    }

    private Expression sum() {
        Expression sum = product();
        while (true) {
            if (take("+")) {
                sum = new Expression.Binary(BinaryOperation.PLUS, sum, product());
            } else if (take("-−")) {
                sum = new Expression.Binary(BinaryOperation.MINUS, sum, product());
            } else {
                return sum;
            }
        }
    }

    private Expression product() {
        Expression product = signed();
        while (true) {
            if (take("*×·")) {
                product = new Expression.Binary(BinaryOperation.TIMES, product, signed());
            } else if (take("/")) {
                product = new Expression.Binary(BinaryOperation.OVER, product, signed());
            } else {
                return product;
            }
        }
    }

    private Expression signed() {
        if (++depth > DEEPEST) {
            throw fault(at, "the formula is nested more than " + DEEPEST + " deep");
        }
        Expression value = take("-−")
                ? new Expression.Binary(BinaryOperation.MINUS, new Expression.Constant(0), signed())
                : take("+") ? signed() : power();
        depth--;
        return value;
    }

    private Expression power() {
        Expression base = operand();
        return take("^") ? new Expression.Binary(BinaryOperation.POWER, base, signed()) : base;
    }

    private Expression operand() {
        int start = skipSpaces();
        if (take("(")) {
            Expression inner = sum();
            close(start);
            return inner;
        }
        String number = match(NUMBER);
        if (number != null) {
            return new Expression.Constant(Double.parseDouble(number.replace("°", "")));
        }
        String braced = match(BRACED);
        if (braced != null) {
            return variable(braced.substring(1, braced.length() - 1), start);
        }
        String word = match(WORD);
        if (word == null) {
            throw fault(start, "a number, a dimension or a bracket is expected");
        }
        return take("(")
                ? call(word, start)
                : word.equals("pi") ? new Expression.Constant(Math.PI) : variable(word, start);
    }

    private Expression call(String name, int start) {
        Optional<UnaryOperation> unary = Arrays.stream(UnaryOperation.values())
                .filter(f -> f.name().equalsIgnoreCase(name))
                .findFirst();
        Optional<BinaryOperation> binary =
                NAMED.stream().filter(f -> f.name().equalsIgnoreCase(name)).findFirst();
        if (unary.isEmpty() && binary.isEmpty()) {
            throw fault(
                    start,
                    "there is no function " + name + "; there are "
                            + Stream.concat(Arrays.stream(UnaryOperation.values()), NAMED.stream())
                                    .map(f -> f.name().toLowerCase(Locale.ROOT))
                                    .collect(joining(", ")));
        }
        int opening = at - 1;
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (take(",;"));
        close(opening);
        if (unary.isPresent()) {
            if (arguments.size() != 1) {
                throw fault(start, name + " takes one argument");
            }
            return new Expression.Unary(unary.get(), arguments.get(0));
        }
        boolean exactlyTwo = binary.orElseThrow() == BinaryOperation.ATAN2;
        if (arguments.size() < 2 || (exactlyTwo && arguments.size() > 2)) {
            throw fault(start, name + (exactlyTwo ? " takes two arguments" : " takes two or more arguments"));
        }
        return arguments.stream()
                .reduce((a, b) -> new Expression.Binary(binary.orElseThrow(), a, b))
                .orElseThrow();
    }

    private void close(int opening) {
        if (!take(")")) {
            throw at < text.length()
                    ? fault(at, "an operator or \")\" is expected")
                    : fault(opening, "the bracket is not closed");
        }
    }

    private Expression variable(String id, int start) {
        int index = variables.stream().map(Formula.Variable::id).toList().indexOf(id);
        if (index < 0) {
            index = variables.size();
            variables.add(new Formula.Variable(id, start + 1));
        }
        return new Expression.Variable(index);
    }

    private int skipSpaces() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private boolean take(String anyOf) {
        boolean there = skipSpaces() < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
        if (there) {
            at++;
        }
        return there;
    }

    private @Nullable String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    private BadInput fault(int index, String reason) {
        return Formula.fault(text, index + 1, reason);
    }
}
