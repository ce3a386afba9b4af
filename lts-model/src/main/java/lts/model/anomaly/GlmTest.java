package lts.model.anomaly;

import java.util.BitSet;
import lts.api.Estimate;
import lts.api.glm.GlmFit;
import lts.linalg.factor.Qr;
import lts.model.design.Design;
import lts.model.statistics.LeastSquares;

/** The test that a generalised linear model has made of its rows, as the later stages see every such test. */
public final class GlmTest {
    private GlmTest() {}

    /** Takes the design and the rows at the fit. */
    public static OutlierTest of(Design design, LeastSquares rows, GlmFit fit) {
        Estimate estimate = fit.solution().estimate().orElseThrow();
        Qr factor = rows.factorOnce(fit.weights());
        return new OutlierTest(
                TestedRows.of(design, rows.sweep()),
                rows,
                estimate.coefficients(),
                fit.pearson(),
                fit.weights(),
                VarianceFunction.EQUAL,
                estimate.scale(),
                design.degreesOfFreedom() - rows.sweep().count(fit.weights(), design.n(), 0),
                new Leverages(factor, rows.leverages(factor)),
                fit.test().studentised(),
                fit.test().anomalies(),
                new BitSet());
    }
}
