package lts.model.errors;

import java.util.List;
import java.util.Optional;
import lts.api.Linearisation;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.statistics.LeastSquares;

/**
 * The errors of {@code auto}: the sandwich HC3 of MacKinnon and White (1985), which holds where the weights miss the spread.
 *
 * @param robust the errors of the robust start, for a fit that is still that
 */
public record SandwichErrors(ErrorMethod robust) implements ErrorMethod {
    /** A row of this leverage has no residual to enlarge; {@link Identifiability} adds its error. */
    private static final double SOLE_LEVERAGE = 0.99;

    @Override
    public Inference of(Finished fit) {
        if (!fit.isAuto()) {
            return robust.of(fit);
        }
        OutlierTest clean = fit.outlierTest().get();
        Design design = fit.design();
        LeastSquares rows = clean.rows();
        Qr factor = clean.fitLeverages().factor();
        double[] leverages = clean.fitLeverages().values();
        double[] weights = fit.weights();
        double[] squares = rows.newColumn();
        rows.sweep().columns().sum(design.n(), (kernels, at, size) -> {
            for (int i = at; i < at + size; i++) {
                double leverage = weights[i] * leverages[i];
                double score = weights[i] * fit.residuals()[i] / fit.scale();
                squares[i] = weights[i] > 0 && leverage < SOLE_LEVERAGE
                        ? score * score * design.kind().sandwichFactor(leverage)
                        : 0;
            }
            return 0;
        });
        boolean pooled = design.kind().poolsErrors(design.n(), design.p());
        return new Inference(
                pooled ? rows.covariance(factor, fit.scale()) : rows.sandwich(factor, squares, fit.scale()),
                pooled ? Inference.Basis.POOLED : Inference.Basis.CORRECTED_ROWS,
                clean.degreesOfFreedom(),
                fit.scale(),
                clean.spread().isEqual() ? null : clean.spread(),
                RSquared.ofWeights(fit, 1, design.n() - clean.anomalies().cardinality(), design.p()),
                List.of());
    }

    @Override
    public Optional<Linearisation> linearise(Finished fit) {
        return fit.isAuto() ? Optional.of(new Refits(fit)) : robust.linearise(fit);
    }

    /** Least squares with the weights held fixed. */
    private record Refits(Finished fit) implements Linearisation {
        @Override
        public synchronized Optional<double[]> change(double[] frequencies) {
            LeastSquares rows = fit.outlierTest().get().rows();
            double[] weights = fit.weights().clone();
            Kernels.scalar().multiply(frequencies, 0, weights, 0, frequencies.length);
            Qr factor = rows.factorWith(fit.residuals().clone(), weights);
            return factor.hasFullRank()
                    ? Optional.of(rows.moved(new double[fit.design().p()], factor))
                    : Optional.empty();
        }

        @Override
        public synchronized double[][] influences(int[] clusters, int count) {
            LeastSquares rows = fit.outlierTest().get().rows();
            double[][] pulls = rows.pulls(fit.outlierTest().get().fitLeverages().factor());
            double[][] sums = new double[count][pulls.length];
            for (int j = 0; j < pulls.length; j++) {
                double[] column = rows.times(pulls[j]);
                for (int i = 0; i < clusters.length; i++) {
                    sums[clusters[i]][j] +=
                            fit.weights()[i] > 0 ? fit.weights()[i] * fit.residuals()[i] * column[i] : 0;
                }
            }
            return sums;
        }
    }
}
