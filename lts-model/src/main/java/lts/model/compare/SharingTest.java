package lts.model.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lts.api.BadInputException;
import lts.api.Solution;
import lts.api.Trait;
import lts.model.design.CurveDesigner;
import lts.model.design.Design;
import lts.model.design.ParameterMap;
import lts.model.errors.Inference;
import lts.model.errors.TestResult;
import lts.model.errors.Wald;
import lts.model.pipeline.FitState;
import lts.model.pipeline.Pipeline;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.statistics.NonlinearRows;

/**
 * The extra-sum-of-squares F test of shared parameters against separate curves. Both are fitted to the rows, and under the
 * weights, of the separate curves: a curve that differs must not be trimmed into agreement. With clusters or serial correlation
 * it is Wald's test.
 *
 * @param test has NaN if the separate curves cannot be fitted
 * @param degreesOfFreedom those of the denominator
 */
public record SharingTest(TestResult test, int degreesOfFreedom) {
    private static final String NAME = "sharing";

    /** Returns the test, if a fit has shared parameters. */
    public static Optional<SharingTest> of(FitState fit) {
        return fit.design()
                .kind()
                .parameterMap()
                .filter(map -> map.shared().length > 0)
                .map(map -> {
                    int q = map.shared().length * (map.levels() - 1);
                    try {
                        return of(fit, map, q);
                    } catch (BadInputException tooFewRows) {
                        return new SharingTest(TestResult.of(NAME, q, Double.NaN, 0), 0);
                    }
                });
    }

    private static SharingTest of(FitState fit, ParameterMap map, int q) {
        Request request = fit.design().request();
        boolean correlated = request.has(Choice.CLUSTER) || fit.errors().equals("hac");
        boolean leastSquares = fit.solved().solver().has(Trait.TRIMMED_SQUARES)
                && fit.solved().coverage().h() == fit.design().n();
        // Rows that are trimmed at a fixed cutoff would leave too small a scale.
        request = leastSquares ? request : request.with(Choice.ESTIMATOR, Request.AUTO);
        Design design = CurveDesigner.unshared(fit.design(), correlated ? request : request.with(Choice.ERRORS, null));
        FitState separate = Pipeline.admit(design.request()).fitAllRows(design);
        ParameterMap own = design.kind().parameterMap().orElseThrow();
        if (correlated) {
            Inference inference = separate.inference();
            double wald = Wald.ofContrasts(
                    separate.finished().coefficients(), inference.covariance().matrix(), contrasts(map, own));
            int lost = inference.basis() == Inference.Basis.CLUSTERS ? q - 1 : 0;
            return new SharingTest(
                    Wald.test(NAME, q, wald, inference), Math.max(0, inference.degreesOfFreedom() - lost));
        }
        double[] weights = separate.finished().weights();
        double[] point = fit.finished().coefficients();
        double[] apart = separate.finished().coefficients();
        double restricted = least(fit, weights, point, map.nearest(level -> own.ofLevel(level, apart)));
        double full = least(separate, weights, apart, own.nearest(level -> map.ofLevel(level, point)));
        int freedom = (int) Arrays.stream(weights, 0, design.n())
                        .filter(weight -> weight > 0)
                        .count()
                - design.p();
        double statistic = freedom > 0 && Double.isFinite(restricted + full)
                ? Math.max(0, restricted - full) / full * freedom
                : Double.NaN;
        return new SharingTest(TestResult.of(NAME, q, statistic, freedom), Math.max(0, freedom));
    }

    /** Returns the least weighted sum of squares that descents from some starts reach. */
    private static double least(FitState fit, double[] weights, double[]... starts) {
        NonlinearRows rows = fit.finished().rows().nonlinear().orElseThrow();
        return Arrays.stream(starts)
                .flatMap(start -> rows.descend(weights, start).stream())
                .mapToDouble(Solution::objective)
                .min()
                .orElse(Double.NaN);
    }

    /** Returns each level's difference from the first, in each shared parameter. */
    private static double[][] contrasts(ParameterMap shared, ParameterMap separate) {
        List<double[]> contrasts = new ArrayList<>();
        for (int j : shared.shared()) {
            for (int level = 1; level < shared.levels(); level++) {
                double[] contrast = new double[separate.free().size()];
                contrast[separate.place(0, j)] = -1;
                contrast[separate.place(level, j)] = 1;
                contrasts.add(contrast);
            }
        }
        return contrasts.toArray(double[][]::new);
    }

    /** Returns the statistic on the scale of F. */
    public double f() {
        return test.statistic() / test.q();
    }
}
