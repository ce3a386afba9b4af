package lts.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.CurveShape;
import lts.api.Notice;
import lts.api.PathPoint;
import lts.api.Progress;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.SolverInfo;
import lts.model.compare.SharingTest;
import lts.model.derived.Quantity;
import lts.model.design.Design;
import lts.model.design.ParameterMap;
import lts.model.finish.Finished;
import lts.model.judge.Leverage;
import lts.model.pipeline.FitState;
import lts.model.request.Choice;
import lts.model.saved.Equation;
import lts.model.saved.SavedCovariance;
import lts.model.statistics.Student;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;
import lts.model.text.Notices;
import lts.model.text.Remedies;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** A fitted regression with its inference and diagnostics. Immutable. Rows are the table's, counted from 0. */
public final class Fit {
    private final FitState state;
    private final Design design;
    private final Finished finished;
    private final Solution solution;
    private final List<Coefficient> coefficients;
    private final @Nullable Fit rival;
    private @Nullable Diagnostics diagnostics;
    private @Nullable SavedCovariance known;

    Fit(FitState state) {
        this.state = state;
        this.design = state.design();
        this.finished = state.finished();
        this.solution = state.solved().solution();
        this.rival = state.rival() == null ? null : new Fit(state.rival());
        this.coefficients = Coefficient.all(state);
    }

    FitState state() {
        return state;
    }

    Design design() {
        return design;
    }

    /** Returns the table that was fitted. */
    public Table table() {
        return design.table();
    }

    /** Returns the part of this fit that predicts, and that can be saved. */
    public Model model() {
        return Model.fitted(design, Equation.of(state, SavedCovariance.entries(p())), null);
    }

    /** Returns the absorbed factors, in the order in which they were named. Their effects are not among the coefficients. */
    public List<AbsorbedFactor> absorbed() {
        return AbsorbedFactor.all(finished);
    }

    /**
     * Returns the fit row by row. The first call runs an MCD on the regressors, which takes about as long as the fit. The
     * fit's cancellation no longer applies to it; see {@link RobustRegression#withDiagnostics} for an MCD to which it does.
     */
    public Diagnostics diagnostics() {
        return diagnostics(settings().withCancellation(() -> false));
    }

    /** Finds the diagnostics under some settings, unless they are known. */
    synchronized Diagnostics diagnostics(Settings limits) {
        if (diagnostics == null) {
            diagnostics = new Diagnostics(finished, Leverage.of(finished, limits));
        }
        return diagnostics;
    }

    /** Returns some hundreds of a certified solver's reports, by the seconds since it began; none for a heuristic. */
    public java.util.SortedMap<Double, Progress> boundsOverTime() {
        return state.bounds();
    }

    /** Returns the formula with its dot expanded. */
    public String formula() {
        return design.written();
    }

    /** Tells whether the model is a {@link Curve}, whose parameters are the coefficients. */
    public boolean isCurve() {
        return design.kind().predictor().isPresent();
    }

    /** Returns the curve's shape, if it is one. */
    public Optional<CurveShape> shape() {
        return finished.shape();
    }

    /** Returns the test of {@linkplain Curve#withEach shared parameters} against separate curves, which it fits. Its statistic is qF. */
    public Optional<HypothesisTest> sharing() {
        return SharingTest.of(state).map(result -> new HypothesisTest(result.test()));
    }

    /** Tells whether a curve's final fit reached a minimum; if not, it has no standard errors. True of any linear model. */
    public boolean isConverged() {
        return finished.rows().isConverged();
    }

    /** Returns the id of the estimator: that of the solver, or {@code auto}. */
    public String estimator() {
        return state.estimator();
    }

    /** Returns the law of the response. */
    public FittedFamily family() {
        return new FittedFamily(state);
    }

    /** Returns the description of the solver. */
    public SolverInfo solver() {
        return state.solved().solver();
    }

    /** Returns the settings of the fit. */
    public Settings settings() {
        return design.request().settings();
    }

    /** Returns the number of rows used. */
    public int n() {
        return design.n();
    }

