package lts.model.finish;

import java.util.Arrays;
import lts.linalg.kernel.Kernels;
import lts.model.anomaly.Masking;
import lts.model.anomaly.OutlierIteration;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Design;
import lts.model.design.Observations;
import lts.model.solve.Solved;
import lts.model.statistics.Consistency;
import lts.model.statistics.Lazy;

/**
 * The estimator {@code auto}: least squares on all the rows but the anomalies, weighted if their spread is unequal.
 *
 * @param robust the finish from which the outlier test starts, and which stands if no row can be tested
 */
public record AutoFinish(Finish robust) implements Finish {
    @Override
    public Finished of(Solved solved) {
        Finished start = robust.of(solved);
        return of(
                start,
                solved,
                OutlierIteration.of(
                        solved.design(),
                        solved.rows(),
                        start.coefficients(),
                        start.residuals(),
                        start.accepted(),
                        start.scale(),
                        true));
    }

    /** Returns the fit of an outlier test that began from a robust finish of a solution. */
    public static Finished of(Finished start, Solved solved, OutlierTest fit) {
        Design design = solved.design();
        if (!(fit.scale() > 0)) {
            return start;
        }
        double[] accepted = solved.rows().newColumn();
        if (fit.spread().isEqual()) {
            solved.rows().sweep().trim(fit.residuals(), design.n(), Consistency.CUTOFF * fit.scale(), accepted);
        } else {
            Arrays.setAll(accepted, i -> i < design.n() && Math.abs(fit.standardised(i)) <= Consistency.CUTOFF ? 1 : 0);
        }
        return new Finished(
                solved.with(design.kind().afterRefit(solved.rows(), fit.rows())),
                fit.coefficients(),
                effects(solved, fit),
                start.rawScale(),
                fit.scale(),
                fit.residuals(),
                accepted,
                fit.weights(),
                new Lazy<>(fit, () -> fit),
                true,
                Masking.doubts(start.residuals(), start.scale(), fit));
    }

    /** The solver's effects, plus what the refit found of them in the residuals. */
    private static double[][] effects(Solved solved, OutlierTest fit) {
        double[][] effects = solved.effects();
        if (effects.length > 0) {
            Observations data = solved.design().data();
            double[] change = solved.rows().problem().residuals(fit.coefficients());
            Arrays.setAll(change, i -> (change[i] - fit.residuals()[i]) / data.rootWeight(i));
            double[][] more = solved.design().kind().effectsIn(change, fit.weights());
            for (int f = 0; f < effects.length; f++) {
                Kernels.scalar().addScaled(1, more[f], 0, effects[f], 0, effects[f].length);
            }
        }
        return effects;
    }
}
