package lts.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Estimate;
import lts.api.MStep;
import lts.api.PathPoint;
import lts.api.Progress;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.api.Solvers;
import lts.model.design.Design;
import lts.model.design.Factor;
import lts.model.statistics.Coverage;
import lts.model.statistics.Inference;
import lts.model.statistics.Leverage;
import lts.model.statistics.Reweighting;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;
import lts.model.text.CertificateText;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** A fitted regression with its inference and diagnostics. Immutable. Rows are the table's, counted from 0. */
public final class Fit {
    private final Design design;
    private final Coverage coverage;
    private final Solved solved;
    private final Settings settings;
    private final Solvers solvers;
    private final Errors errorKind;
    private final java.util.SortedMap<Double, Progress> bounds;
    private final Inference inference;
    private final @Nullable Fit rival;
    private @Nullable Diagnostics diagnostics;
    private final List<Coefficient> coefficients = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Fit(
            Design design,
            Coverage coverage,
            Solved solved,
            Settings settings,
            Solvers solvers,
            Errors errorKind,
            BoundHistory history,
            List<String> moreWarnings) {
        this.solvers = solvers;
        this.errorKind = errorKind;
        this.bounds = history.bySeconds();
        this.design = design;
        this.coverage = coverage;
        this.solved = solved;
        this.settings = settings;
        this.inference = Inference.of(
                design,
                solved.rows(),
                solved.solution(),
                solved.finish(),
                errorKind == Errors.NAIVE,
                errorKind == Errors.BOOTSTRAP,
                settings);
        double[] estimates = design.withAliased(solved.finish().coefficients);
        double[] raw = design.withAliased(solved.solution().coefficients());
        double[] ordinary = design.withAliased(solved.ordinary(design, settings.threads()));
        // With a penalty both are unknown.
        double[] errors = design.problem.isPenalised() ? ordinary : design.withAliased(inference.standardErrors());
        for (int j = 0; j < estimates.length; j++) {
            coefficients.add(new Coefficient(
                    design.names.get(j), estimates[j], raw[j], ordinary[j], errors[j], inference.degreesOfFreedom()));
        }
        warnings.addAll(design.warnings);
        warnings.addAll(moreWarnings);
        warnings.addAll(CertificateText.warnings(solved.solution().certificate()));
        warnings.addAll(solved.solution().warnings());
        warnings.addAll(solved.finish().warnings);
        warnings.addAll(inference.warnings());
        warnings.addAll(FewRows.ofErrors(this));
        warnings.addAll(RejectedLevels.warnings(design, solved.finish().accepted));
        Solved other = solved.rival(design, coverage).orElse(null);
        this.rival = other == null
                ? null
                : new Fit(design, coverage, other, settings, solvers, errorKind, history, List.of());
        if (rival != null) {
            warnings.add(CertificateText.rival(
                    objective(), rival.objective(), outliers(), rival.outliers(), design.table::rowName));
        }
    }

    /** Returns the table that was fitted. */
    public Table table() {
        return design.table;
    }

    /** Returns the part of this fit that predicts, and that can be saved. */
    public Model model() {
        return Model.fitted(design, equation(Precision.entries(p())), null);
    }

    /** Takes the number of covariances in the whole model. */
    Equation equation(long entries) {
        return Equation.of(this, entries <= Precision.MOST_ENTRIES ? precision() : null);
    }

    /** Intervals about a fit would need the covariance of any absorbed effects too. */
    private @Nullable Precision precision() {
        return design.absorbed == null ? Precision.of(inference) : null;
    }

    Effects effects() {
        return design.absorbed == null ? Effects.NONE : Effects.of(design.absorbed.factors, solved.effects());
    }

    /** Returns the absorbed factors, in the order in which they were named. Their effects are not among the coefficients. */
    public List<AbsorbedFactor> absorbed() {
        return design.absorbed == null ? List.of() : AbsorbedFactor.of(design.absorbed, this::effects);
    }

    Design design() {
        return design;
    }

    /** Returns the final coefficients that are not aliased. Not a copy. */
    double[] estimates() {
        return solved.finish().coefficients;
    }

    Optional<MStep> mStep() {
        return solved.solution().estimate().flatMap(Estimate::mStep);
    }

