package lts.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Consumer;
import lts.api.BadInputException;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.Solvers;
import lts.linalg.data.Workers;
import lts.model.design.Design;
import lts.model.design.PanelColumns;
import lts.model.statistics.Coverage;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Fits robust regressions. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Fit fit = RobustRegression.create().withEstimator("mm").fit(table, "y ~ x + log(z)");
 * }</pre>
 */
public final class RobustRegression {
    /** Filled before it is handed to the constructor, and never changed afterwards. */
    private static final class Choices {
        @Nullable
        String estimator;

        @Nullable
        String solver;

        @Nullable
        String weights;

        @Nullable
        Integer h;

        @Nullable
        Double alpha;

        Errors errors = Errors.DEFAULT;
        PanelColumns panel = PanelColumns.NONE;

        @Nullable
        Consumer<String> adviser;

        boolean diagnosed;
        Settings settings = Settings.defaults();
    }

    private final Solvers solvers;
    private final Choices choices;

    private RobustRegression(Solvers solvers, Choices choices) {
        this.solvers = solvers;
        this.choices = choices;
    }

    /** Returns reweighted LTS by the best installed solver, with default settings. */
    public static RobustRegression create() {
        return using(Solvers.installed());
    }

    /** Returns the same with solvers from a given set, such as one with plugins. */
    public static RobustRegression using(Solvers solvers) {
        return new RobustRegression(solvers, new Choices());
    }

    private RobustRegression change(Consumer<Choices> change) {
        Choices next = new Choices();
        next.estimator = choices.estimator;
        next.solver = choices.solver;
        next.weights = choices.weights;
        next.h = choices.h;
        next.alpha = choices.alpha;
        next.errors = choices.errors;
        next.panel = choices.panel;
        next.adviser = choices.adviser;
        next.diagnosed = choices.diagnosed;
        next.settings = choices.settings;
        change.accept(next);
        return new RobustRegression(solvers, next);
    }

    /** Chooses the estimator: {@code lts}, {@code s}, {@code tau}, {@code mm}, {@code smdm}, or that of a plugin. */
    public RobustRegression withEstimator(String id) {
        return change(next -> next.estimator = id);
    }

    /** Chooses a solver, and with it the estimator. */
    public RobustRegression withSolver(String id) {
        return change(next -> next.solver = id);
    }

    /** Sets how many rows a trimmed estimator keeps, in place of any alpha. */
    public RobustRegression withH(int h) {
        return change(next -> {
            next.h = h;
            next.alpha = null;
        });
    }

    /**
     * Sets the share of rows that a trimmed estimator keeps, from 0.5 to 1, in place of any h. The default is 0.5, or 0.75
     * with a penalty.
     */
    public RobustRegression withAlpha(double alpha) {
        return change(next -> {
            next.alpha = alpha;
            next.h = null;
        });
    }

    /** Names a column of prior weights: each row is multiplied by the root of its weight, and weight 0 drops it. */
    public RobustRegression withWeights(String column) {
        return change(next -> next.weights = column);
    }

    /** Chooses how the standard errors are found, and with them the tests and intervals. */
    public RobustRegression withErrors(Errors errors) {
        return change(next -> next.errors = Objects.requireNonNull(errors, "errors"));
    }

    /** Lets the errors be correlated among rows that share a value of a column. For S, tau, MM and SMDM. */
    public RobustRegression withCluster(String column) {
        return change(next -> next.panel = new PanelColumns(next.panel.absorbed(), Objects.requireNonNull(column)));
    }

    /**
     * Gives each level of some columns an effect, as dummies would, in time and memory linear in the rows. For MM, which then
     * is the default, and SMDM. The effects take the place of the intercept; see {@link Fit#absorbed}.
     */
    public RobustRegression withAbsorbed(String... columns) {
        return change(next -> next.panel = new PanelColumns(List.of(columns), next.panel.cluster()));
    }

    /** Passes on, before {@link #fit(Table, String)} starts to search, those of its warnings that tell how to make it faster. */
    public RobustRegression withAdvice(Consumer<String> listener) {
        return change(next -> next.adviser = Objects.requireNonNull(listener));
    }

    /** Sets the seed, threads, limits and solver parameters. */
    public RobustRegression withSettings(Settings settings) {
        return change(next -> next.settings = settings);
    }

    /** Makes each fit find its {@link Fit#diagnostics} before it returns, so that its cancellation can stop that too. */
    public RobustRegression withDiagnostics() {
        return change(next -> next.diagnosed = true);
    }

