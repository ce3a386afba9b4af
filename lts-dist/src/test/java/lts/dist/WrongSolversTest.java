package lts.dist;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.api.Solvers;
import lts.testkit.BruteForce;
import lts.testkit.SolverConformance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Each check of the conformance suite passes a sound solver, and fails the same solver with one defect. */
class WrongSolversTest {
    private static final Solver SOUND = Solvers.installed().get("fast-lts");

    private static void assertCaught(Consumer<SolverConformance> check, BiFunction<Problem, Settings, Solution> wrong) {
        check.accept(suite(SOUND));
        Executable run = () -> check.accept(suite(new Solver() {
            @Override
            public SolverInfo info() {
                return SOUND.info();
            }

            @Override
            public Solution solve(Problem problem, Settings settings) {
                return wrong.apply(problem, settings);
            }
        }));
        assertThrows(AssertionError.class, run);
    }

    private static SolverConformance suite(Solver solver) {
        return new SolverConformance() {
            @Override
            protected Solver solver() {
                return solver;
            }
        };
    }

    /** Reports the true cost of some coefficients, so that only the defect in question shows. */
    private static Solution honest(Problem problem, double[] coefficients) {
        return Solution.of(
                coefficients, BruteForce.trimmedSquares(problem, coefficients), Certificate.of(Certificate.Kind.NONE));
    }

    private static Solution shifted(Problem problem, Settings settings, double shift) {
        double[] coefficients = SOUND.solve(problem, settings).coefficients();
        coefficients[0] += shift;
        return honest(problem, coefficients);
    }

    @Test
    void aFlatteringObjectiveIsCaught() {
        assertCaught(SolverConformance::theObjectiveIsTheTrueCostOfTheCoefficients, (problem, settings) -> {
            Solution found = SOUND.solve(problem, settings);
            return Solution.of(found.coefficients(), 0.999 * found.objective(), found.certificate())
                    .withSubset(found.subset());
        });
    }

    @Test
    void aDependenceOnUnitsIsCaught() {
        assertCaught(
                SolverConformance::theFitIsScaleEquivariant, (problem, settings) -> shifted(problem, settings, 0.01));
    }

    @Test
    void aDependenceOnThreadsIsCaught() {
        assertCaught(
                SolverConformance::theBitsDoNotDependOnTheThreads,
                (problem, settings) -> shifted(problem, settings, 1e-12 * settings.threads()));
    }

    @Test
    void aFalseProofIsCaught() {
        assertCaught(SolverConformance::noCertificateContradictsBruteForce, (problem, settings) -> {
            Solution near = shifted(problem, settings, 0.01);
            return near.withCertificate(Certificate.optimal(near.objective()));
        });
    }

    @Test
    void aFalseBoundIsCaught() {
        assertCaught(SolverConformance::noCertificateContradictsBruteForce, (problem, settings) -> {
            Solution near = shifted(problem, settings, 0.5);
            return near.withCertificate(Certificate.bounded(0.99 * near.objective()));
        });
    }

    @Test
    void leastSquaresIsCaught() {
        assertCaught(
                SolverConformance::grossOutliersDoNotMoveTheFit,
                (problem, settings) -> honest(
                        problem,
                        SOUND.solve(problem.withH(problem.n()), settings).coefficients()));
    }

    @Test
    void aFillValueTakenForDataIsCaught() {
        assertCaught(
                SolverConformance::neitherFillValuesNorTheOrderOfTheRowsMatter,
                (problem, settings) -> shifted(problem, settings, problem.get(0, problem.p()) > 1e19 ? 1 : 0));
    }
}
