package lts.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import lts.api.Problem;
import org.junit.jupiter.api.Test;

class ConditioningTest {
    @Test
    void theMeasuresOfASmallDesignEqualTheirDefinitions() {
        // The pairs of rows have Frobenius condition numbers 2, 26/3 and 26/4; the last is the median.
        Problem problem = Problem.of(new double[][] {{1, 0}, {0, 1}, {4, 3}, {9, 9}}, new double[4], false);
        Conditioning measures = Conditioning.of(problem, new int[] {0, 1, 2}, 1);
        assertEquals(6.5, measures.gamma(), 1e-12);
        assertEquals(Math.sqrt(27 / 3.0), measures.lambda(), 1e-12);
        assertEquals(1 + Math.sqrt(2) * 6.5 * 3, measures.approximationFactor(), 1e-12);
        assertEquals(Math.ceil(4 * (8.0 / 3) * (8.0 / 3) * Math.log(100)), measures.elementalFits(0.01));
    }

    @Test
    void mostlySingularSetsGiveAnInfiniteGamma() {
        Problem problem = Problem.of(new double[][] {{1}, {1}, {1}, {1}, {1}, {2}}, new double[6]);
        assertEquals(
                Double.POSITIVE_INFINITY,
                Conditioning.of(problem, new int[] {0, 1, 2, 3, 4, 5}, 1).gamma());
    }
}