    /** Returns the number of coefficients that are neither aliased nor fixed, the intercept included; absorbed effects are none. */
    public int p() {
        return design.p();
    }

    /** Returns the coverage. */
    public int h() {
        return state.solved().coverage().h();
    }

    /** Returns the number of rows that were left out because the condition is not true of them. */
    public int filteredRows() {
        return design.data().selection().filtered();
    }

    /** Returns the number of rows dropped for missing values. */
    public int missingRows() {
        return design.data().incomplete();
    }

    /** Returns the number of further rows dropped for their weight of 0. */
    public int weightlessRows() {
        return design.data().weightless();
    }

    /** Returns the coefficients in the formula's order. */
    public List<Coefficient> coefficients() {
        return coefficients;
    }

    /**
     * Returns one coefficient.
     *
     * @throws BadInputException if there is none of that name
     */
    public Coefficient coefficient(String name) {
        List<String> names =
                design.kind().parameterMap().map(ParameterMap::names).orElse(design.names());
        if (!names.contains(name)) {
            throw BadInputException.unknown("coefficient", name, names);
        }
        return coefficients.get(names.indexOf(name));
    }

    /**
     * Returns the covariance of the final coefficients that are neither aliased nor fixed, with NaN for what cannot be had; empty with a
     * penalty.
     */
    public double[][] covariance() {
        return state.inference().covariance().copy();
    }

    /** Returns the coefficients, other than the intercept, that are neither 0 nor aliased: those that a penalty selected. */
    public List<Coefficient> selected() {
        return Coefficient.selected(state);
    }

    /** Returns the {@linkplain RobustRegression#withDerived functions of the coefficients} by name. */
    public Map<String, Derived> derived() {
        return Derived.byName(Quantity.all(state));
    }

    /** Returns the numbers that the solver reports by name, such as {@code lambda}. */
    public Map<String, Double> details() {
        return solution.details();
    }

    /** Returns the fits among which a penalty was chosen, with coefficients in this fit's order; empty if none was. */
    public List<PathPoint> path() {
        return solution.path();
    }

    /** Returns for each term of the formula the Wald test that its coefficients are 0, given all the others. */
    public List<HypothesisTest> terms() {
        return HypothesisTest.ofTerms(state);
    }

    /**
     * Returns the half-width of an interval on the link's scale at a row of the design, for a prior weight of 1; NaN if there is none. Where the
     * spread is unequal or the family not Gaussian, that for a new value needs the {@link #model}, which reads the variables of the spread.
     *
     * @param x a value for each coefficient that is not aliased, 1 for the intercept; for a curve, its gradient
     */
    public double margin(double[] x, Interval kind, double level) {
        if (x.length != p()) {
            throw new BadInputException("x has " + Words.count(x.length, "value") + " for " + p() + " coefficients");
        }
        SavedCovariance precision = precision();
        boolean unequal = kind == Interval.PREDICTION
                && (state.inference().spread() != null
                        || design.kind().likelihood().isPresent());
        return Student.quantile(level, degreesOfFreedom())
                * (precision == null || unequal
                        ? Double.NaN
                        : precision.standardError(x, kind == Interval.PREDICTION, 1));
    }

    private synchronized @Nullable SavedCovariance precision() {
        known = known != null ? known : SavedCovariance.of(state);
        return known;
    }

    /** Returns the estimator's objective at the raw coefficients. */
    public double objective() {
        return solution.objective();
    }

    /** Returns what is known about how good that objective is. */
    public Certificate certificate() {
        return solution.certificate();
    }

    /** Returns another minimum that is nearly as good and calls other rows outliers, if the search met one. */
    public Optional<Fit> rival() {
        return Optional.ofNullable(rival);
    }

    /** Returns the name of the solver's kernels. */
    public String kernel() {
        return solution.kernel();
    }

    /** Returns the rows that a trimmed estimator kept, ascending; empty for other estimators. */
    public int[] subset() {
        return state.solved().subset();
    }

    /** Returns the residual scale of the raw coefficients. */
    public double rawScale() {
        return finished.rawScale();
    }

