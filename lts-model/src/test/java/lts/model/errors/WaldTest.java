package lts.model.errors;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class WaldTest {
    private static final double[][] COVARIANCE = {{2, 1}, {1, 2}};

    @Test
    void aContrastIsTestedByItsOwnVariance() {
        // The difference is 3, and its variance 2 + 2 - 2.
        assertEquals(4.5, Wald.ofContrasts(new double[] {4, 1}, COVARIANCE, new double[][] {{1, -1}}), 1e-12);
    }

    @Test
    void aJointTestDoesNotDependOnHowItsRestrictionsAreWritten() {
        double[] estimates = {4, 1};
        assertEquals(26.0 / 3, Wald.ofContrasts(estimates, COVARIANCE, new double[][] {{1, 0}, {0, 1}}), 1e-12);
        assertEquals(26.0 / 3, Wald.ofContrasts(estimates, COVARIANCE, new double[][] {{1, 1}, {5, -2}}), 1e-12);
        assertEquals(Double.NaN, Wald.ofContrasts(estimates, COVARIANCE, new double[][] {{1, 1}, {2, 2}}));
    }

    @Test
    void theStatisticIsReferredToF() {
        // The tabulated 95% point of F(3, 20) is 3.098.
        assertEquals(0.05, TestResult.of("", 3, 3 * 3.098, 20).pValue(), 1e-4);
    }
}
