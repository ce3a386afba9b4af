package lts.spark.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.api.Solver;
import lts.model.finish.TrimmedScales;
import lts.model.statistics.Coverage;
import lts.search.residuals.Refiner;
import lts.search.residuals.Residuals;
import org.apache.spark.api.java.JavaRDD;

/** A whole fit: candidates from a sample on the driver, refined on all the rows on the executors. */
public final class ClusterFit {
    /** The jobs that count the rows and draw the sample. */
    private static final int FIRST_PASSES = 2;

    /** Number of typical rounding errors beyond which a row is off an exact fit: its own terms may be larger. */
    private static final double ROUNDING_ERRORS = 8;

    private ClusterFit() {}

    /** Refuses an estimator that the executors cannot refine, without reading a row. */
    public static void check(ClusterRequest request) {
        // The coverage is not known yet, and only a refinement would read it.
        source(request).refiner(request.settings(), Long.MAX_VALUE, request.mostSteps(), request.tolerance());
    }

    /** Fits cached chunks. */
    public static Result of(JavaRDD<Chunk> chunks, ClusterRequest request) {
        DriverSample sample = new DriverSample(chunks, request);
        int p = sample.columns.length - 1;
        long h = Coverage.h(request.alpha(), sample.rows, p);
        Refiner refiner = source(request).refiner(request.settings(), h, request.mostSteps(), request.tolerance());
        Passes passes = new Passes(chunks, sample.frame, sample.columns);
        List<Function<Function<Query, double[]>, Refiner.Refined>> refinements = new ArrayList<>();
        for (double[] start : sample.candidates()) {
            refinements.add(ask -> refiner.refine(new ClusterResiduals(ask, sample.rows), start));
        }
        Refiner.Refined best =
                Collections.min(Lockstep.run(passes, refinements), Comparator.comparingDouble(Refiner.Refined::cost));
        double unit = sample.frame.unit(p);
        double rounding = sample.rounding(best.point());
        boolean exact = best.size() * unit <= rounding;
        List<Notice> warnings = new ArrayList<>();
        if (p < sample.width - 1) {
            warnings.add(
                    Notice.warning(
                            "aliased",
                            (sample.width - 1 - p)
                                    + " features are constant or aliased in the sample, and got coefficient 0; if they are rare dummies, raise sampleSize"));
        }
        if (!best.converged() && !exact) {
            warnings.add(Notice.warning("not-converged", "the refinement did not converge; raise maxIter"));
        }
        Residuals residuals = new ClusterResiduals(query -> passes.answer(List.of(query))[0], sample.rows);
        Refiner.Finished last = exact
                ? new Refiner.Finished(best.point(), 0, new double[p][p])
                : refiner.finish(residuals, best, sample.frame, warnings)
                        .orElseGet(() -> new ClusterReweighting(residuals, best, rounding / unit)
                                .finish(
                                        new TrimmedScales(sample.rows, p, h, request.intercept(), request.alpha()),
                                        sample.frame,
                                        warnings));
        RowTest test = null;
        if (request.falseDiscoveryRate().isPresent()) {
            test = ClusterOutlierTest.of(
                    passes, sample, last, request.falseDiscoveryRate().getAsDouble());
            if (Double.isNaN(test.scale())) {
                warnings.add(Notice.warning(
                        "no-test",
                        "no row can be tested, as too few lie near the fit; p-values and anomalies are null"));
            }
        }
        double[] errors = new double[p];
        Arrays.setAll(errors, j -> last.covariance().length == 0 ? Double.NaN : Math.sqrt(last.covariance()[j][j]));
        return new Result(
                sample.widen(sample.frame.toOriginal(best.point()), 0),
                exact ? 0 : refiner.objective(best.cost(), unit),
                sample.widen(sample.frame.toOriginal(last.point()), 0),
                last.scale() * unit,
                sample.widen(errors, Double.NaN),
                ROUNDING_ERRORS * rounding,
                sample.rows,
                FIRST_PASSES + passes.count(),
                sample.kernel,
                warnings,
                test);
    }

    /** Finds, among the installed solvers, one that can refine the request's estimator. */
    private static Refiner.Source source(ClusterRequest request) {
        Set<String> others = new TreeSet<>();
        for (Solver solver : request.settings().solvers().all()) {
            if (solver instanceof Refiner.Source source) {
                if (solver.info().estimator().equals(request.estimator())) {
                    return source;
                }
                others.add(solver.info().estimator());
            }
        }
        throw new BadInputException("Spark can refine the estimators " + String.join(", ", others) + ", but not '"
                + request.estimator() + "'");
    }
}
