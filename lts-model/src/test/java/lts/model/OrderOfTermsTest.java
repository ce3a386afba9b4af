package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import lts.model.table.Table;
import lts.model.table.Variable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** No result depends on the order of the terms or of the table's columns. */
class OrderOfTermsTest {
    private static double[] drifting(Simulated data, int n, double rho) {
        double[] values = data.normals(n);
        for (int i = 1; i < n; i++) {
            values[i] += rho * values[i - 1];
        }
        return values;
    }

    @Property(tries = 6, seed = "1")
    void everyKindOfErrorsIsTheSameInAnyOrder(@ForAll @IntRange(max = 10_000) int seed) {
        int n = 150;
        Simulated data = new Simulated(n, seed);
        double[] drift = drifting(data, n, 0.9);
        double[] errors = drifting(data, n, 0.7);
        double[] a = data.add("a", i -> drift[i]);
        double[] b = data.add("b", i -> 1000 + a[i] / 2 + data.normal());
        data.addWords("g", i -> "g" + i % 3);
        data.addWords("unit", i -> "u" + i / 5);
        data.add("y", i -> a[i] + b[i] + errors[i] + (i % 40 == 7 ? 30 : 0));
        List<Variable> reversed = new ArrayList<>(data.table().variables());
        Collections.reverse(reversed);
        for (String estimator : List.of("auto", "mm")) {
            RobustRegression plain = RobustRegression.create().withEstimator(estimator);
            List<RobustRegression> kinds = new ArrayList<>(List.of(plain.withCluster("unit")));
            Arrays.stream(Errors.values()).map(plain::withErrors).forEach(kinds::add);
            for (RobustRegression kind : kinds) {
                Fit one = kind.fit(data.table(), "y ~ a + b + g");
                Fit other = kind.fit(Table.of(reversed), "y ~ g + b + a");
                assertArrayEquals(one.anomalies().rows(), other.anomalies().rows());
                assertEquals(one.degreesOfFreedom(), other.degreesOfFreedom());
                for (Coefficient each : one.coefficients()) {
                    Coefficient same = other.coefficient(each.name());
                    double tolerance = 1e-4 * each.standardError();
                    assertEquals(each.estimate(), same.estimate(), tolerance, kind.toString());
                    assertEquals(each.standardError(), same.standardError(), tolerance, kind.toString());
                }
            }
        }
    }

    @Test
    void theVarianceFunctionIsTheSameInAnyOrder() {
        Simulated data = new Simulated(300, 1);
        double[] x = data.addNormal("x");
        data.addNormal("z");
        data.add("y", i -> x[i] + Math.exp(0.6 * x[i]) * data.normal());
        assertArrayEquals(
                RobustRegression.create()
                        .regress(data.table(), "y ~ x + z + I(x * z)")
                        .anomalies()
                        .spreads(),
                RobustRegression.create()
                        .regress(data.table(), "y ~ I(x * z) + z + x")
                        .anomalies()
                        .spreads(),
                1e-6);
    }
}
