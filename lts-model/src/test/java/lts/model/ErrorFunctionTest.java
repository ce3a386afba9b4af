package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lts.model.design.CurveFormula;
import lts.model.formula.Program;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** The reference is Commons Statistics. */
class ErrorFunctionTest {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double[] X =
            IntStream.rangeClosed(-400, 400).mapToDouble(i -> i / 20.0).toArray();
    private static final Table TABLE = Table.of(Variable.ofNumbers("x", X), Variable.ofNumbers("y", X));

    private static Program.Workspace at(String curve, double a, double b) {
        Program.Workspace workspace =
                CurveFormula.of("y ~ " + curve, List.of("a", "b"), TABLE).workspace();
        workspace.at(new double[] {a, b});
        return workspace;
    }

    private static void assertIs(String curve, DoubleUnaryOperator reference) {
        Program.Workspace own = at(curve, 0.5, 1.25);
        double step = 1e-6;
        List<Program.Workspace> near = List.of(
                at(curve, 0.5 + step, 1.25),
                at(curve, 0.5 - step, 1.25),
                at(curve, 0.5, 1.25 + step),
                at(curve, 0.5, 1.25 - step));
        double[] gradient = new double[2];
        for (int i = 0; i < X.length; i++) {
            double expected = reference.applyAsDouble((X[i] - 0.5) / 1.25);
            assertEquals(expected, own.value(i, gradient), 2e-13 * Math.abs(expected), curve + " at " + X[i]);
            double[] differences = {
                (near.get(0).value(i) - near.get(1).value(i)) / (2 * step),
                (near.get(2).value(i) - near.get(3).value(i)) / (2 * step)
            };
            assertArrayEquals(differences, gradient, 1e-7, curve + " at " + X[i]);
        }
    }

    @Test
    void valuesAreRightFarIntoTheTailsAndDerivativesAgreeWithDifferences() {
        assertIs("pnorm(x, a, b)", NORMAL::cumulativeProbability);
        assertIs("pnorm((x - a) / b, lower.tail = FALSE)", NORMAL::survivalProbability);
        assertIs("erfc((x - a) / b)", z -> 2 * NORMAL.survivalProbability(z * Math.sqrt(2)));
        assertIs(
                "erf((x - a) / b)",
                z -> Math.signum(z) * NORMAL.probability(-Math.abs(z) * Math.sqrt(2), Math.abs(z) * Math.sqrt(2)));
    }

    @Test
    void aNegativeStandardDeviationIsUndefined() {
        assertEquals(Double.NaN, at("pnorm(x, a, b)", 0, -1).value(0));
    }
}
