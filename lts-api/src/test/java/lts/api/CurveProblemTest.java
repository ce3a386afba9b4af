package lts.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class CurveProblemTest {
    private static final Column Y = Column.of(1, 2, 3, 4);

    /** The power of the row's number, with the derivative that the rules give: 0 times the logarithm of 0 in row 0. */
    private static final CurveModel POWER = new CurveModel() {
        @Override
        public List<String> parameters() {
            return List.of("b");
        }

        @Override
        public double value(int row, double[] b) {
            return Math.pow(row, b[0]);
        }

        @Override
        public double value(int row, double[] b, double[] gradient) {
            gradient[0] = value(row, b) * Math.log(row);
            return value(row, b);
        }
    };

    private static double slope(DoubleUnaryOperator f, double at) {
        double[] gradient = new double[1];
        CurveModel.of(List.of("b"), (row, b) -> f.applyAsDouble(b[0])).value(0, new double[] {at}, gradient);
        return gradient[0];
    }

    @Test
    void differencesFindAParametersScaleWhateverItsSize() {
        assertEquals(Math.E * 1e9, slope(b -> Math.exp(1e9 * b), 1e-9), 1);
        assertEquals(3, slope(b -> 100 + 3 * b, 1e-15), 1e-6);
        assertEquals(3, slope(b -> 100 + 3 * b, 0), 1e-6);
        assertEquals(-2 / Math.E, slope(b -> Math.exp(-Math.pow(b - 1.8e9, 2)), 1.8e9 + 1), 1e-5);
        assertEquals(2, slope(b -> b < 1 ? Double.NaN : b * b, 1), 1e-4);
    }

    @Test
    void aRowOfTheJacobianIsWeightedAndFinite() {
        CurveProblem problem = CurveProblem.of(POWER, Y, new double[] {2}).withWeights(Column.of(1, 1, 1, 4));
        double[] gradient = new double[1];
        assertEquals(2 * (4 - 9), problem.residual(3, new double[] {2}, gradient));
        assertArrayEquals(new double[] {2 * 9 * Math.log(3)}, gradient, 1e-12);
        assertEquals(1, problem.residual(0, new double[] {2}, gradient));
        assertArrayEquals(new double[1], gradient);
        assertEquals(3, problem.h());
    }

    @Test
    void whatIsWrongWithAProblemIsNamed() {
        CurveProblem fine = CurveProblem.of(POWER, Y, new double[] {2});
        Map.<String, Executable>of(
                        "start of b is NaN", () -> fine.withStart(new double[] {Double.NaN}),
                        "each of [b]", () -> fine.withStart(new double[2]),
                        "weight at index 1", () -> fine.withWeights(Column.of(1, 0, 1, 1)),
                        "between 2 and 4", () -> fine.withH(1),
                        "too few rows", () -> CurveProblem.of(POWER, Column.of(1), new double[1]),
                        "response is NaN", () -> CurveProblem.of(POWER, Column.of(1, Double.NaN), new double[1]),
                        "distinct names",
                                () -> CurveProblem.of(CurveModel.of(List.of("a", "a"), (i, b) -> 0), Y, new double[2]),
                        "add lts-curves", () -> Solvers.installed().curveSolver())
                .forEach((words, request) -> {
                    String message =
                            assertThrows(BadInputException.class, request).getMessage();
                    assertTrue(message.contains(words), message);
                });
    }
}
