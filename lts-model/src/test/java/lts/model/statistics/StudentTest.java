package lts.model.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class StudentTest {
    @Test
    void theExpansionAgreesWithTheIncompleteBetaFunction() {
        for (double freedom : new double[] {10_000, 12_345.6, 300_000}) {
            for (double t : new double[] {0.01, -0.7, 2, 5, -12, 35, 1e3, 1e200}) {
                double exact = 2 * TDistribution.of(freedom).survivalProbability(Math.abs(t));
                assertEquals(exact, Student.pValue(t, freedom), 1e-10 * exact, t + " on " + freedom);
            }
        }
    }
}
