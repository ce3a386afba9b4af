package lts.curves;

import java.util.List;
import java.util.StringJoiner;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.CurveProblem;
import lts.api.Run;
import lts.api.Solution;
import lts.curves.LevenbergMarquardt.End;

/** Turns the end of a descent into a solution, and says in plain words what went wrong. */
final class Answers {
    static final String POOR_START =
            "The start is the likely cause, as it lies far from the data; give each parameter a value of the right sign and size";

    private Answers() {}

    static double[] canonical(CurveProblem problem, double[] parameters) {
        return problem.shape().map(shape -> shape.canonical(parameters)).orElse(parameters);
    }

    /** Returns a solution that claims to be stable if a descent converged, and otherwise warns unless it was stopped. */
    static Solution of(CurveProblem problem, double[] parameters, double objective, End end, Run run) {
        Certificate claim = Certificate.of(end.converged() ? Certificate.Kind.STEP_STABLE : Certificate.Kind.NONE);
        Solution solution = Solution.of(parameters, objective, claim.withStoppedEarly(run.wasStopped()));
        return end.converged() || run.wasStopped() ? solution : solution.withWarning(failure(problem, end));
    }

    private static String failure(CurveProblem problem, End end) {
        String name = problem.model().parameters().get(end.culprit());
        String cause = switch (end.status()) {
            case FLAT -> "where it ended, the curve does not change with " + name;
            case STALLED -> name + " is running off without limit, or has met an edge or a kink of the formula";
            default -> "the parameters were still moving when the steps ran out";
        };
        if (FormulaStarts.areToBlame(problem, end.parameters())) {
            return "the fit did not converge: " + cause + ". " + POOR_START;
        }
        return "the fit did not converge: " + cause + ". The data may not determine this curve; try "
                + (problem.shape().isPresent()
                        ? "another shape or, if the rows stop short of a plateau, fix that at a known value"
                        : "another start, or fewer parameters");
    }

    /** Counts the rows among some in which the model is defined. */
    private static int defined(CurveProblem problem, double[] parameters, int[] rows) {
        int count = 0;
        for (int row : rows) {
            count += Double.isFinite(problem.residual(row, parameters)) ? 1 : 0;
        }
        return count;
    }

    /** Explains why a start has a finite residual in fewer than {@code needed} of the rows. */
    static BadInputException badStart(CurveProblem problem, double[] start, int[] rows, int needed) {
        List<String> names = problem.model().parameters();
        StringJoiner values = new StringJoiner(", ");
        for (int j = 0; j < start.length; j++) {
            values.add(names.get(j) + " = " + start[j]);
        }
        int defined = defined(problem, start, rows);
        return new BadInputException(
                defined < needed
                        ? "the formula is undefined or infinite at the start " + values + ", in "
                                + (rows.length - defined) + " of the " + rows.length
                                + " rows; choose a start at which it can be computed"
                        : "the squared residuals at the start " + values + " are too large for a double; choose a"
                                + " start nearer the data, or other units");
    }
}
