package lts.model.saved;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** What the user is told of a saved model's predictions. */
public final class PredictionWarnings {
    /** For a model of an earlier format. */
    public static final Notice UNRECORDED = Notice.warning(
            "old-model",
            "this model has aliased coefficients, and does not record which predictions they leave undetermined; fit and save it again");

    private PredictionWarnings() {}

    /** Returns the warning for one of the {@link FormerTimes#columns}. */
    public static Notice formerTimes(Variable column) {
        return Notice.warning(
                "old-model",
                "the model is from release 1.1, which took the minutes and seconds in column '" + column.name()
                        + "' as hours and minutes; they are converted to suit it");
    }

    public static Notice noWeights(String weights) {
        return Notice.warning(
                "no-weights",
                "the table lacks a column for the weights '" + weights + "', so the intervals are for a weight of 1");
    }

    public static Notice noIntervals(long rows, boolean hasWeights, boolean hasVarianceFunction) {
        return Notice.warning(
                "no-interval",
                "there is no interval for " + Words.count(rows, "row") + ": "
                        + (hasWeights ? "the weight is missing or not positive, " : "")
                        + (hasVarianceFunction ? "a variable of the spread is missing, " : "")
                        + "a coefficient has no standard error, or a regressor is so far from 0 that rounding hides it");
    }

    /** Returns what went wrong when the equations were fitted. */
    public static List<Notice> ofFit(Collection<Equation> equations, @Nullable Grouping grouping) {
        List<Notice> warnings = new ArrayList<>();
        if (grouping != null && !grouping.unfitted().isEmpty()) {
            warnings.add(Notice.warning(
                    "not-fitted",
                    "there is no prediction for the groups that could not be fitted: "
                            + Words.list(grouping.unfitted())));
        }
        List<String> failed = grouping == null
                ? List.of()
                : grouping.equations().entrySet().stream()
                        .filter(group -> !converged(group.getValue()))
                        .map(Map.Entry::getKey)
                        .toList();
        if (!equations.stream().allMatch(PredictionWarnings::converged)) {
            warnings.add(Notice.warning(
                    "not-converged",
                    "the curve did not converge when it was fitted"
                            + (failed.isEmpty() ? "" : " to " + Words.list(failed))
                            + ", so its predictions may be far off"));
        }
        return warnings;
    }

    private static boolean converged(Equation equation) {
        return !"false".equals(equation.provenance().get("converged"));
    }

    /** Names the rows that are marked by a 1. */
    public static List<Notice> ofGaps(double[] marks, Table table, boolean isCurve) {
        int[] open =
                IntStream.range(0, marks.length).filter(row -> marks[row] == 1).toArray();
        return open.length == 0
                ? List.of()
                : List.of(
                        Notice.warning(
                                "no-prediction",
                                "there is no prediction for " + Words.count(open.length, "row") + " ("
                                        + Words.rows(open, table::rowName)
                                        + (isCurve
                                                ? "): the curve is undefined or infinite there"
                                                : "): the fitted rows had no such combination of levels or values, and do not determine one")));
    }
}
