package lts.model.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Notice;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.table.Table;
import lts.model.text.Words;

/** What the user is told about absorbed factors, and about factors that had better be. */
public final class AbsorbedChecks {
    /** The code of the advice to absorb a factor, which is worth hearing before the fit starts. */
    public static final String MANY_LEVELS_CODE = "many-levels";

    /** From this many levels on, a factor's dummies take seconds, and minutes soon after. */
    private static final int MANY_LEVELS = 100;

    private AbsorbedChecks() {}

    /** Refuses a factor that is absorbed twice, or that is also a term or the response. */
    static void check(List<String> columns, Formula formula, Table table) {
        Set<String> names = new HashSet<>();
        for (String column : columns) {
            if (!names.add(table.get(column).name())) {
                throw new BadInputException("column '" + column + "' is absorbed twice");
            }
        }
        List<Expression> alone = new ArrayList<>(List.of(formula.response()));
        formula.terms().stream()
                .filter(term -> term.cardinality() == 1)
                .forEach(term -> alone.add(formula.variables().get(term.nextSetBit(0))));
        for (Expression variable : alone) {
            if (Factor.argument(variable) instanceof Expression.Name name
                    && names.contains(table.get(name.name()).name())) {
                throw new BadInputException(
                        "column '" + name.name() + "' is absorbed, so it cannot be in the formula too");
            }
        }
    }

    /** Returns what to do about each factor of a formula that has enough levels to be worth absorbing. */
    static List<Notice> advice(List<Factor> factors, Formula formula) {
        List<Notice> advice = new ArrayList<>();
        for (Factor factor : factors) {
            if (factor.levels().size() >= MANY_LEVELS
                    && formula.terms().stream()
                            .anyMatch(term -> formula.label(term).equals(factor.label()))) {
                advice.add(Notice.of(
                                Notice.Kind.WARNING,
                                MANY_LEVELS_CODE,
                                Message.of(factor.label() + " has "
                                                + factor.levels().size() + " levels, so this fit will be slow")
                                        .advising(
                                                "; if their effects need no tests, take it out of the formula and give it to ")
                                        .option("absorb"))
                        .withColumns(List.of(factor.label())));
            }
        }
        return advice;
    }

    static String names(List<Factor> factors, String conjunction) {
        return String.join(conjunction, factors.stream().map(Factor::label).toList());
    }

    /**
     * Returns the warnings about levels that the rows cannot check or link.
     *
     * @param loneRows the number of those that an effect of their own fits exactly
     */
    static List<Notice> notices(List<Factor> factors, int rank, int loneRows) {
        List<Notice> notices = new ArrayList<>();
        int listed = 0;
        int levels = 1 - factors.size();
        for (Factor factor : factors) {
            notices.addAll(factor.warnings());
            List<String> single = oneRowLevels(factor);
            if (!single.isEmpty()) {
                notices.add(Notice.warning(
                                "one-row-level",
                                Words.count(single.size(), "level") + " of " + factor.label()
                                        + (single.size() == 1 ? " has" : " have")
                                        + " only one row, which its effect fits exactly and no other row can check: "
                                        + Words.list(single))
                        .withColumns(List.of(factor.label())));
            }
            listed += single.size();
            levels += factor.levels().size();
        }
        if (loneRows > listed) {
            notices.add(Notice.warning(
                    "one-row-level",
                    "without the levels of one row, others have only one: " + Words.count(loneRows, "row")
                            + " in all say nothing of the slopes"));
        }
        if (rank < levels) {
            notices.add(
                    Notice.warning(
                            "unlinked-levels",
                            "the rows do not link all the levels of " + names(factors, " and ")
                                    + ", so only the sums of effects that occur together are determined; the slopes are unaffected"));
        }
        return notices;
    }

    /** Returns the levels of a factor that have only one row. */
    public static List<String> oneRowLevels(Factor factor) {
        int[] sizes = new int[factor.levels().size()];
        for (int code : factor.codes()) {
            sizes[code]++;
        }
        List<String> single = new ArrayList<>();
        for (int level = 0; level < sizes.length; level++) {
            if (sizes[level] == 1) {
                single.add(factor.levels().get(level));
            }
        }
        return single;
    }
}
