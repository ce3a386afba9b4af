package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.table.Table;
import lts.model.text.Notices;
import org.junit.jupiter.api.Test;

/** Each check of the model names its column, and its remedies work when they are applied. */
class DoubtsTest {
    private static final int N = 400;

    private static Notice only(String code, String column, Fit fit) {
        Notice notice = Notices.doubts(fit.notices()).stream()
                .filter(each -> each.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new AssertionError(fit.toString()));
        assertEquals(column, notice.columns().get(0));
        return notice;
    }

    private static void assertCured(String code, String column, Table table, String formula) {
        Notice notice = only(code, column, RobustRegression.create().fit(table, formula));
        assertFalse(notice.remedies().isEmpty());
        for (Remedy remedy : notice.remedies()) {
            RobustRegression regression = RobustRegression.create();
            for (Map.Entry<String, String> option : remedy.options().entrySet()) {
                String value = option.getValue();
                regression = switch (option.getKey()) {
                    case "estimator" -> regression.withEstimator(value);
                    case "errors" -> regression.withErrors(Errors.valueOf(value.toUpperCase(Locale.ROOT)));
                    case "where" -> regression.withWhere(value);
                    case "alpha" -> regression.withAlpha(Double.parseDouble(value));
                    case "time" -> regression.withTime(value);
                    case "formula" -> regression;
                    default -> throw new AssertionError(remedy.toString());
                };
            }
            Fit cured = regression.fit(table, remedy.options().getOrDefault("formula", formula));
            assertTrue(
                    Notices.doubts(cured.notices()).stream()
                            .noneMatch(each -> each.code().equals(code)),
                    remedy + "\n" + cured);
        }
    }

    @Test
    void unequalSpread() {
        Simulated data = new Simulated(N, 1);
        double[] x = data.addNormal("x");
        double[] z = data.addNormal("z");
        data.add("y", i -> x[i] + z[i] + Math.exp(0.6 * z[i]) * data.normal());
        assertCured("unequal-spread", "z", data.table(), "y ~ x + z");
    }

    @Test
    void curvatureAlongAColumnThatNeedsQuotes() {
        Simulated data = new Simulated(N, 2);
        double[] x = data.addNormal("x");
        double[] z = data.addNormal("the z");
        data.add("y", i -> x[i] + z[i] + 0.5 * z[i] * z[i] + data.normal());
        assertCured("curvature", "`the z`", data.table(), "y ~ .");
    }

    @Test
    void skew() {
        Simulated data = new Simulated(N, 3);
        double[] x = data.addNormal("x");
        data.add("y", i -> Math.exp(0.05 * x[i] + 0.6 * data.normal()));
        assertCured("skew", "y", data.table(), "y ~ x");
    }

    @Test
    void serialCorrelationNeedsAnOrder() {
        Simulated data = new Simulated(N, 4);
        double[] errors = data.normals(N);
        Arrays.setAll(errors, i -> errors[i] + (i == 0 ? 0 : 0.6 * errors[i - 1]));
        double[] x = data.addNormal("x");
        data.add("t", i -> i);
        data.add("y", i -> x[i] + errors[i]);
        assertCured("serial-correlation", "t", data.table(), "y ~ x + t");
        assertEquals(
                List.of(),
                Notices.doubts(
                        RobustRegression.create().fit(data.table(), "y ~ x").notices()));
    }

    @Test
    void aRejectedRegion() {
        Simulated data = new Simulated(N, 5);
        double[] x = data.add("x", i -> i * 77 % N);
        data.add("y", i -> Math.max(0, x[i] - 280) * 5 + data.normal());
        assertCured("rejected-region", "x", data.table(), "y ~ x");
    }

    @Test
    void aRepeatedResponse() {
        Simulated data = new Simulated(N, 6);
        double[] x = data.addNormal("x");
        data.add("y", i -> Math.rint(0.1 * x[i] + 0.45 * data.normal()));
        assertCured("repeated-value", "y", data.table(), "y ~ x");
    }

    @Test
    void aCodeForMissingValues() {
        Simulated data = new Simulated(N, 7);
        data.add("x", i -> i % 40 == 0 ? -999 : data.normal());
        data.addNormal("y");
        Notice notice = only("repeated-value", "x", RobustRegression.create().fit(data.table(), "y ~ x"));
        assertEquals(Map.of("missing", "-999"), notice.remedies().get(0).options());
        assertEquals(10, notice.rows().length);
    }

    @Test
    void outliersAloneRaiseNoDoubt() {
        Simulated data = new Simulated(N, 8);
        double[] x = data.add("x", i -> data.normal() + (i < 20 ? 8 : 0));
        data.add("y", i -> x[i] + data.normal() + (i < 60 ? 25 : 0));
        Fit fit = RobustRegression.create().fit(data.table(), "y ~ x");
        assertEquals(List.of(), Notices.doubts(fit.notices()));
        assertArrayEquals(
                IntStream.range(0, 60).toArray(), Arrays.copyOf(fit.anomalies().rows(), 60));
    }
}
