package lts.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Settings;
import lts.api.Solvers;
import lts.model.compare.BackwardSearch;
import lts.model.compare.NestedTests;
import lts.model.compare.Race;
import lts.model.design.AbsorbedChecks;
import lts.model.design.CoefficientFormula;
import lts.model.design.Design;
import lts.model.design.Responses;
import lts.model.pipeline.FitState;
import lts.model.pipeline.GroupFitter;
import lts.model.pipeline.Pipeline;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.statistics.FalseDiscoveries;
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
    private final Request request;
    /** Whether the solvers were found rather than given, so that those of any settings replace them. */
    private final boolean installed;

    private final Consumer<String> adviser;
    private final boolean diagnosed;

    private RobustRegression(Request request, boolean installed, Consumer<String> adviser, boolean diagnosed) {
        this.request = request;
        this.installed = installed;
        this.adviser = adviser;
        this.diagnosed = diagnosed;
    }

    /** Returns reweighted LTS by the best installed solver, with default settings. */
    public static RobustRegression create() {
        return of(Solvers.installed(), true);
    }

    /** Returns the same with solvers from a given set, such as one with plugins. */
    public static RobustRegression using(Solvers solvers) {
        return of(solvers, false);
    }

    private static RobustRegression of(Solvers solvers, boolean installed) {
        return new RobustRegression(
                new Request(solvers, Settings.defaults(), Map.of()), installed, advice -> {}, false);
    }

    private <T> RobustRegression with(Choice<T> choice, @Nullable T value) {
        return new RobustRegression(request.with(choice, value), installed, adviser, diagnosed);
    }

    /**
     * Chooses the estimator: {@code lts}, {@code s}, {@code tau}, {@code mm}, {@code smdm}, that of a plugin, or {@code auto}, which is
     * least squares on all rows but the {@linkplain Fit#anomalies anomalies}, weighted if their spread is unequal.
     */
    public RobustRegression withEstimator(String id) {
        return with(Choice.ESTIMATOR, id);
    }

    /**
     * Chooses the law of the response: {@code gaussian}, {@code binomial}, {@code poisson}, {@code negative-binomial}, {@code gamma}
     * or a plugin's. Any but the first needs the module {@code lts-glm}, and makes every fit one of {@link #regress}: the generalised
     * linear model of all rows but the anomalies.
     */
    public RobustRegression withFamily(String id) {
        return with(Choice.FAMILY, Objects.requireNonNull(id));
    }

    /** Chooses a solver, and with it the estimator. */
    public RobustRegression withSolver(String id) {
        return with(Choice.SOLVER, id);
    }

    /** Sets how many rows a trimmed estimator keeps, in place of any alpha. */
    public RobustRegression withH(int h) {
        return with(Choice.H, h).with(Choice.ALPHA, null);
    }

    /**
     * Sets the share of rows that a trimmed estimator keeps, from 0.5 to 1, in place of any h. The default is the
     * solver's: 0.5, or 0.75 with a penalty.
     */
    public RobustRegression withAlpha(double alpha) {
        return with(Choice.ALPHA, alpha).with(Choice.H, null);
    }

    /**
     * Gives prior weights by a column's name or, failing that, by arithmetic such as {@code 1 / x^2}. Each row is multiplied by
     * the root of its weight, and weight 0 drops it.
     */
    public RobustRegression withWeights(String column) {
        return with(Choice.WEIGHTS, column);
    }

    /**
     * Fits only the rows for which a condition such as {@code x > 2 & g != "b"} is true, as if the table had no others. Results
     * still go by the rows of the whole table.
     */
    public RobustRegression withWhere(String condition) {
        return with(Choice.WHERE, Objects.requireNonNull(condition));
    }

    /** Chooses how the standard errors are found, and with them the tests and intervals. */
    public RobustRegression withErrors(Errors errors) {
        return with(Choice.ERRORS, Objects.requireNonNull(errors, "errors") == Errors.DEFAULT ? null : errors.id());
    }

    /** Sets the false discovery rate of the anomalies, which is 0.01 at first. */
    public RobustRegression withFalseDiscoveryRate(double rate) {
        return with(Choice.FDR, FalseDiscoveries.checked(rate));
    }

    /** Names the terms of the logarithm of the spread, such as {@code log(x) + g}, for {@code auto}. Otherwise they are found. */
    public RobustRegression withSpread(String terms) {
        return with(Choice.SPREAD, Objects.requireNonNull(terms));
    }

    /** Names the column that orders the rows, for {@link Errors#HAC} and the check of serial correlation. */
    public RobustRegression withTime(String column) {
        return with(Choice.TIME, Objects.requireNonNull(column));
    }

    /** Lets the errors be correlated among rows that share a value of a column. For {@code auto}, S, tau, MM and SMDM. */
    public RobustRegression withCluster(String column) {
        return with(Choice.CLUSTER, Objects.requireNonNull(column));
    }

    /**
     * Gives each level of some columns an effect, as dummies would, in time and memory linear in the rows. For MM, which then
     * is the default, SMDM and {@code auto}. The effects take the place of the intercept; see {@link Fit#absorbed}.
     */
    public RobustRegression withAbsorbed(String... columns) {
        return with(Choice.ABSORBED, columns.length == 0 ? null : List.of(columns));
    }

    /**
     * Asks for functions of the coefficients, such as {@code halfLife = log(2) / rate}, in place of any earlier ones. A name
     * such as {@code `log(x)`} needs backticks. See {@link Fit#derived}.
     */
    public RobustRegression withDerived(String... definitions) {
        return with(Choice.DERIVED, definitions.length == 0 ? null : List.of(definitions));
    }

    /** Passes on, before {@link #fit(Table, String)} starts to search, those of its warnings that tell how to make it faster. */
    public RobustRegression withAdvice(Consumer<String> listener) {
        return new RobustRegression(request, installed, Objects.requireNonNull(listener), diagnosed);
    }

    /** Sets the seed, threads, limits and solver parameters. */
    public RobustRegression withSettings(Settings settings) {
        Solvers solvers =
                installed ? settings.withSolversIfAbsent(request.solvers()).solvers() : request.solvers();
        return new RobustRegression(new Request(solvers, settings, request.choices()), installed, adviser, diagnosed);
    }

    /** Makes each fit find its {@link Fit#diagnostics} and notices before it returns, so that its cancellation can stop the MCD too. */
    public RobustRegression withDiagnostics() {
        return new RobustRegression(request, installed, adviser, true);
    }

    /** Fits y by an intercept and {@code x[row][column]}, whose columns are named x1, x2 and so on. NaN is missing. */
    public Fit fit(double[][] x, double[] y) {
        return fitArrays(columns(x, y), Variable.ofNumbers("y", y));
    }

    /** Fits arrays with a prior weight for each row, which acts as {@link #withWeights} describes. */
    public Fit fit(double[][] x, double[] y, double[] weights) {
        if (request.has(Choice.WEIGHTS)) {
            throw new BadInputException("weights are given twice: as an array, and as the column '"
                    + request.get(Choice.WEIGHTS).orElseThrow() + "'");
        }
        return withWeights("weights")
                .fitArrays(columns(x, y), Variable.ofNumbers("y", y), Variable.ofNumbers("weights", weights));
    }

    /**
     * Fits y by an intercept and regressors that lie one after another in a flat array, each as long as y. They are named x1,
     * x2 and so on. NaN is missing.
     */
    public Fit fitColumns(double[] x, double[] y) {
        int n = y.length;
        if (n == 0 || x.length % n != 0) {
            throw new BadInputException("x has " + Words.count(x.length, "value") + ", which are no whole columns of "
                    + Words.count(n, "row"));
        }
        return fitArrays(
                IntStream.range(0, x.length / n)
                        .mapToObj(j -> Variable.ofNumbers(
                                "x" + (j + 1), Column.adopt(Arrays.copyOfRange(x, j * n, (j + 1) * n))))
                        .toList(),
                Variable.ofNumbers("y", y));
    }

    private static List<Variable> columns(double[][] x, double[] y) {
        return x.length == y.length && (x.length == 0 || x[0].length == 0)
                ? List.of()
                : Table.ofRows(x).variables();
    }

    private Fit fitArrays(List<Variable> regressors, Variable... others) {
        List<Variable> variables = new ArrayList<>(regressors);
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
        Pipeline pipeline = Pipeline.admit(request);
        return view(pipeline.fit(advised(pipeline.design(table, formula))));
    }

    /**
     * Fits least squares to all rows but the {@linkplain Fit#anomalies anomalies}, weighted only if a notice {@code
     * unequal-spread} says so. This is the estimator {@code auto} without a proof, and its summary says nothing of the search.
     * Unless a {@linkplain #withFamily family} was chosen, a response of two words, truths, 0 and 1, or {@code cbind(yes, no)} is binomial.
     *
     * @throws BadInputException as {@link #fit(Table, String)} does, or if another estimator was chosen
     */
    public Fit regress(Table table, String formula) {
        return regressing(table, formula).fit(table, formula);
    }

    /** Does the same for each group, as {@link #fitBy(Table, String, String)} does. */
    public GroupedFit regressBy(Table table, String formula, String column) {
        return regressing(table, formula).fitBy(table, formula, column);
    }

    private RobustRegression regressing(Table table, String formula) {
        return new RobustRegression(
                Responses.withFamily(request.regressing(), table, formula, true), installed, adviser, diagnosed);
    }

    /**
     * Fits a nonlinear model. Its estimator is {@code auto} unless {@code lts} or {@code mm} was chosen, and its alpha 0.75.
     * It needs the module {@code lts-curves}.
     *
     * @throws BadInputException if the curve, its start, the data or a choice cannot be used. A fit that does not
     *     {@linkplain Fit#isConverged converge} is returned, with a warning
     */
    public Fit fit(Table table, Curve curve) {
        return with(Choice.CURVE, curve.choice()).fit(table, curve.formula());
    }

    /** Fits a curve to each group, as {@link #fitBy(Table, String, String)} does. */
    public GroupedFit fitBy(Table table, Curve curve, String column) {
        return with(Choice.CURVE, curve.choice()).fitBy(table, curve.formula(), column);
    }

    private Design advised(Design design) {
        design.notices().stream()
                .filter(notice -> notice.code().equals(AbsorbedChecks.MANY_LEVELS_CODE))
                .forEach(notice -> adviser.accept(notice.text()));
        return design;
    }

    private Fit view(FitState state) {
        // A faulty definition is refused now, and not when its value is first asked for.
        CoefficientFormula.of(state.design());
        Fit fit = new Fit(state);
        if (diagnosed) {
            fit.diagnostics(fit.settings());
            state.notices();
        }
        return fit;
    }

    /**
     * Fits a formula to each group of rows that share a value of a column, which a dot leaves out. The groups are fitted in
     * parallel, each just as it would be alone and each under the whole time limit. The listener hears how many are done.
     *
     * @throws BadInputException if no group can be fitted; otherwise see {@link GroupedFit#failures}
     */
    public GroupedFit fitBy(Table table, String formula, String column) {
        Pipeline pipeline = Pipeline.admit(request.with(Choice.BY, column));
        return new GroupedFit(new GroupFitter<>(table, column, pipeline.request(), (rows, asked) -> {
                    Pipeline own = new Pipeline(asked, pipeline.engine());
                    Fit fit = view(own.fit(own.design(rows, formula)));
                    if (asked.has(Choice.REGRESS)) {
                        // The verdict is a part of the answer, and here it has all the threads.
                        fit.notices();
                    }
                    return fit;
                })
                .fit());
    }

    /**
     * Tests a reduced formula against a full one, on the rows that the full one can use. The estimator is {@code mm} unless
     * one was chosen.
     *
     * @throws BadInputException if the reduced model is not a special case of the full one
     */
    public Anova anova(Table table, String formula, String reduced) {
        Pipeline pipeline = Pipeline.admit(
                Responses.withFamily(request, table, formula, false).with(Choice.SELECTS, false));
        FitState full = pipeline.fit(advised(pipeline.design(table, formula)));
        return new Anova(new Fit(full), NestedTests.of(full, reduced, pipeline));
    }

    /**
     * Drops terms from a formula, one at a time, while that lowers the robust final prediction error, and fits the rest. A
     * term stays while an interaction contains it. The estimator is {@code mm} unless one was chosen.
     *
     * @throws BadInputException if the estimator does not end with an M-step, or the full fit is exact
     */
    public TermSelection select(Table table, String formula) {
        Pipeline pipeline = Pipeline.admit(
                Responses.withFamily(request, table, formula, false).with(Choice.SELECTS, true));
        BackwardSearch search = new BackwardSearch(pipeline.finish(advised(pipeline.design(table, formula))));
        List<TermSelection.Step> path =
                search.path().stream().map(TermSelection.Step::new).toList();
        Design chosen = pipeline.design(table, path.get(path.size() - 1).formula());
        return new TermSelection(view(pipeline.fit(chosen).with(search.notices(chosen.n()))), path);
    }

    /** Runs each solver several times on one design. Each gets those of the set parameters that it declares. */
    public List<Timing> compare(Table table, String formula, List<String> solverIds, int repeats) {
        return Race.run(request, table, formula, solverIds, repeats).stream()
                .map(lap -> new Timing(lap.solved().solver(), lap.solved().solution(), lap.seconds()))
                .toList();
    }

    @Override
    public String toString() {
        return Words.printable("RobustRegression[" + request + "]");
    }
}
