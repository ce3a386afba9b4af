package lts.model.saved;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** What the user is told of a saved model's predictions. */
public final class PredictionWarnings {
    /** For a model of an earlier format. */
    public static final String UNRECORDED =
            "this model has aliased coefficients, and does not record which predictions they leave undetermined; fit and save it again";

    private PredictionWarnings() {}

    /** Returns the warning for one of the {@link FormerTimes#columns}. */
    public static String formerTimes(Variable column) {
        return "the model is from release 1.1, which took the minutes and seconds in column '" + column.name()
                + "' as hours and minutes; they are converted to suit it";
    }

    /** Returns what went wrong when the equations were fitted. */
    public static List<String> ofFit(Collection<Equation> equations, @Nullable Grouping grouping) {
        List<String> warnings = new ArrayList<>();
        if (grouping != null && !grouping.unfitted().isEmpty()) {
            warnings.add("there is no prediction for the groups that could not be fitted: "
                    + Words.list(grouping.unfitted()));
        }
        List<String> failed = grouping == null
                ? List.of()
                : grouping.equations().entrySet().stream()
                        .filter(group -> !converged(group.getValue()))
                        .map(Map.Entry::getKey)
                        .toList();
        if (!equations.stream().allMatch(PredictionWarnings::converged)) {
            warnings.add("the curve did not converge when it was fitted"
                    + (failed.isEmpty() ? "" : " to " + Words.list(failed)) + ", so its predictions may be far off");
        }
        return warnings;
    }

    private static boolean converged(Equation equation) {
        return !"false".equals(equation.provenance().get("converged"));
    }

    /** Names the rows that are marked by a 1. */
    public static List<String> ofGaps(double[] marks, Table table, boolean isCurve) {
        int[] open =
                IntStream.range(0, marks.length).filter(row -> marks[row] == 1).toArray();
        return open.length == 0
                ? List.of()
                : List.of(
                        "there is no prediction for " + Words.count(open.length, "row") + " ("
                                + Words.rows(open, table::rowName)
                                + (isCurve
                                        ? "): the curve is undefined or infinite there"
                                        : "): the fitted rows had no such combination of levels or values, and do not determine one"));
    }
}
