package lts.model.judge;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.api.Solvers;
import lts.api.SubsetMinimizer;
import lts.linalg.data.Sampling;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.mcd.McdEstimate;
import lts.model.mcd.McdSearch;
import lts.model.statistics.Coverage;
import org.jspecify.annotations.Nullable;

/**
 * The robust distances of a design's rows, or the reason why there are none. Dummies are left out, as half the rows of
 * nearly any dummy lie on a hyperplane. A variable enters once, as x and x&sup2; lie on a curve.
 */
public record Leverage(
        double[] distances, double cutoff, @Nullable String obstacle) {
    /** The classes of rows hardly depend on the last digits of the determinant, so one chain of restarts will do. */
    private static final double EFFORT = 0.05;

    /** The MCD's sample size, in all and for each column. It places each row's distance to within a few per cent. */
    private static final int SAMPLE = 10_000;

    private static final int ROWS_FOR_EACH = 100;

    /** With more columns, a search costs more than the regression, and ends near the rows that it began with. */
    private static final int MOST_SEARCHED = 50;

    /** Those begin with the central rows that the regression accepts, and get this number of C-steps. */
    private static final int STEPS = 2;

    private Leverage(String obstacle) {
        this(new double[0], Double.NaN, obstacle);
    }

    /**
     * Runs the MCD with the fit's alpha; with a penalty, on the regressors that were selected, and with absorbed factors on
     * what those leave of them. A failure never fails the fit.
     */
    public static Leverage of(Finished fit, Settings settings) {
        Optional<String> obstacle = fit.design().kind().whyNoDistances();
        if (obstacle.isPresent()) {
            return new Leverage(obstacle.get());
        }
        Design design = fit.design().kind().tested(fit.design(), fit.coefficients());
        Solvers solvers = design.request().solvers();
        List<Column> columns = design.axes().stream().map(Axis::values).toList();
        SubsetMinimizer minimizer = solvers.defaultMinimizer().orElse(null);
        if (columns.isEmpty() || minimizer == null) {
            return new Leverage(
                    columns.isEmpty()
                            ? "the model has no regressor with more than two values"
                            : "no subset minimizer is installed");
        }
        try {
            List<Column> all = design.kind().within(columns, fit.accepted());
            int size = Math.max(SAMPLE, ROWS_FOR_EACH * all.size());
            int[] rows = Sampling.fixed(design.n(), design.n() < 2 * size ? design.n() : size);
            List<Column> some = rows.length == design.n()
                    ? all
                    : all.stream()
                            .map(column -> Column.adopt(
                                    Arrays.stream(rows).mapToDouble(column::get).toArray()))
                            .toList();
            Coverage coverage = Coverage.ofAlpha(fit.solved().coverage().alpha(), rows.length, all.size());
            McdEstimate mcd = all.size() > MOST_SEARCHED
                    ? McdSearch.concentrate(some, coverage, i -> fit.accepted()[rows[i]], STEPS, settings.threads())
                    : McdSearch.minimise(
                            some,
                            coverage,
                            () -> minimizer,
                            search(settings.withSolversIfAbsent(solvers)).onlyFor(minimizer.info()));
            if (mcd.certificate().stoppedEarly() || mcd.isExactFit()) {
                return new Leverage(
                        mcd.certificate().stoppedEarly()
                                ? "the search was stopped"
                                : "the regressors of most rows lie on a hyperplane");
            }
            return new Leverage(rows.length == design.n() ? mcd.distances() : mcd.distancesOf(all), mcd.cutoff(), null);
        } catch (RuntimeException failure) {
            return new Leverage(
                    failure instanceof BadInputException
                            ? String.valueOf(failure.getMessage())
                            : "the MCD failed: " + failure);
        }
    }

    /** The solver's parameters are not the minimizer's, even where their names agree. */
    private static Settings search(Settings settings) {
        return settings.onlyFor(SolverInfo.of("none", "subset", "")).with("effort", EFFORT);
    }

    public double distance(int i) {
        return obstacle == null ? distances[i] : Double.NaN;
    }

    public boolean isFar(int i) {
        return obstacle == null && !(distances[i] < cutoff);
    }
}
