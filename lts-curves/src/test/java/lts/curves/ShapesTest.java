package lts.curves;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.api.CurveModel;
import lts.api.CurveProblem;
import lts.api.Solution;
import lts.curves.Curves.Kind;
import lts.curves.Curves.Sample;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShapesTest {
    @Property(tries = 100, seed = "1")
    void aShapeIsItsDefinitionAndItsDerivativesAgreeWithDifferences(@ForAll Kind kind, @ForAll long seed) {
        Sample sample = Curves.sample(kind, 12, false, seed);
        CurveModel exact = kind.shape.model(Column.of(sample.x()));
        CurveModel numerical = CurveModel.of(exact.parameters(), (row, b) -> sample.at(b, row));
        double[] b = sample.truth();
        double[] gradient = new double[b.length];
        double[] differences = new double[b.length];
        for (int i = 0; i < 12; i++) {
            double value = numerical.value(i, b, differences);
            assertEquals(value, exact.value(i, b), 1e-10 * sample.sigma());
            assertEquals(exact.value(i, b), exact.value(i, b, gradient));
            for (int j = 0; j < b.length; j++) {
                assertEquals(
                        differences[j], gradient[j], 1e-5 * (Math.abs(gradient[j]) + Math.abs(sample.sigma() / b[j])));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void withoutAStartAndInAnyUnitsTheCurveIsFoundAndTheOutliersAreTrimmed(Kind kind) {
        for (int seed = 0; seed < 40; seed++) {
            Sample sample = Curves.sample(kind, 30 + 2 * seed, true, seed);
            CurveProblem problem = sample.problem();
            Solution fit = Curves.SOLVER.solve(problem, Curves.DEFAULTS);
            assertEquals(List.of(), fit.warnings());
            assertTrue(Arrays.stream(fit.subset()).noneMatch(i -> i % 6 == 3), "seed " + seed);
            assertTrue(sample.distance(fit.coefficients()) < 1.5, "seed " + seed);
            assertEquals(Curves.trimmedSquares(problem, fit.coefficients()), fit.objective(), 1e-9 * fit.objective());
            for (int j = 0; j < problem.p(); j++) {
                assertTrue(!kind.shape.isPositive(j) || fit.coefficients()[j] > 0);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void dataWithoutNoiseGiveTheTrueParametersAndNoWarning(Kind kind) {
        for (int seed = 0; seed < 10; seed++) {
            Sample noisy = Curves.sample(kind, 24, true, seed);
            double[] y = IntStream.range(0, 24)
                    .mapToDouble(i -> i % 6 == 3 ? noisy.y()[i] : noisy.at(noisy.truth(), i))
                    .toArray();
            CurveProblem problem = CurveProblem.of(kind.shape, Column.of(noisy.x()), Column.of(y));
            Solution fit = Curves.SOLVER.solve(problem, Curves.DEFAULTS);
            Solution mm = Curves.SOLVER.mm(problem, fit.coefficients(), Curves.DEFAULTS);
            Curves.assertClose(noisy.truth(), fit.coefficients(), 1e-8);
            Curves.assertClose(noisy.truth(), mm.estimate().orElseThrow().coefficients(), 1e-8);
            assertEquals(0, mm.objective(), 1e-10 * noisy.sigma());
            assertEquals(List.of(List.of(), List.of()), List.of(fit.warnings(), mm.warnings()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFillValueAmongFewLevelsOfXDoesNotSpoilTheGrid(Kind kind) {
        for (int seed = 0; seed < 6; seed++) {
            Sample levels = Curves.sample(kind, 8, false, seed);
            double fill = seed % 2 == 0 || kind.compareTo(Kind.EXPONENTIAL) < 0 ? 1e30 : -1e30;
            double[] x = IntStream.range(0, 24)
                    .mapToDouble(i -> i == 10 ? fill : levels.x()[i / 3])
                    .toArray();
            double[] y = IntStream.range(0, 24)
                    .mapToDouble(i -> levels.at(levels.truth(), i / 3) + (i % 3 - 1) * 0.1 * levels.sigma())
                    .toArray();
            Solution fit =
                    Curves.SOLVER.solve(CurveProblem.of(kind.shape, Column.of(x), Column.of(y)), Curves.DEFAULTS);
            assertTrue(levels.distance(fit.coefficients()) < 1, "seed " + seed);
        }
    }

    @Test
    void theCanonicalFormIsTheSameCurve() {
        assertArrayEquals(new double[] {1, 9, 2, -3}, Kind.DOSE_RESPONSE.shape.canonical(new double[] {9, 1, 2, 3}));
        assertArrayEquals(new double[] {1, -9, 2, 3}, Kind.PEAK.shape.canonical(new double[] {1, -9, 2, -3}));
        CurveModel model = Kind.DOSE_RESPONSE.shape.model(Column.of(0, 1.5));
        for (int row = 0; row < 2; row++) {
            assertEquals(
                    model.value(row, new double[] {9, 1, 2, 3}), model.value(row, new double[] {1, 9, 2, -3}), 1e-14);
        }
    }

    @ParameterizedTest
    @EnumSource
    void dataThatShowNoCurveGetAFitThatSaysSo(Kind kind) {
        Column rising = Column.of(1, 2, 3, 4, 5, 6, 7, 8);
        Column zero = Column.of(new double[8]);
        for (CurveProblem problem :
                List.of(CurveProblem.of(kind.shape, rising, zero), CurveProblem.of(kind.shape, zero, rising))) {
            Solution fit = Curves.SOLVER.solve(problem, Curves.DEFAULTS);
            Solution mm = Curves.SOLVER.mm(problem, fit.coefficients(), Curves.DEFAULTS);
            assertTrue(mm.estimate().orElseThrow().covariance().isEmpty());
            assertEquals(Curves.trimmedSquares(problem, fit.coefficients()), fit.objective(), 1e-12);
        }
        Solution flat = Curves.SOLVER.solve(CurveProblem.of(kind.shape, rising, zero), Curves.DEFAULTS);
        assertTrue(
                flat.warnings().get(0).contains("does not change with"),
                flat.warnings().toString());
    }

    @Test
    void anXThatTheShapeCannotTakeIsExplained() {
        Column y = Column.of(9, 5, 3, 2, 1.5, 1.2);
        Curves.assertRefused(
                "logarithm", () -> CurveProblem.of(Kind.DOSE_RESPONSE.shape, Column.of(-9, -8, -7, -6, -5, -4), y));
        Column years =
                Column.adopt(IntStream.range(0, 6).mapToDouble(i -> 2000 + i).toArray());
        Curves.assertRefused("write I(x - 2000) for x", () -> CurveProblem.of(Kind.EXPONENTIAL.shape, years, y));
        Curves.assertRefused("Did you mean 'peak'", () -> Curves.INSTALLED.shape("peek"));
    }
}
