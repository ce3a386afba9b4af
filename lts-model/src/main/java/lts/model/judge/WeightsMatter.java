package lts.model.judge;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.statistics.Consistency;
import lts.model.statistics.LeastSquares;
import lts.model.text.Words;

/** Says that weighting by the variance function moved a coefficient. If the mean is right, weights change only the precision. */
final class WeightsMatter implements Check {
    /** The number of standard errors of the unweighted estimate from which a move matters. */
    private static final double MATTERS = 2;

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        if (!fit.isAuto() || evidence.outlierTest.spread().isEqual()) {
            return List.of();
        }
        Design design = fit.design();
        double[] kept = fit.kept();
        double[] residuals = fit.rows().newColumn();
        LeastSquares.Refit plain = design.refit(fit.rows(), fit.coefficients(), kept, residuals);
        // The sandwich of the unweighted fit, under the fitted variance function.
        double[] variances = new double[kept.length];
        Arrays.setAll(variances, i -> kept[i] > 0 ? 1 / fit.weights()[i] : 0);
        double[][] covariance =
                plain.rows().sandwich(plain.factor(), variances, fit.scale()).matrix();
        IntToDoubleFunction move =
                j -> Math.abs(plain.coefficients()[j] - fit.coefficients()[j]) / Math.sqrt(covariance[j][j]);
        // With many coefficients some move that far by chance.
        double needed = Math.max(MATTERS, Math.sqrt(Consistency.quantile(1, 1 - 0.05 / design.p())));
        return IntStream.range(design.hasIntercept() ? 1 : 0, design.p())
                .filter(j -> move.applyAsDouble(j) > needed && plain.rows().isConverged())
                .boxed()
                .max(Comparator.comparingDouble(move::applyAsDouble))
                .map(j -> Notice.finding(
                                "weights-matter",
                                "weighting by the spread moves the coefficient of "
                                        + design.estimated().get(j) + " from "
                                        + Words.number(plain.coefficients()[j], 3) + " to "
                                        + Words.number(fit.coefficients()[j], 3)
                                        + ", so the model may not suit the quiet and the noisy rows alike")
                        .withColumns(List.of(design.estimated().get(j)))
                        .withRemedies(List.of(Remedy.of("spread", "1"))))
                .stream()
                .toList();
    }
}