    /** Fits y by an intercept and {@code x[row][column]}, whose columns are named x1, x2 and so on. NaN is missing. */
    public Fit fit(double[][] x, double[] y) {
        return fitArrays(x, Variable.ofNumbers("y", y));
    }

    /** Fits arrays with a prior weight for each row, which acts as {@link #withWeights} describes. */
    public Fit fit(double[][] x, double[] y, double[] weights) {
        if (choices.weights != null) {
            throw new BadInputException(
                    "weights are given twice: as an array, and as the column '" + choices.weights + "'");
        }
        return withWeights("weights").fitArrays(x, Variable.ofNumbers("y", y), Variable.ofNumbers("weights", weights));
    }

    private Fit fitArrays(double[][] x, Variable... others) {
        boolean noRegressors = x.length == others[0].size() && (x.length == 0 || x[0].length == 0);
        List<Variable> variables =
                new ArrayList<>(noRegressors ? List.of() : Table.ofRows(x).variables());
        StringJoiner formula = new StringJoiner(" + ", "y ~ ", "").setEmptyValue("y ~ 1");
        variables.forEach(regressor -> formula.add(regressor.name()));
        variables.addAll(List.of(others));
        return fit(Table.of(variables), formula.toString());
    }

    /**
     * Fits a formula in R's notation to a table. Rows with missing values are dropped.
     *
     * @throws BadInputException if the formula, the data or a choice cannot be used
     */
    public Fit fit(Table table, String formula) {
        Solver solver = solver();
        Design design = design(table, formula, List.of(), solver);
        if (choices.adviser != null) {
            design.advice.forEach(choices.adviser);
        }
        return fit(solver, design, choices.settings);
    }

    /**
     * Fits a formula to each group of rows that share a value of a column, which a dot leaves out. The groups are fitted in
     * parallel, each just as it would be alone and each under the whole time limit. The listener hears how many are done.
     *
     * @throws BadInputException if no group can be fitted; otherwise see {@link GroupedFit#failures}
     */
    public GroupedFit fitBy(Table table, String formula, String column) {
        Solver solver = solver();
        solver.info().check(choices.settings);
        return new GroupFitter(
                        table,
                        column,
                        choices.settings,
                        (rows, settings) -> fit(solver, design(rows, formula, List.of(column), solver), settings))
                .fit();
    }

    /**
     * Tests a reduced formula against a full one, on the rows that the full one can use. The estimator is {@code mm} unless
     * one was chosen.
     *
     * @throws BadInputException if the reduced model is not a special case of the full one
     */
    public Anova anova(Table table, String formula, String reduced) {
        RobustRegression regression = forComparingModels();
        Solver solver = regression.solver();
        return new Anova(
                regression.fit(table, formula),
                reduced,
                design -> Solved.of(design, coverage(design.problem), solver, choices.settings.withSolvers(solvers))
                        .finish()
                        .coefficients);
    }

    /**
     * Drops terms from a formula, one at a time, while that lowers the robust final prediction error, and fits the rest. A
     * term stays while an interaction contains it. The estimator is {@code mm} unless one was chosen.
     *
     * @throws BadInputException if the estimator does not end with an M-step, or the full fit is exact
     */
    public TermSelection select(Table table, String formula) {
        RobustRegression regression = forComparingModels();
        BackwardSearch search = new BackwardSearch(regression.fit(table, formula));
        Design chosen = design(table, search.formula(), List.of(), regression.solver());
        chosen.warnings.addAll(search.warnings(chosen.rows.count()));
        return new TermSelection(fit(regression.solver(), chosen, choices.settings), search.path);
    }

    private RobustRegression forComparingModels() {
        if (choices.settings.warmStart().isPresent()) {
            throw new BadInputException("a warm start suits only one model, so it cannot serve to compare several");
        }
        if ((choices.estimator != null || choices.solver != null)
                && solver().info().isPenalised()) {
            throw new BadInputException("an estimator with a penalty selects its own terms, and has no tests; use mm");
        }
        return change(next -> {
            next.estimator = next.estimator == null && next.solver == null ? "mm" : next.estimator;
            next.diagnosed = false;
        });
    }

    private Design design(Table table, String formula, List<String> reserved, Solver solver) {
        choices.errors.check(solver.info(), choices.panel);
        boolean penalised = solver.info().isPenalised();
        Workers workers = new Workers(choices.settings.threads());
        return new Design(table, formula, choices.weights, reserved, choices.panel, penalised, workers);
    }

    private Solver solver() {
        return choices.solver != null
                ? named(choices.solver)
                : solvers.defaultFor(
                        choices.estimator != null
                                ? choices.estimator
                                : choices.panel.absorbed().isEmpty() ? "lts" : "mm");
    }

