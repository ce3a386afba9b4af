package lts.model.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Estimate;
import lts.api.Notice;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.model.design.Design;
import lts.model.design.ModelKind;
import lts.model.request.Choice;
import lts.model.statistics.Coverage;
import lts.model.statistics.LeastSquares;
import lts.model.text.CertificateText;

/**
 * A solver's checked answer to a design.
 *
 * @param rows the linear problem in which the solution's coefficients leave its residuals; the later stages' workspace
 */
public record Solved(Design design, SolverInfo solver, Coverage coverage, Solution solution, LeastSquares rows) {
    /** Returns how many rows a trimmed estimator is to keep. */
    public static Coverage coverage(Design design, SolverInfo solver) {
        Integer h = design.request().get(Choice.H).orElse(null);
        ModelKind kind = design.kind();
        double alpha = design.request()
                .get(Choice.ALPHA)
                .orElse(isUntrimmable(design) ? 1 : kind.defaultAlpha(solver.alpha(), design.n(), design.p()));
        return h != null
                ? Coverage.ofH(h, design.n(), kind.elementalSize(design.p()))
                : kind.coverage(alpha, design.n(), design.p());
    }

    /** Whoever asks only for the answer gets least squares where the rows are too few to trim. */
    private static boolean isUntrimmable(Design design) {
        return design.request().has(Choice.REGRESS) && design.n() <= 2 * design.p();
    }

    /** Runs a solver of linear models. */
    public static Solved of(Design design, Solver solver, Settings given) {
        SolverInfo info = solver.info();
        Coverage coverage = coverage(design, info);
        Problem problem = design.problem().withH(coverage.h());
        Settings settings = withoutAliasedStarts(design, given);
        Solution solution = guarded(info, () -> {
            Solution found = Objects.requireNonNull(design.kind().solve(solver, problem, settings), "it returned null");
            checkSize(found, problem);
            found.rival().ifPresent(rival -> checkSize(rival, problem));
            return found;
        });
        LeastSquares rows = new LeastSquares(design.kind().linearAt(problem, solution), settings.threads());
        Solved reported = new Solved(design, info, coverage, solution, rows);
        return reported.effects().length > 0 ? reported : reported.with(ObjectiveCheck.of(reported, solver, settings));
    }

    /** A solver may be anyone's plugin, so its failures are put down to it by name. */
    static <T> T guarded(SolverInfo info, Supplier<T> solver) {
        try {
            return solver.get();
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            throw new IllegalStateException("solver '" + info.id() + "' failed: " + failure, failure);
        }
    }

    /** A warm start may have a value for each name, as a fit's coefficients do. */
    private static Settings withoutAliasedStarts(Design design, Settings settings) {
        double[] start = settings.warmStart().orElse(null);
        if (start == null || start.length != design.names().size()) {
            return settings;
        }
        double[] kept = design.withAliased(new double[design.p()]);
        return settings.withWarmStart(IntStream.range(0, start.length)
                .filter(j -> kept[j] == 0)
                .mapToDouble(j -> start[j])
                .toArray());
    }

    private static void checkSize(Solution solution, Problem problem) {
        int[] subset = solution.subset();
        if (solution.coefficients().length != problem.p()
                || solution.estimate().map(own -> own.coefficients().length).orElse(problem.p()) != problem.p()
                || (!solution.path().isEmpty() && solution.path().get(0).coefficients().length != problem.p())
                || (subset.length > 0 && (subset[0] < 0 || subset[subset.length - 1] >= problem.n()))) {
            throw new IllegalStateException("its coefficients or its subset do not match the problem's size");
        }
    }

    private Solved with(Solution other) {
        return new Solved(design, solver, coverage, other, rows);
    }

    /** Returns this answer on the rows in which a refit is linear. */
    public Solved with(LeastSquares refitted) {
        return new Solved(design, solver, coverage, solution, refitted);
    }

    /** Returns the solution's rival. The rows hold only one solution's effects. */
    public Optional<Solved> rival() {
        return solution.rival()
                .filter(other -> effects().length == 0)
                .map(other -> with(other).with(rows.at(other)));
    }

    /** Returns the rows of the table that a trimmed estimator kept. */
    public int[] subset() {
        return design.rows().inTable(solution.subset());
    }

    /** Returns the effects of each absorbed factor's levels. */
    public double[][] effects() {
        return solution.estimate().map(Estimate::effects).orElse(new double[0][]);
    }

    /** Tells whether the estimator turned out to have no use for h. */
    public boolean trimsNothing() {
        return solution.estimate().isPresent() && solution.subset().length == 0;
    }

    /** Returns what must be said of the coverage and the search, with the table's rows. */
    public List<Notice> notices() {
        boolean idle = trimsNothing()
                && (design.request().has(Choice.H) || design.request().has(Choice.ALPHA));
        List<Notice> notices = new ArrayList<>(
                idle
                        ? List.of(Notice.warning(
                                "coverage",
                                "this estimator trims no rows, so h and alpha affect only "
                                        + design.kind().otherUseOfCoverage()))
                        : coverage.warnings(design.n(), design.kind().elementalSize(design.p())));
        notices.addAll(CertificateText.warnings(solution.certificate()));
        rows.notices(solution)
                .forEach(notice -> notices.add(notice.withRows(design.rows().inTable(notice.rows()))));
        return notices;
    }
}
