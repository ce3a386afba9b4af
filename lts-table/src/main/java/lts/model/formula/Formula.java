package lts.model.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/**
 * A model formula in R's notation, with its dot expanded.
 *
 * @param variables what the terms are made of, in order of first appearance
 * @param terms each a set of indices into the variables; main effects first, then interactions by their order
 * @param offsets what is added to the prediction with a coefficient of 1
 * @param swept the columns that only the dot brought in
 * @param nests the variables on the left of each {@code /}
 */
public record Formula(
        Expression response,
        boolean intercept,
        List<Expression> variables,
        List<BitSet> terms,
        List<Expression> offsets,
        Set<String> swept,
        List<BitSet> nests) {
    /** Enough for every gene. The terms take memory by the square of their number: 160 MB at this limit. */
    public static final int MOST_TERMS = 50_000;

    /** Parses a formula, in which a dot stands for the given columns other than the response's. */
    public static Formula parse(String text, List<String> columns) {
        return new FormulaParser(text, columns).parse();
    }

    /** Returns text that parses to the same terms without a dot. */
    public String text() {
        StringJoiner text = new StringJoiner(" + ", response.label() + " ~ ", "");
        if (!intercept || terms.isEmpty()) {
            text.add(intercept ? "1" : "0");
        }
        terms.stream().map(this::label).distinct().forEach(text::add);
        offsets.forEach(offset -> text.add(offset.label()));
        return text.toString();
    }

    /** Returns the right side of that. */
    public String rightText() {
        return text().substring(response.label().length() + " ~ ".length());
    }

    /** Returns the text with some variables, which may include the response, written in another way. */
    public String text(Map<String, String> rewritten) {
        UnaryOperator<Expression> change = each ->
                new Expression.Constant(rewritten.getOrDefault(each.label(), each.label()), 0, Expression.Kind.NUMBER);
        return new Formula(
                        change.apply(response),
                        intercept,
                        variables.stream().map(change).toList(),
                        terms,
                        offsets,
                        swept,
                        nests)
                .text();
    }

    /** Returns a term as R names it, such as {@code x:g}. */
    public String label(BitSet term) {
        StringJoiner label = new StringJoiner(":");
        for (int v = term.nextSetBit(0); v >= 0; v = term.nextSetBit(v + 1)) {
            label.add(variables.get(v).label());
        }
        return label.toString();
    }

    /** Tells whether a term may be dropped: no interaction contains it, and something would be left. */
    public boolean canLose(BitSet term) {
        return (intercept || terms.size() > 1)
                && terms.stream()
                        .noneMatch(other -> !other.equals(term) && term.stream().allMatch(other::get));
    }

    /** Returns this formula less one term. */
    public Formula without(BitSet term) {
        List<BitSet> rest = terms.stream().filter(other -> !other.equals(term)).toList();
        return new Formula(response, intercept, variables, rest, offsets, swept, nests);
    }

    /** Returns the variables that some term uses, and the offsets. */
    public List<Expression> rightSide() {
        List<Expression> all = new ArrayList<>();
        Arrays.stream(used()).forEach(v -> all.add(variables.get(v)));
        all.addAll(offsets);
        return all;
    }

    /** Returns the response, and then the {@link #rightSide}. */
    public List<Expression> bothSides() {
        List<Expression> all = rightSide();
        all.add(0, response);
        return all;
    }

    /** Returns the indices of the variables that some term uses. */
    public int[] used() {
        BitSet used = new BitSet();
        for (BitSet term : terms) {
            used.or(term);
        }
        return used.stream().toArray();
    }
}