    private Fit fit(Solver solver, Design design, Settings settings) {
        Coverage coverage = coverage(design.problem);
        BoundHistory history = new BoundHistory(settings);
        Solved solved = Solved.of(
                design, coverage, solver, settings.withSolvers(solvers).withListener(history));
        Fit fit = new Fit(
                design,
                coverage,
                solved,
                settings,
                solvers,
                choices.errors,
                history,
                coverageWarnings(design.problem, coverage, solved.solution()));
        if (choices.diagnosed) {
            fit.diagnostics(settings);
        }
        return fit;
    }

    /** Runs each solver several times on one design. Each gets those of the set parameters that it declares. */
    public List<Timing> compare(Table table, String formula, List<String> solverIds, int repeats) {
        if (repeats < 1 || repeats > 1_000_000) {
            throw new BadInputException("the number of repeats must be from 1 to 1000000, not " + repeats);
        }
        List<Solver> chosen = solverIds.stream().map(this::named).toList();
        Set<String> unused = new TreeSet<>(choices.settings.parameters().keySet());
        Set<String> known = new TreeSet<>();
        chosen.forEach(solver -> solver.info().parameters().forEach(parameter -> known.add(parameter.name())));
        unused.removeAll(known);
        if (!unused.isEmpty()) {
            throw BadInputException.unknown("parameter", unused.iterator().next(), known);
        }
        Map<Boolean, Design> byPenalty = new HashMap<>();
        List<Timing> timings = new ArrayList<>();
        for (Solver solver : chosen) {
            Design design = byPenalty.computeIfAbsent(
                    solver.info().isPenalised(), penalised -> design(table, formula, List.of(), solver));
            timings.add(time(design, solver, repeats));
        }
        if ((choices.h != null || choices.alpha != null)
                && timings.stream().allMatch(timing -> trimsNothing(timing.solution()))) {
            throw new BadInputException(
                    "none of these solvers trims rows, so h and alpha have no effect; leave them out");
        }
        return List.copyOf(timings);
    }

    private Timing time(Design design, Solver solver, int repeats) {
        Settings settings = choices.settings.withSolvers(solvers).onlyFor(solver.info());
        List<Double> seconds = new ArrayList<>();
        Solution solution;
        do {
            Solved solved = Solved.of(design, coverage(design.problem), solver, settings);
            solution = solved.solution();
            seconds.add(solved.seconds());
        } while (seconds.size() < repeats && !settings.start().shouldStop());
        List<Double> later = seconds.subList(seconds.size() / 2, seconds.size());
        later.sort(null);
        return new Timing(
                solver.info(), solution, (later.get(later.size() / 2) + later.get((later.size() - 1) / 2)) / 2);
    }

    private Solver named(String id) {
        Solver solver = solvers.get(id);
        if (choices.estimator != null && !choices.estimator.equals(solver.info().estimator())) {
            throw new BadInputException("solver '" + id + "' computes the estimator '"
                    + solver.info().estimator() + "', not '" + choices.estimator + "'; name only one of the two");
        }
        return solver;
    }

    private Coverage coverage(Problem problem) {
        if (problem.isPenalised()) {
            int h = choices.h == null ? problem.h() : choices.h;
            return choices.alpha == null
                    ? Coverage.ofH(h, problem.n(), 0)
                    : Coverage.penalised(choices.alpha, problem.n());
        }
        return choices.h != null
                ? Coverage.ofH(choices.h, problem.n(), problem.p())
                : Coverage.ofAlpha(choices.alpha == null ? 0.5 : choices.alpha, problem.n(), problem.p());
    }

    private static boolean trimsNothing(Solution solution) {
        return solution.estimate().isPresent() && solution.subset().length == 0;
    }

    private List<String> coverageWarnings(Problem problem, Coverage coverage, Solution solution) {
        if ((choices.h != null || choices.alpha != null) && trimsNothing(solution)) {
            return List.of("this estimator trims no rows, so h and alpha affect only the leverage distances");
        }
        return coverage.warnings(problem.n(), problem.isPenalised() ? 0 : problem.p());
    }

    @Override
    public String toString() {
        return Words.choices(
                "RobustRegression",
                "estimator",
                choices.estimator,
                "solver",
                choices.solver,
                "h",
                choices.h,
                "alpha",
                choices.alpha,
                "weights",
                choices.weights,
                "errors",
                choices.errors == Errors.DEFAULT ? null : choices.errors,
                "absorbed",
                choices.panel.absorbed().isEmpty() ? null : choices.panel.absorbed(),
                "cluster",
                choices.panel.cluster(),
                "settings",
                choices.settings);
    }
}