    /** Returns the final residual scale. */
    public double scale() {
        return finished.scale();
    }

    /** Tells whether most rows lie on the fit to within rounding, so that the scale is 0. */
    public boolean isExactFit() {
        return scale() == 0;
    }

    /** Returns the rows, ascending, whose final |residual|/scale exceeds 2.2414; in an exact fit, those off the fit. */
    public int[] outliers() {
        return finished.outliers();
    }

    /** Returns the test of each row: which are further off than chance explains, and how far. */
    public Anomalies anomalies() {
        return new Anomalies(state.outlierTest());
    }

    /** Returns the fitted value of each of the table's rows, with NaN for the dropped ones. */
    public double[] fitted() {
        return finished.fittedInTable();
    }

    /** Returns the response less the fitted values. */
    public double[] residuals() {
        return finished.residualsInTable();
    }

    /** Returns the residuals, times the roots of any prior weights, over the scale and any spread that {@code auto} allows for; in an exact fit, 0 or infinite. */
    public double[] standardisedResiduals() {
        return finished.standardisedInTable();
    }

    /**
     * Returns the final weight of each of the table's rows, from 0 to 1, without any prior weight; NaN for a dropped row. For
     * S, tau and MM it falls smoothly as the residual grows. For LTS it is 0 for an outlier and otherwise 1, and for h = n,
     * which is least squares, always 1. For {@code auto} it is 0 for an anomaly.
     */
    public double[] robustnessWeights() {
        return design.rows()
                .spread(i -> finished.isAuto()
                        ? Math.signum(finished.weights()[i])
                        : Math.max(0, Math.min(1, finished.weights()[i])));
    }

    /** Returns the kind of the standard errors. */
    public Errors errors() {
        return Errors.valueOf(state.errors().toUpperCase(Locale.ROOT));
    }

    /** Returns the column by which the errors are clustered, if they are. */
    public Optional<String> clusterColumn() {
        return design.data().clusterColumn();
    }

    /** Returns the degrees of freedom of the t statistics; {@link Integer#MAX_VALUE} if they are normal, as under Poisson. */
    public int degreesOfFreedom() {
        return state.inference().degreesOfFreedom();
    }

    /** Returns the robust R&sup2; or, for a generalised linear model, the share of the deviance that it explains; or NaN. */
    public double rSquared() {
        return state.inference().rSquared().plain();
    }

    /** Returns the robust R&sup2; adjusted for the number of coefficients, or NaN. */
    public double adjustedRSquared() {
        return state.inference().rSquared().adjusted();
    }

    /** Measures how well elemental fits suit the subset or, for an estimator without one, the rows that are no outliers. */
    public Conditioning conditioning() {
        return Conditioning.of(finished);
    }

    /** Returns the time from the design matrix to the final coefficients and scale. */
    public double solveSeconds() {
        return state.seconds();
    }

    /** Returns what the user should know before trusting the fit. */
    public List<String> warnings() {
        return Notices.warnings(notices());
    }

    /** Returns the warnings and the findings, each with its code. */
    public List<Notice> notices() {
        return state.notices();
    }

    /**
     * Returns the fit as maps, lists, strings, numbers and truths, with the fields of the command line's JSON: rows have their
     * numbers in the source, from 1, and NaN or null stands for what cannot be had. It includes the {@link #diagnostics}.
     */
    public Map<String, @Nullable Object> toMap() {
        return FitFields.of(state, diagnostics());
    }

    /** Writes the summary that the command line prints. It includes the {@link #diagnostics}, except after {@code regress}. */
    public void summarise(SummaryWriter out) {
        new FitSummary(state, out).write(design.request().has(Choice.REGRESS) ? null : diagnostics());
    }

    /** Returns a summary and the warnings, for people to read. It runs no MCD, and so says nothing of leverage. */
    @Override
    public String toString() {
        return Notices.after(
                SummaryWriter.plainText(out -> new FitSummary(state, out).write(null), Remedies::asJava), notices());
    }
}
