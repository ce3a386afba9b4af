package lts.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Estimate;
import lts.api.PathPoint;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.sparse.Definitions.Columns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PenaltyChoiceTest {
    private static final Problem WIDE = Definitions.generate(80, 200, Columns.INDEPENDENT, true, 1);
    private static final Settings BRIEF = Settings.defaults().with("starts", 20).with("effort", 0);

    private static Solution solve(Problem problem, Settings settings) {
        return new SparseLts().solve(problem, settings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bic", "cv"})
    void theChosenFitHasTheTrueRegressorsAndIsTheLassoOfTheRowsThatAreNoOutliers(String criterion) {
        Solution solution = solve(WIDE, BRIEF.with("criterion", criterion));
        Estimate estimate = solution.estimate().orElseThrow();
        double[] fit = estimate.coefficients();
        double[] truth = new double[WIDE.p()];
        Arrays.fill(truth, 1, 4, 2);
        assertArrayEquals(truth, fit, 0.4);
        // The residuals hold the noise, and what the shrunk slopes leave unexplained.
        double bias = IntStream.range(0, fit.length)
                .mapToDouble(j -> Math.pow(fit[j] - truth[j], 2))
                .sum();
        // A rejected tenth counts as the tails of a normal, whose other rows have 1/1.27 of its scale.
        double scale = Math.sqrt(0.25 + bias);
        assertTrue(estimate.scale() > scale - 0.15 && estimate.scale() < 1.27 * scale, estimate.toString());
        double[] residuals = WIDE.residuals(fit);
        long k = Arrays.stream(fit).filter(b -> b != 0).count();
        int[] accepted = IntStream.range(0, WIDE.n()).toArray();
        for (int round = 0; round < 5; round++) {
            double limit = 2.2414 * estimate.scale() / Math.sqrt(1 - (double) k / accepted.length);
            accepted = IntStream.range(0, WIDE.n())
                    .filter(i -> Math.abs(residuals[i]) <= limit)
                    .toArray();
        }
        assertTrue(accepted[0] >= 8 && accepted.length >= 66, Arrays.toString(accepted));
        double lambda = solution.details().get("lambda");
        Definitions.assertLasso(WIDE, accepted, lambda, fit);
        assertEquals(Definitions.cost(WIDE, lambda, solution.coefficients()), solution.objective(), 1e-8);

        PathPoint best = solution.path().stream()
                .min(Comparator.comparingDouble(PathPoint::score))
                .orElseThrow();
        assertEquals(lambda, best.lambda());
        assertEquals(solution.details().get(criterion), best.score());
        assertArrayEquals(fit, best.coefficients());
    }

    /** Returns a problem with the given number of slopes of 1, with noise of 0.5; the first rows are 25 too high. */
    private static Problem dense(int n, int width, int slopes, int outliers) {
        SplittableRandom random = new SplittableRandom(1);
        double[] y = IntStream.range(0, n)
                .mapToDouble(i -> 0.5 * random.nextGaussian() + (i < outliers ? 25 : 0))
                .toArray();
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < width; j++) {
            double[] x = DoubleStream.generate(random::nextGaussian).limit(n).toArray();
            for (int i = 0; i < n && j < slopes; i++) {
                y[i] += x[i];
            }
            columns.add(Column.adopt(x));
        }
        return Problem.penalised(columns, Column.adopt(y), true);
    }

    @ParameterizedTest
    @CsvSource({"100, 500, 15, 0", "100, 300, 15, 10", "60, 40, 25, 0"})
    void manyTrueSlopesAreAllFound(int n, int width, int slopes, int outliers) {
        double[] fit = solve(dense(n, width, slopes, outliers), BRIEF)
                .estimate()
                .orElseThrow()
                .coefficients();
        double missed = 0;
        for (int j = 1; j <= width; j++) {
            assertTrue(j > slopes || fit[j] > 0, "slope " + j);
            missed += Math.pow(fit[j] - (j <= slopes ? 1 : 0), 2);
        }
        assertTrue(missed < 0.2 * slopes, "squared error " + missed);
    }

    @Test
    void aChoiceInDoubtSaysSoAndAClearOneDoesNot() {
        Problem many = dense(100, 500, 15, 0);
        assertTrue(solve(many, BRIEF).warnings().toString().contains("the selection is in doubt"));
        assertTrue(solve(many, BRIEF.with("criterion", "bic"))
                .warnings()
                .toString()
                .contains("criterion=auto"));
        assertTrue(solve(dense(50, 200, 100, 0), BRIEF).warnings().toString().contains("many small effects"));
        Solution few = solve(WIDE, BRIEF);
        assertEquals(List.of(), few.warnings());
        assertArrayEquals(solve(WIDE, BRIEF.with("criterion", "bic")).coefficients(), few.coefficients());
    }

    private static Problem changed(Problem problem, ToDoubleBiFunction<Integer, Integer> cell) {
        List<Column> columns = IntStream.rangeClosed(1, problem.p())
                .mapToObj(j -> Column.adopt(IntStream.range(0, problem.n())
                        .mapToDouble(i -> cell.applyAsDouble(i, j))
                        .toArray()))
                .toList();
        return Problem.penalised(columns.subList(0, problem.p() - 1), columns.get(problem.p() - 1), true);
    }

    @Test
    void rowsFarOutInEveryRegressorDoNotBendTheFinalFit() {
        Problem far = changed(WIDE, (i, j) -> WIDE.get(i, j) + (i < 8 && j < WIDE.p() ? 30 : 0));
        double[] fit = solve(far, BRIEF).estimate().orElseThrow().coefficients();
        assertArrayEquals(new double[] {0, 2, 2, 2}, Arrays.copyOf(fit, 4), 0.45);
    }

    @Test
    void aRawFitThatFarRowsHaveBentGivesWayToACleanOneAndSaysSo() {
        Problem far = changed(WIDE, (i, j) -> WIDE.get(i, j) + (i < 8 && j < WIDE.p() ? 30 : 0));
        Settings fixed = BRIEF.with("lambda", 0.8).with("starts", 100);
        Solution least = solve(far, fixed.with("wary", false));
        Solution clean = solve(far, fixed);
        assertTrue(least.subset()[0] < 8 && clean.subset()[0] >= 8 && least.objective() < clean.objective());
        assertEquals(Definitions.cost(far, 0.8, clean.coefficients()), clean.objective(), 1e-8);
        Definitions.assertLasso(far, clean.subset(), 0.8, clean.coefficients());
        assertTrue(clean.warnings().toString().contains("wary=false"));
        assertTrue(least.warnings().toString().contains("bad leverage points"));
    }

    @Test
    void unitsChangeNothingButTheScaleOfTheAnswer() {
        Problem scaled = changed(WIDE, (i, j) -> Math.scalb(WIDE.get(i, j), j == WIDE.p() ? -30 : 20 * (j % 3)));
        Solution before = solve(WIDE, BRIEF);
        Solution after = solve(scaled, BRIEF);
        assertEquals(before.details().get("lambda"), Math.scalb(after.details().get("lambda"), 30), 1e-9);
        assertEquals(before.objective(), Math.scalb(after.objective(), 60), 1e-7);
    }

    @Test
    void thePathDoesNotDependOnTheThreads() {
        assertEquals(
                solve(WIDE, BRIEF.withThreads(1)).path().toString(),
                solve(WIDE, BRIEF.withThreads(3)).path().toString());
    }

    @Test
    void severalGivenPenaltiesAreThePath() {
        Solution solution = solve(WIDE, BRIEF.with("lambda", "0.4,9,2,0.4"));
        assertEquals(
                List.of(9.0, 2.0, 0.4),
                solution.path().stream().map(PathPoint::lambda).toList());
        assertEquals(0.4, solution.details().get("lambda"));
    }

    @Test
    void aStoppedChoiceReturnsATrueObjective() {
        Solution solution =
                solve(WIDE, Settings.defaults().with("criterion", "cv").withCancellation(() -> true));
        assertTrue(solution.certificate().stoppedEarly());
        assertEquals(
                Definitions.cost(WIDE, solution.details().get("lambda"), solution.coefficients()),
                solution.objective(),
                1e-8);
    }

    @Test
    void aConstantResponseIsAnExactFitWithoutSlopes() {
        Solution solution = solve(changed(WIDE, (i, j) -> j == WIDE.p() ? (i < 5 ? i : 7) : WIDE.get(i, j)), BRIEF);
        double[] expected = new double[WIDE.p()];
        expected[0] = 7;
        assertArrayEquals(expected, solution.estimate().orElseThrow().coefficients());
        assertEquals(0, solution.estimate().orElseThrow().scale());
    }

    @Test
    void requestsThatMakeNoSenseAreExplained() {
        for (Settings wrong : List.of(
                BRIEF.with("lambda", -1),
                BRIEF.with("lambda", 0),
                BRIEF.with("criterion", "cv").with("folds", 81),
                BRIEF.withWarmStart(new double[WIDE.p()]))) {
            String message = assertThrows(BadInputException.class, () -> solve(WIDE, wrong))
                    .getMessage();
            assertTrue(message.contains("lambda") || message.contains("folds"), message);
        }
    }
}
