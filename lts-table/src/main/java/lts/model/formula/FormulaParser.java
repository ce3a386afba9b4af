package lts.model.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lts.api.BadInputException;

/** Parses a formula, and carries out its algebra of terms: {@code + - * / : ^ %in%}, brackets and the dot. */
final class FormulaParser {
    /** Bounds the products that interactions form, kept or not, so that no formula takes long. */
    private static final int MOST_PRODUCTS = 2_000_000;

    private final Tokens tokens;
    private final ArithmeticParser arithmetic;
    private final List<String> dot;
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<Expression> variables = new ArrayList<>();
    private final Set<String> named = new HashSet<>();
    private final BitSet offsetVariables = new BitSet();
    private final List<BitSet> nests = new ArrayList<>();
    private boolean intercept = true;
    private boolean removing;
    private long products;

    FormulaParser(String text, List<String> columns) {
        if (text.indexOf('~') < 0) {
            throw new BadInputException(
                    "a formula needs a response, a ~ and the regressors, as in 'y ~ x + z' or 'y ~ .'");
        }
        this.tokens = new Tokens(text, "formula");
        this.arithmetic = new ArithmeticParser(tokens, columns);
        this.dot = new ArrayList<>(columns);
    }

    Formula parse() {
        Expression response = arithmetic.response();
        response.collectColumns(named);
        dot.removeAll(named);
        Set<BitSet> terms = sum();
        tokens.expectEnd();
        if (terms.contains(single(response))) {
            throw new BadInputException(
                    "the response " + response.label() + " is also a regressor; remove it from the right of the ~");
        }
        List<BitSet> ordered = new ArrayList<>();
        List<Expression> offsets = new ArrayList<>();
        for (BitSet term : terms) {
            if (!term.intersects(offsetVariables)) {
                ordered.add(term);
            } else if (term.cardinality() == 1) {
                offsets.add(variables.get(term.nextSetBit(0)));
            } else {
                throw new BadInputException("offset() cannot be a part of an interaction; add it with +");
            }
        }
        ordered.sort((a, b) -> Integer.compare(a.cardinality(), b.cardinality()));
        Set<String> swept = new HashSet<>(dot);
        swept.removeAll(named);
        return new Formula(
                response,
                intercept,
                List.copyOf(variables),
                List.copyOf(ordered),
                List.copyOf(offsets),
                swept,
                List.copyOf(nests));
    }

    private Set<BitSet> sum() {
        tokens.enter();
        Set<BitSet> terms = new LinkedHashSet<>();
        boolean outer = removing;
        boolean minus = tokens.take('-');
        if (!minus) {
            tokens.take('+');
        }
        do {
            removing = outer != minus;
            if (tokens.atNumber()) {
                constant();
            } else if (minus) {
                terms.removeAll(product());
            } else {
                terms.addAll(product());
                check(terms);
            }
            boolean plus = tokens.take('+');
            minus = tokens.take('-');
            if (!plus && !minus) {
                break;
            }
        } while (true);
        removing = outer;
        tokens.leave(1);
        return terms;
    }

    private void constant() {
        double value = tokens.number();
        if (value != 0 && value != 1) {
            throw tokens.error("only 0 and 1 can stand alone; put arithmetic inside I()");
        }
        intercept = (value == 1) != removing;
    }

    private Set<BitSet> product() {
        Set<BitSet> terms = within();
        while (tokens.peek() == '*' || tokens.peek() == '/') {
            if (tokens.take('*')) {
                Set<BitSet> right = within();
                Set<BitSet> both = cross(terms, right);
                terms.addAll(right);
                terms.addAll(both);
            } else {
                tokens.expect('/');
                Set<BitSet> outer = together(terms);
                nests.addAll(outer);
                terms.addAll(cross(outer, within()));
            }
            check(terms);
        }
        return terms;
    }

    private Set<BitSet> within() {
        Set<BitSet> terms = interaction();
        while (tokens.take(Match.AMONG)) {
            terms = cross(terms, together(interaction()));
        }
        return terms;
    }

    /** Returns the one term that has all the variables of some, if there are any. */
    private Set<BitSet> together(Set<BitSet> terms) {
        spend(terms.size());
        BitSet all = new BitSet();
        terms.forEach(all::or);
        return all.isEmpty() ? Set.of() : Set.of(all);
    }

    private Set<BitSet> interaction() {
        Set<BitSet> terms = power();
        while (tokens.take(':')) {
            terms = cross(terms, power());
        }
        return terms;
    }

    private Set<BitSet> power() {
        Set<BitSet> base = atom();
        if (!tokens.takePower()) {
            return base;
        }
        double order = tokens.atNumber() ? tokens.number() : 0;
        if (order < 1 || order != Math.rint(order) || base.size() < 2) {
            throw tokens.error("^ crosses terms, as in (a + b)^2; for a power write I(x^2)");
        }
        Set<BitSet> terms = base;
        for (int i = 1; i < Math.min(order, base.size()); i++) {
            terms = cross(terms, base);
        }
        return terms;
    }

    private Set<BitSet> atom() {
        Set<BitSet> terms = new LinkedHashSet<>();
        if (tokens.take('(')) {
            terms = sum();
            tokens.expect(')');
        } else if (tokens.atDot()) {
            tokens.expect('.');
            spend(dot.size());
            for (String column : dot) {
                terms.add(single(new Expression.Name(column)));
            }
        } else {
            Expression variable = arithmetic.variable();
            variable.collectColumns(named);
            BitSet term = single(variable);
            terms.add(term);
            if (variable instanceof Expression.Offset) {
                if (removing) {
                    throw tokens.error("an offset cannot be taken away; to subtract one write + offset(-x)");
                }
                offsetVariables.or(term);
            }
        }
        return terms;
    }

    private BitSet single(Expression variable) {
        if (indices.putIfAbsent(variable.label(), variables.size()) == null) {
            variables.add(variable);
        }
        BitSet term = new BitSet();
        term.set(indices.getOrDefault(variable.label(), 0));
        return term;
    }

    private Set<BitSet> cross(Set<BitSet> left, Set<BitSet> right) {
        spend((long) left.size() * right.size());
        Set<BitSet> terms = new LinkedHashSet<>();
        for (BitSet a : left) {
            for (BitSet b : right) {
                BitSet both = (BitSet) a.clone();
                both.or(b);
                terms.add(both);
            }
            check(terms);
        }
        return terms;
    }

    private void spend(long count) {
        products += count;
        if (products > MOST_PRODUCTS) {
            throw tooMany();
        }
    }

    private static void check(Set<BitSet> terms) {
        if (terms.size() > Formula.MOST_TERMS) {
            throw tooMany();
        }
    }

    private static BadInputException tooMany() {
        return new BadInputException(
                "the formula expands to more than " + Formula.MOST_TERMS + " terms; use fewer interactions or columns");
    }
}
