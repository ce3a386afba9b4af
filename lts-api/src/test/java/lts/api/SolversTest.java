package lts.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SolversTest {
    private static final Problem PROBLEM = Problem.of(new double[3][0], new double[] {1, 2, 3});

    private record Fixed(SolverInfo info, Supplier<Optional<Solution>> proof) implements Solver {
        Fixed(String id, int priority) {
            this(SolverInfo.of(id, "lts", "fixed").withPriority(priority), Optional::empty);
        }

        @Override
        public Solution solve(Problem problem, Settings settings) {
            return Solution.of(new double[] {info.priority()}, 1, Certificate.of(Certificate.Kind.NONE));
        }

        @Override
        public Optional<Solution> tryToProve(Problem problem, Settings settings) {
            return proof.get();
        }
    }

    private static Solver prover(Supplier<Optional<Solution>> proof) {
        return new Fixed(
                SolverInfo.of("prover", "lts", "")
                        .withCertifies(Certificate.Kind.OPTIMAL)
                        .withPriority(999),
                proof);
    }

    private final Solvers two = Solvers.installed().with(new Fixed("slow", 1)).with(new Fixed("quick", 2));

    @Test
    void anUnknownIdListsTheKnownOnes() {
        String message =
                assertThrows(BadInputException.class, () -> two.get("quik")).getMessage();
        assertTrue(message.contains("Did you mean 'quick'") && message.contains("quick, slow"), message);
    }

    @Test
    void aDuplicateIdIsServedByNeitherAndHarmsNoOther() {
        Solvers clashing = two.with(new Fixed("quick", 3));
        assertTrue(assertThrows(BadInputException.class, () -> clashing.get("quick"))
                .getMessage()
                .contains("duplicate"));
        assertEquals("slow", clashing.defaultFor("lts").info().id());
        assertEquals(1, clashing.problems().size());
    }

    @Test
    void theDefaultIsTheBestHeuristicFollowedByAProof() {
        Solution proved = Solution.of(new double[] {7}, 0.5, Certificate.optimal(0.5));
        Solver solver = two.with(prover(() -> Optional.of(proved))).defaultFor("lts");
        assertEquals("quick", solver.info().id());
        assertSame(proved, solver.solve(PROBLEM, Settings.defaults()));
    }

    @Test
    void aProverThatThrowsCostsOnlyAWarning() {
        Solution solution = two.with(prover(() -> {
                    throw new ArithmeticException("oops");
                }))
                .defaultFor("lts")
                .solve(PROBLEM, Settings.defaults());
        assertArrayEquals(new double[] {2}, solution.coefficients());
        assertTrue(solution.warnings().get(0).contains("oops"));
    }
}
