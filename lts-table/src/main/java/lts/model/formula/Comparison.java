package lts.model.formula;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.model.table.Variable;
import lts.model.text.LevelOrder;
import lts.model.text.Words;

/**
 * A comparison whose sides may be words, which only the data can tell: {@code g != h}, or {@code q >= "2011Q2"}. Words compare
 * in the order of a factor's levels. Anything else compares as numbers.
 *
 * @param inCondition false where a saved model may meet other data, whose levels need not have the same order or spelling
 */
public record Comparison(String label, Expression left, String operator, Expression right, boolean inCondition)
        implements Expression {
    @Override
    public Kind kind() {
        return Kind.TRUTH;
    }

    @Override
    public List<Expression> parts() {
        return List.of(left, right);
    }

    @Override
    public int compile(Program.Builder program) {
        boolean words = holdsWords(left, program) || holdsWords(right, program);
        if (words && (isEquality() || (isTextual(left, program) && isTextual(right, program)))) {
            if (!isEquality() && !inCondition) {
                throw new BadInputException("in " + Words.shortened(label)
                        + ", words can be compared only by == or !=, or by %in%, except in a condition on the rows");
            }
            return compareWords(program);
        }
        return program.apply(Operators.of(operator), number(left, right, program), number(right, left, program));
    }

    private boolean isEquality() {
        return operator.equals("==") || operator.equals("!=");
    }

    private static boolean holdsWords(Expression side, Program.Builder program) {
        return side instanceof Name name
                ? !program.isParameter(name.name()) && program.data().holdsWords(name.name())
                : side.isCategorical() && !(side instanceof Word);
    }

    private static boolean isTextual(Expression side, Program.Builder program) {
        return side instanceof Word || holdsWords(side, program);
    }

    /** A quoted value is a date or a period or, in a condition, is spelt as a cell of the column on the other side. */
    private int number(Expression side, Expression other, Program.Builder program) {
        if (!(side instanceof Word word)) {
            return program.add(side);
        }
        Variable cells = other.cells(program.data());
        boolean empty = IntStream.range(0, cells.size()).allMatch(cells::isMissing);
        double value = cells.isDate() || empty ? Literals.dateOrPeriod(word.text()) : Double.NaN;
        for (int row = 0; inCondition && Double.isNaN(value) && row < cells.size(); row++) {
            value = cells.hasText(row) && cells.text(row).equals(word.text())
                    ? cells.numbers().get(row)
                    : value;
        }
        if (Double.isNaN(value)) {
            // A column that is in doubt has the better explanation.
            program.add(other);
            throw new BadInputException("in " + Words.shortened(label) + ", " + other.label()
                    + (cells.isDate()
                            ? " holds dates; write a date as \"2023-01-05\", \"2023-01\" or \"2023Q1\""
                            : " holds numbers, but " + Words.shortened(word.label())
                                    + " is text; write a number without"
                                    + " quotes, and a column's name in `back quotes`"));
        }
        return program.constant(value);
    }

    private int compareWords(Program.Builder program) {
        Data data = program.data();
        Variable first = left.cells(data);
        Variable second = right.cells(data);
        Set<String> words = new HashSet<>();
        for (Variable cells : List.of(first, second)) {
            IntStream.range(0, data.rows())
                    .filter(row -> !cells.isMissing(row))
                    .forEach(row -> words.add(cells.text(row)));
        }
        List<String> order = isEquality() ? List.copyOf(words) : inOrder(words, first, second, data);
        Map<String, Integer> ranks = new HashMap<>();
        order.forEach(word -> ranks.putIfAbsent(word, ranks.size()));
        return program.apply(Operators.of(operator), ranked(first, ranks, program), ranked(second, ranks, program));
    }

    private static int ranked(Variable cells, Map<String, Integer> ranks, Program.Builder program) {
        return program.column(
                row -> cells.isMissing(row) ? Double.NaN : Objects.requireNonNull(ranks.get(cells.text(row))));
    }

    private List<String> inOrder(Set<String> words, Variable first, Variable second, Data data) {
        List<String> ofLeft = left.levels(data).isEmpty() ? first.levels() : left.levels(data);
        List<String> ofRight = right.levels(data).isEmpty() ? second.levels() : right.levels(data);
        if (!ofLeft.isEmpty() && !ofRight.isEmpty() && !ofLeft.equals(ofRight)) {
            throw new BadInputException("in " + Words.shortened(label) + ", the two sides have different levels");
        }
        List<String> declared = ofLeft.isEmpty() ? ofRight : ofLeft;
        if (declared.isEmpty()) {
            return words.stream()
                    .map(word -> LevelOrder.of(word, Double.NaN))
                    .sorted(Comparator.naturalOrder())
                    .map(LevelOrder::level)
                    .toList();
        }
        words.removeAll(new HashSet<>(declared));
        if (!words.isEmpty()) {
            throw BadInputException.unknown(
                    "level", words.stream().sorted().findFirst().orElseThrow(), declared);
        }
        return declared;
    }
}
