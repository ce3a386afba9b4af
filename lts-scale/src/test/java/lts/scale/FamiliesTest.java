package lts.scale;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.function.DoubleUnaryOperator;
import lts.api.BadInputException;
import lts.api.Estimate;
import lts.api.Problem;
import lts.api.RhoFamily;
import lts.api.Settings;
import lts.api.Solver;
import lts.api.Solvers;
import lts.scale.rho.Score;
import lts.scale.rho.Shape;
import lts.scale.rho.Tuning;
import lts.search.residuals.Rho;
import lts.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
    private static final Solvers INSTALLED = Solvers.installed();

    /** The bisquare as a plugin might write it, with a width and a height of its own. */
    static final Written TUKEY = new Written(
            u -> 7 * Definitions.bisquare(u / 40),
            u -> u < 40 ? 42 * u / 1600 * Math.pow(1 - u * u / 1600, 2) : 0,
            u -> u < 40 ? 42.0 / 1600 * (1 - u * u / 1600) * (1 - 5 * u * u / 1600) : 0);

    record Written(DoubleUnaryOperator value, DoubleUnaryOperator slope, DoubleUnaryOperator bend)
            implements RhoFamily {
        @Override
        public String id() {
            return "written";
        }

        @Override
        public String description() {
            return "three functions";
        }

        @Override
        public double rho(double u) {
            return value.applyAsDouble(u);
        }

        @Override
        public double psi(double u) {
            return slope.applyAsDouble(u);
        }

        @Override
        public double psiPrime(double u) {
            return bend.applyAsDouble(u);
        }

        Settings chosen() {
            return Settings.defaults()
                    .withSolvers(INSTALLED.withRhoFamily(this))
                    .with("rho", id());
        }
    }

    private static Shape shape(String id) {
        return new Shape(INSTALLED.rhoFamily(id));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bisquare", "optimal", "lqq", "hampel", "welsh", "ggw"})
    void derivativesMatchFiniteDifferences(String id) {
        Rho rho = shape(id).member(2);
        Score score = Score.of(rho);
        for (double u = -0.05; u < 30; u += 0.1) {
            assertEquals((rho.value().at(u + 1e-6) - rho.value().at(u - 1e-6)) / 2e-6, score.psi(u), 1e-7);
            assertEquals((score.psi(u + 1e-6) - score.psi(u - 1e-6)) / 2e-6, score.curvature(u), 1e-6);
            assertEquals(u * score.psi(u), rho.moment().at(u), 1e-12);
        }
        assertEquals(score.curvature(0), score.weight(0), 1e-15);
        for (double far : new double[] {1e300, Double.NEGATIVE_INFINITY, Double.NaN}) {
            assertEquals(1, rho.value().at(far), 1e-15);
            assertEquals(0, score.psi(far));
        }
        // Under another class, the family goes through the checks and the curves that a plugin's does.
        RhoFamily family = INSTALLED.rhoFamily(id);
        Rho plugged = new Shape(new Written(family::rho, family::psi, family::psiPrime)).member(2);
        assertEquals(rho.weight().at(1.7), plugged.weight().at(1.7), 1e-12);
    }

    /** The constants of robustbase; the optimal function's are in thirds of ours, and ggw's 50% one is a ratio of corners. */
    @ParameterizedTest
    @CsvSource({
        "bisquare, 1.54764, 4.685061, 1e-5",
        "optimal, 1.2141, 3.180474, 5e-4",
        "lqq, 0.2676971, 0.9822707, 2e-4",
        "hampel, 0.2119163, 0.9016085, 2e-4",
        "welsh, 0.5773502, 2.11, 3e-3",
        "ggw, 0.27838, 1, 2e-3"
    })
    void solvedConstantsAreThePublishedOnes(String id, double breakdown, double efficiency, double tolerance) {
        assertEquals(1, Tuning.forBreakdown(shape(id), 0.5).c() / breakdown, tolerance);
        assertEquals(1, Tuning.forEfficiency(shape(id), 0.95).c() / efficiency, tolerance);
        assertEquals(1, INSTALLED.rhoFamily(id).publishedForBreakdown(0.5).orElse(breakdown) / breakdown, tolerance);
        assertEquals(
                1, INSTALLED.rhoFamily(id).publishedForEfficiency(0.95).orElse(efficiency) / efficiency, tolerance);
        assertEquals(0.01, Tuning.expected(Tuning.forBreakdown(shape(id), 0.01)), 1e-9);
        assertEquals(0.3, Tuning.efficiency(Score.of(Tuning.forEfficiency(shape(id), 0.3))), 1e-9);
        assertEquals(0.999, Tuning.efficiency(Score.of(Tuning.forEfficiency(shape(id), 0.999))), 1e-9);
    }

    @Test
    void otherTargetsGiveThePublishedConstantsToo() {
        // Rousseeuw and Leroy (1987), table 19; Salibian-Barrera, Willems and Zamar (2008).
        assertEquals(2.937, Tuning.forBreakdown(shape("bisquare"), 0.25).c(), 1e-3);
        Shape optimal = shape("optimal");
        assertEquals(
                3 * 1.09,
                Tuning.forTauEfficiency(optimal, optimal.member(3 * 0.4046), 0.95)
                        .c(),
                2e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast-s", "fast-tau", "mm"})
    void aPluginsBisquareGivesTheBuiltInFitAndErrors(String id) {
        Problem problem = Sample.withLeveragePoints(120, 3, 0.2, 5).problem();
        Solver solver = INSTALLED.get(id);
        Estimate own = solver.solve(problem, Settings.defaults().with("rho", "bisquare"))
                .estimate()
                .orElseThrow();
        Estimate plugged = solver.solve(problem, TUKEY.chosen()).estimate().orElseThrow();
        assertEquals(own.scale(), plugged.scale(), 1e-5);
        assertArrayEquals(own.coefficients(), plugged.coefficients(), 1e-5);
        assertArrayEquals(own.rowWeights(), plugged.rowWeights(), 1e-4);
        assertArrayEquals(
                own.covariance().orElseThrow()[1], plugged.covariance().orElseThrow()[1], 1e-6);
    }

    private static void assertRefused(String reason, Written family) {
        String message =
                assertThrows(BadInputException.class, () -> new Shape(family)).getMessage();
        assertTrue(message.contains("'written'") && message.contains(reason), message);
    }

    @Test
    void aFamilyThatBreaksTheContractIsRefusedWithTheReason() {
        assertRefused("finite limit", new Written(u -> Math.log1p(u * u), u -> 2 * u / (1 + u * u), u -> 2));
        assertRefused("psi is not", new Written(TUKEY.value(), u -> 2 * TUKEY.psi(u), TUKEY.bend()));
        assertRefused("psiPrime is not", new Written(TUKEY.value(), TUKEY.slope(), u -> Math.abs(TUKEY.psiPrime(u))));
        assertRefused("rho(0)", new Written(u -> 1 + TUKEY.rho(u), TUKEY.slope(), TUKEY.bend()));
        assertRefused(
                "must fall",
                new Written(
                        u -> Math.min(2, u * u + u * u * u),
                        u -> u < 1 ? 2 * u + 3 * u * u : 0,
                        u -> u < 1 ? 2 + 6 * u : 0));
    }

    private static Rho sent(Rho rho) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(rho);
        }
        return (Rho) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    @Test
    void aMemberTravelsToWhereverItsFamilyIsInstalled() throws Exception {
        Rho rho = shape("welsh").member(2);
        assertEquals(1 - Math.exp(-0.5), sent(rho).value().at(2), 1e-15);
        Rho absent = new Shape(TUKEY).member(1);
        assertTrue(assertThrows(InvalidObjectException.class, () -> sent(absent))
                .getMessage()
                .contains("every executor"));
    }
}
