package lts.model.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Message;
import lts.api.Remedy;
import lts.api.ResponseFamily;
import lts.model.family.Family;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The left side of a formula, read as its family needs it.
 *
 * @param observed for successes, their share of the trials
 * @param trials null unless some row has several
 * @param yes the value that counts as a success, if each row is a yes or a no
 */
public record Responses(
        Column observed, @Nullable Column trials, @Nullable String yes) {
    private static final String BINOMIAL = "binomial";

    /** Beyond this, a double cannot tell one count from the next. */
    private static final double MOST_COUNT = 0x1p53;

    /** Amounts within these have squares that are finite and not 0. */
    private static final double MOST_AMOUNT = 1e60;

    /**
     * Returns a request with the binomial family if it names none, and the response is {@code cbind(yes, no)} or words.
     *
     * @param numbersToo whether truths, and 0 and 1, count as well
     */
    public static Request withFamily(Request request, Table table, String formula, boolean numbersToo) {
        if (request.has(Choice.FAMILY) || request.has(Choice.CURVE)) {
            return request;
        }
        Expression response = UsedColumns.parse(Words.composed(formula), table, Designer.dot(table, request))
                .response();
        boolean binomial = response instanceof Expression.Outcomes
                || holdsWords(response, table)
                || (numbersToo
                        && (response.isLogical()
                                || (response instanceof Expression.Name name
                                        && isBinary(Selection.of(table, request).table(), name.name()))));
        return binomial ? request.with(Choice.FAMILY, BINOMIAL) : request;
    }

    /** One word among numbers is a mark for missing values, however often it stands. */
    private static boolean holdsWords(Expression response, Table table) {
        if (!(response instanceof Expression.Name name && new Scope(table).holdsWords(name.name()))) {
            return false;
        }
        Variable cells = table.get(name.name());
        return IntStream.range(0, cells.size()).allMatch(row -> cells.isWord(row) || cells.isMissing(row))
                || IntStream.range(0, cells.size())
                                .filter(cells::isWord)
                                .mapToObj(cells::text)
                                .distinct()
                                .limit(2)
                                .count()
                        == 2;
    }

    private static boolean isBinary(Table table, String name) {
        Column values = Kinds.numbers(table, name);
        int seen = 0;
        for (int row = 0; row < values.size() && seen < 4; row++) {
            double value = values.get(row);
            seen |= value == 0 ? 1 : value == 1 ? 2 : Double.isNaN(value) ? 0 : 4;
        }
        return seen == 3 && !table.get(name).isDate();
    }

    /** Marks the rows of {@code cbind(yes, no)} that have no trials, and so no weight. */
    static void dropEmpty(Expression response, Table table, BitSet dropped) {
        if (response instanceof Expression.Outcomes outcomes) {
            UsedRows rows = UsedRows.without(table.rows(), dropped);
            Column successes = rows.evaluate(outcomes.successes(), table);
            Column failures = rows.evaluate(outcomes.failures(), table);
            IntStream.range(0, rows.count())
                    .filter(i -> successes.get(i) == 0 && failures.get(i) == 0)
                    .forEach(i -> dropped.set(rows.inTable(i)));
        }
    }

    /** Reads the used rows, and refuses the first that the family does not allow. */
    static Responses of(Formula formula, Family family, Table table, UsedRows rows) {
        Expression response = formula.response();
        ResponseFamily.Support support = family.support().orElse(null);
        Reader reader = new Reader(response, family.id(), table, rows);
        if (support != ResponseFamily.Support.SUCCESSES) {
            reader.refuseOutcomes();
        }
        if (support == null) {
            return new Responses(rows.evaluate(response, table), null, null);
        }
        Responses read = support == ResponseFamily.Support.SUCCESSES ? reader.successes() : reader.numbers(support);
        double first = read.observed.get(0);
        // The same count from different exposures has something to explain, unless it is at the end of its range.
        if ((formula.offsets().isEmpty() || Double.isInfinite(support.predictor(first)))
                && IntStream.range(0, rows.count()).allMatch(i -> read.observed.get(i) == first)) {
            throw reader.refusal("never varies: it is as in row ", 0, ", in all " + Words.count(rows.count(), "row"));
        }
        return read;
    }

    private record Reader(Expression response, String family, Table table, UsedRows rows) {
        BadInputException refusal(String before, int row, String after) {
            return refusal(before, row, Message.of(after));
        }

        BadInputException refusal(String before, int row, Message after) {
            return new BadInputException(
                    "bad-response",
                    Message.of("the response " + response.label() + " " + before
                                    + new Scope(table).described(response, rows.inTable(row)))
                            .and(after),
                    response.names().toArray(String[]::new));
        }

        void check(IntPredicate isBad, String fault, String rule) {
            OptionalInt bad = IntStream.range(0, rows.count()).filter(isBad).findFirst();
            if (bad.isPresent()) {
                throw refusal(
                        fault + " in row ",
                        bad.getAsInt(),
                        Message.of("; the family " + family + " " + rule)
                                .advising(". Correct the cell, or leave such rows out with ")
                                .option("where"));
            }
        }

        void refuseOutcomes() {
            if (response instanceof Expression.Outcomes
                    || (holdsWords(response, table)
                            && Factor.of(response, table, rows).levels().size() == 2)) {
                throw new BadInputException(
                        "yes-or-no",
                        Message.of("the response " + response.label() + " holds "
                                        + (response instanceof Expression.Outcomes
                                                ? "successes and failures"
                                                : "two words")
                                        + ", which the family " + family + " cannot explain")
                                .advising("; use regress, which chooses ")
                                .remedy(Remedy.of("family", BINOMIAL)),
                        response.names().toArray(String[]::new));
            }
        }

        Responses numbers(ResponseFamily.Support support) {
            Column values = rows.evaluate(response, table);
            if (support == ResponseFamily.Support.COUNTS) {
                check(i -> values.get(i) < 0, "is negative", "takes counts from 0");
                check(
                        i -> !isWhole(values.get(i)),
                        "is no whole number",
                        "takes counts; for a rate, give the count and offset(log(exposure))");
            } else {
                check(i -> values.get(i) <= 0, "is not above 0", "takes positive amounts");
                check(
                        i -> values.get(i) > MOST_AMOUNT || values.get(i) < 1 / MOST_AMOUNT,
                        "is out of range",
                        "takes amounts from 1e-60 to 1e60");
            }
            return new Responses(values, null, null);
        }

        Responses successes() {
            if (response instanceof Expression.Outcomes outcomes) {
                return shares(rows.evaluate(outcomes.successes(), table), rows.evaluate(outcomes.failures(), table));
            }
            if (holdsWords(response, table)) {
                return words(Factor.of(response, table, rows));
            }
            Column values = rows.evaluate(response, table);
            check(
                    i -> values.get(i) != 0 && values.get(i) != 1,
                    "is neither 0 nor 1",
                    "takes those, two words, or cbind(yes, no) for several trials");
            int success = IntStream.range(0, rows.count())
                    .filter(i -> values.get(i) == 1)
                    .findFirst()
                    .orElse(0);
            return new Responses(
                    values,
                    null,
                    response instanceof Expression.Name name
                            ? table.get(name.name()).text(rows.inTable(success))
                            : response.isLogical() ? "TRUE" : "1");
        }

        private Responses shares(Column successes, Column failures) {
            check(i -> successes.get(i) < 0, "has negative successes", "takes counts from 0");
            check(
                    i -> failures.get(i) < 0,
                    "has more successes than trials",
                    "takes the successes and then the failures");
            check(
                    i -> !isWhole(successes.get(i)) || !isWhole(failures.get(i)),
                    "is no pair of whole numbers",
                    "takes counts, and not shares");
            double[] trials = new double[rows.count()];
            double[] shares = new double[trials.length];
            Arrays.setAll(trials, i -> successes.get(i) + failures.get(i));
            Arrays.setAll(shares, i -> successes.get(i) / trials[i]);
            return new Responses(
                    Column.adopt(shares),
                    Arrays.stream(trials).allMatch(m -> m == 1) ? null : Column.adopt(trials),
                    null);
        }

        /** As in R, the second level is the success. */
        private Responses words(Factor factor) {
            List<String> levels = factor.levels();
            if (levels.size() > 2) {
                int[][] members = factor.members(UsedRows.without(rows.count(), new BitSet()));
                int[] rarest = Arrays.stream(members)
                        .min(Comparator.comparingInt(each -> each.length))
                        .orElseThrow();
                String word = levels.get(factor.codes()[rarest[0]]);
                throw refusal(
                        "has " + levels.size() + " different values (" + Words.list(levels)
                                + "), and yes or no takes two. The rarest is first in row ",
                        rarest[0],
                        !factor.warnings().isEmpty()
                                ? Message.of("; some are spelt almost alike, so give each one spelling")
                                : Message.of("")
                                        .advising("; correct it, drop it with ")
                                        .remedy(Remedy.of("missing", word))
                                        .and(", or explain one value, as in I(" + response.label() + " == "
                                                + new Expression.Word(word).label() + ")"));
            }
            return new Responses(
                    Column.adopt(Arrays.stream(factor.codes()).asDoubleStream().toArray()),
                    null,
                    levels.get(levels.size() - 1));
        }

        private static boolean isWhole(double value) {
            return value == Math.rint(value) && value <= MOST_COUNT;
        }
    }
}