    /**
     * Returns the fit row by row. The first call runs an MCD on the regressors, which takes about as long as the fit. The
     * fit's cancellation no longer applies to it; see {@link RobustRegression#withDiagnostics} for an MCD to which it does.
     */
    public Diagnostics diagnostics() {
        return diagnostics(settings.withCancellation(() -> false));
    }

    /** Finds the diagnostics under some settings, unless they are known. */
    synchronized Diagnostics diagnostics(Settings limits) {
        if (diagnostics == null) {
            diagnostics = new Diagnostics(
                    this,
                    design,
                    solved.finish().accepted,
                    Leverage.of(design, solved.finish(), coverage.alpha(), solvers, limits));
        }
        return diagnostics;
    }

    /** Returns some hundreds of a certified solver's reports, by the seconds since it began; none for a heuristic. */
    public java.util.SortedMap<Double, Progress> boundsOverTime() {
        return bounds;
    }

    /** Returns the formula with its dot expanded. */
    public String formula() {
        return design.formula.text();
    }

    /** Returns the description of the solver, which names the estimator. */
    public SolverInfo solver() {
        return solved.solver();
    }

    /** Returns the settings of the fit. */
    public Settings settings() {
        return settings;
    }

    /** Returns the number of rows used. */
    public int n() {
        return design.problem.n();
    }

    /** Returns the number of coefficients that are not aliased, the intercept included; absorbed effects are none. */
    public int p() {
        return design.problem.p();
    }

    /** Returns the coverage. */
    public int h() {
        return coverage.h();
    }

    /** Returns the number of rows dropped for missing values. */
    public int missingRows() {
        return design.incompleteRows;
    }

    /** Returns the number of further rows dropped for their weight of 0. */
    public int weightlessRows() {
        return design.rows.total() - n() - missingRows();
    }

    /** Returns the coefficients in the formula's order. */
    public List<Coefficient> coefficients() {
        return Collections.unmodifiableList(coefficients);
    }

    /**
     * Returns one coefficient.
     *
     * @throws BadInputException if there is none of that name
     */
    public Coefficient coefficient(String name) {
        if (!design.names.contains(name)) {
            throw BadInputException.unknown("coefficient", name, design.names);
        }
        return coefficients.get(design.names.indexOf(name));
    }

    /**
     * Returns the covariance of the final coefficients that are not aliased, with NaN for what cannot be had; empty with a
     * penalty.
     */
    public double[][] covariance() {
        return Arrays.stream(inference.covariance()).map(double[]::clone).toArray(double[][]::new);
    }

    /** Returns the coefficients, other than the intercept, that are neither 0 nor aliased: those that a penalty selected. */
    public List<Coefficient> selected() {
        return coefficients.subList(design.hasIntercept() ? 1 : 0, coefficients.size()).stream()
                .filter(c -> c.estimate() != 0 && !c.isAliased())
                .toList();
    }

    /** Returns the numbers that the solver reports by name, such as {@code lambda}. */
    public Map<String, Double> details() {
        return solved.solution().details();
    }

    /** Returns the fits among which a penalty was chosen, with coefficients in this fit's order; empty if none was. */
    public List<PathPoint> path() {
        return solved.solution().path();
    }

    /** Returns for each term of the formula the Wald test that its coefficients are 0, given all the others. */
    public List<HypothesisTest> terms() {
        return Collections.unmodifiableList(TermTests.of(design, estimates(), inference));
    }

    /**
     * Returns the half-width of an interval at a row of the design, for a prior weight of 1; NaN if there is none.
     *
     * @param x a value for each coefficient that is not aliased, 1 for the intercept
     */
    public double margin(double[] x, Interval kind, double level) {
        if (x.length != p()) {
            throw new BadInputException("x has " + Words.count(x.length, "value") + " for " + p() + " coefficients");
        }
        Precision precision = precision();
        return Coefficient.quantile(level, degreesOfFreedom())
                * (precision == null ? Double.NaN : precision.standardError(x, kind, 1));
    }

    /** Returns the estimator's objective at the raw coefficients. */
    public double objective() {
        return solved.solution().objective();
    }

    /** Returns what is known about how good that objective is. */
    public Certificate certificate() {
        return solved.solution().certificate();
    }

