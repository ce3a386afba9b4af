package lts.api.glm;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import lts.api.Solution;

/**
 * The ordinary fit to all rows but the anomalies. The arrays have an entry for each row, followed by padding, and are never changed.
 *
 * @param solution the robust start's coefficients, the final deviance as the objective, and the final coefficients as the estimate,
 *     whose scale is the root of Pearson's dispersion if the family has that, and otherwise 1
 * @param weights 1 for the fitted rows, and otherwise 0
 * @param rootInformation the root of each row's weight in least squares at the fit
 * @param working each row's response in that least squares, before it is weighted
 * @param pearson each row's residual over its standard deviation at a scale of 1
 * @param dispersion the one that the family's own methods were given
 * @param separated the coefficients that have no finite maximum of the likelihood, so that the fit is Firth's
 */
public record GlmFit(
        GlmSolver solver,
        Solution solution,
        double[] weights,
        double[] rootInformation,
        double[] working,
        double[] pearson,
        double dispersion,
        BitSet separated,
        Test test,
        Findings findings) {
    /**
     * The test of each row.
     *
     * @param studentised each row's studentised deviance residual under the law of the test; NaN if no other row can check it
     * @param pValues safe to call from any thread
     * @param coreOnly whether the far rows were all left out of the fit, anomalies or not
     */
    public record Test(BitSet anomalies, double[] studentised, IntToDoubleFunction pValues, boolean coreOnly) {}

    /**
     * What speaks against the model.
     *
     * @param overdispersed whether a family without a dispersion needs one
     * @param pearsonRatio the sum of the fitted rows' squared Pearson residuals over its degrees of freedom
     * @param newDispersion that of the family's first law, for new responses
     * @param zeros their number, if it is too high; otherwise 0
     * @param far the far rows that are fitted, if they decide the fit; otherwise none
     * @param coreCoefficients those without them
     */
    public record Findings(
            boolean overdispersed,
            double pearsonRatio,
            double newDispersion,
            int zeros,
            double expectedZeros,
            BitSet far,
            double[] coreCoefficients) {}
}
