package lts.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class SearchThenProofTest {
    private record Fixed(SolverInfo info, Solution answer) implements Solver {
        @Override
        public Solution solve(Problem problem, Settings settings) {
            return answer;
        }

        @Override
        public Optional<Solution> tryToProve(Problem problem, Settings settings) {
            return Optional.of(answer);
        }

        @Override
        public OptionalDouble objective(Problem problem, Settings settings, double[] coefficients) {
            return OptionalDouble.of(answer.objective());
        }
    }

    @Test
    void theDefaultSolverComputesTheObjectiveAsItsSearchDoes() {
        Solution found = Solution.of(new double[1], 7, Certificate.of(Certificate.Kind.NONE));
        Solver wrapped = new SearchThenProof(List.of(new Fixed(SolverInfo.of("search", "s", ""), found)));
        Problem problem = Problem.of(new double[2][0], new double[] {-1, 1});
        assertEquals(OptionalDouble.of(7), wrapped.objective(problem, Settings.defaults(), new double[1]));
    }

    @Test
    void aProofKeepsTheWarningsOfTheSearch() {
        Solution found = Solution.of(new double[1], 2, Certificate.of(Certificate.Kind.NONE));
        Solver both = new SearchThenProof(List.of(
                new Fixed(SolverInfo.of("search", "lts", ""), found.withWarning("beware")),
                new Fixed(
                        SolverInfo.of("proof", "lts", "").withCertifies(Certificate.Kind.OPTIMAL),
                        found.withCertificate(Certificate.optimal(2)))));
        Solution solution = both.solve(Problem.of(new double[2][0], new double[] {-1, 1}), Settings.defaults());
        assertEquals(Certificate.Kind.OPTIMAL, solution.certificate().kind());
        assertEquals(List.of("beware"), solution.warnings());
    }
}
