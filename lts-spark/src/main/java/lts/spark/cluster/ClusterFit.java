package lts.spark.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import lts.api.BadInputException;
import lts.model.statistics.Coverage;
import lts.model.statistics.TrimmedScales;
import lts.scale.steps.Estimator;
import org.apache.spark.api.java.JavaRDD;

/** A whole fit: candidates from a sample on the driver, refined on all the rows on the executors. */
public final class ClusterFit {
    /** The jobs that count the rows and draw the sample. */
    private static final int FIRST_PASSES = 2;

    private ClusterFit() {}

    /** Refuses an estimator that the executors cannot refine, without reading a row. */
    public static void check(Request request) {
        if (!request.estimator().equals("lts")) {
            scaleEstimator(request);
        }
    }

    /** Fits cached chunks. */
    public static Result of(JavaRDD<Chunk> chunks, Request request) {
        DriverSample sample = new DriverSample(chunks, request);
        int p = sample.columns.length - 1;
        Refiner refiner = refiner(request, sample.rows, p);
        Passes passes = new Passes(chunks, sample.frame, sample.columns);
        List<Function<Function<Query, double[]>, Refiner.Refined>> refinements = new ArrayList<>();
        for (double[] start : sample.candidates()) {
            refinements.add(ask -> refiner.refine(new ClusterResiduals(ask, sample.rows), start));
        }
        Refiner.Refined best =
                Collections.min(Lockstep.run(passes, refinements), Comparator.comparingDouble(Refiner.Refined::cost));
        double unit = sample.frame.unit(p);
        double rounding = sample.rounding(best.point());
        boolean exact = best.size() * unit <= rounding / 8;
        List<String> warnings = new ArrayList<>();
        if (p < sample.width - 1) {
            warnings.add(
                    (sample.width - 1 - p)
                            + " features are constant or aliased in the sample, and got coefficient 0; if they are rare dummies, raise sampleSize");
        }
        if (!best.converged() && !exact) {
            warnings.add("the refinement did not converge; raise maxIter");
        }
        Refiner.Finished last = exact
                ? new Refiner.Finished(best.point(), 0, new double[p][p])
                : refiner.finish(
                        new ClusterResiduals(query -> passes.answer(List.of(query))[0], sample.rows),
                        best,
                        sample.frame,
                        warnings);
        double[] errors = new double[p];
        Arrays.setAll(errors, j -> last.covariance().length == 0 ? Double.NaN : Math.sqrt(last.covariance()[j][j]));
        return new Result(
                widen(sample, sample.frame.toOriginal(best.point()), 0),
                exact ? 0 : refiner.objective(best.cost(), unit),
                widen(sample, sample.frame.toOriginal(last.point()), 0),
                last.scale() * unit,
                widen(sample, errors, Double.NaN),
                rounding,
                sample.rows,
                FIRST_PASSES + passes.count(),
                sample.kernel,
                warnings);
    }

    private static Refiner refiner(Request request, long rows, int p) {
        if (request.estimator().equals("lts")) {
            TrimmedScales scales = new TrimmedScales(
                    rows, p, Coverage.h(request.alpha(), rows, p), request.intercept(), request.alpha());
            return new TrimmingRefiner(scales, request.mostSteps(), request.tolerance());
        }
        return new ScaleRefiner(scaleEstimator(request), request.mostSteps());
    }

    private static Estimator scaleEstimator(Request request) {
        for (Estimator.Kind kind : Estimator.Kind.values()) {
            if (kind.name().equalsIgnoreCase(request.estimator())) {
                return Estimator.of(kind, request.settings());
            }
        }
        throw new BadInputException(
                "Spark can refine the estimators lts, s, tau and mm, but not '" + request.estimator() + "'");
    }

    private static double[] widen(DriverSample sample, double[] values, double aliased) {
        double[] all = new double[sample.width - 1];
        Arrays.fill(all, aliased);
        for (int j = 0; j < values.length; j++) {
            all[sample.columns[j]] = values[j];
        }
        return all;
    }
}