    /** Returns another minimum that is nearly as good and calls other rows outliers, if the search met one. */
    public Optional<Fit> rival() {
        return Optional.ofNullable(rival);
    }

    /** Returns the name of the solver's kernels. */
    public String kernel() {
        return solved.solution().kernel();
    }

    /** Returns the rows that a trimmed estimator kept, ascending; empty for other estimators. */
    public int[] subset() {
        return design.rows.inTable(solved.solution().subset());
    }

    /** Returns the residual scale of the raw coefficients. */
    public double rawScale() {
        return solved.finish().rawScale;
    }

    /** Returns the final residual scale. */
    public double scale() {
        return solved.finish().scale;
    }

    /** Tells whether most rows lie on the fit to within rounding, so that the scale is 0. */
    public boolean isExactFit() {
        return scale() == 0;
    }

    /** Returns the rows, ascending, whose final |residual|/scale exceeds 2.2414; in an exact fit, those off the fit. */
    public int[] outliers() {
        return design.rows.inTable(solved.finish().outliers());
    }

    /** Returns the fitted value of each of the table's rows, with NaN for the dropped ones. */
    public double[] fitted() {
        double[] sums = design.times(estimates());
        double[] effects = design.absorbed == null ? new double[n()] : design.absorbed.sums(solved.effects());
        return design.rows.spread(i -> sums[i] / design.rootWeight(i) + design.offset(i) + effects[i]);
    }

    /** Returns the response less the fitted values. */
    public double[] residuals() {
        return design.rows.spread(i -> solved.finish().residuals[i] / design.rootWeight(i));
    }

    /** Returns the residuals, times the roots of any prior weights, over the scale; in an exact fit, 0 or infinite. */
    public double[] standardisedResiduals() {
        Reweighting finish = solved.finish();
        return design.rows.spread(i -> isExactFit() && finish.accepted[i] > 0 ? 0 : finish.residuals[i] / finish.scale);
    }

    /**
     * Returns the final weight of each of the table's rows, from 0 to 1, without any prior weight; NaN for a dropped row. For
     * S, tau and MM it falls smoothly as the residual grows. For LTS it is 0 for an outlier and otherwise 1, and for h = n,
     * which is least squares, always 1.
     */
    public double[] robustnessWeights() {
        Optional<Estimate> own = solved.solution().estimate();
        double[] weights = own.map(Estimate::rowWeights).orElse(new double[0]);
        if (weights.length == n()) {
            return design.rows.spread(i -> Math.max(0, Math.min(1, weights[i])));
        }
        boolean leastSquares = own.isEmpty() && h() == n();
        return design.rows.spread(i -> leastSquares ? 1 : solved.finish().accepted[i]);
    }

    /** Returns the kind of standard errors that was asked for. */
    public Errors errors() {
        return errorKind;
    }

    /** Returns the column by which the errors are clustered, if they are. */
    public Optional<String> clusterColumn() {
        return Optional.ofNullable(design.clusters).map(Factor::label);
    }

    /** Returns the degrees of freedom of the t statistics. */
    public int degreesOfFreedom() {
        return inference.degreesOfFreedom();
    }

    /** Returns the robust R&sup2;, or NaN. */
    public double rSquared() {
        return inference.rSquared();
    }

    /** Returns the robust R&sup2; adjusted for the number of coefficients, or NaN. */
    public double adjustedRSquared() {
        return inference.adjustedRSquared();
    }

    /** Measures how well elemental fits suit the subset or, for an estimator without one, the rows that are no outliers. */
    public Conditioning conditioning() {
        return Conditioning.of(design.problem, solved.inliers(n()), settings.seed());
    }

    /** Returns the time from the design matrix to the final coefficients and scale. */
    public double solveSeconds() {
        return solved.seconds();
    }

    /** Returns what the user should know before trusting the fit. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** Writes the summary that the command line prints. It includes the {@link #diagnostics}. */
    public void summarise(SummaryWriter out) {
        new FitSummary(this, out).write(diagnostics());
    }

    /** Returns a summary and the warnings, for people to read. It runs no MCD, and so says nothing of leverage. */
    @Override
    public String toString() {
        return Words.withWarnings(SummaryWriter.plainText(out -> new FitSummary(this, out).write(null)), warnings);
    }
}
