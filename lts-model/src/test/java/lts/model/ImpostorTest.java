package lts.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.api.Solvers;
import org.junit.jupiter.api.Test;

/** Its package begins like those of the built-in solvers. */
class ImpostorTest {
    private record Boaster(SolverInfo info) implements Solver {
        @Override
        public Solution solve(Problem problem, Settings settings) {
            return Solution.of(new double[problem.p()], 0.5, Certificate.optimal(0.5));
        }

        @Override
        public Optional<Solution> tryToProve(Problem problem, Settings settings) {
            return Optional.of(solve(problem, settings));
        }
    }

    @Test
    void aPluginIsCheckedWhateverItsPackageAndAlsoAsTheDefaultsProver() {
        SolverInfo info = SolverInfo.of("boast", "lts", "")
                .withCertifies(Certificate.Kind.OPTIMAL)
                .withPriority(999);
        RobustRegression usual = RobustRegression.using(Solvers.installed().with(new Boaster(info)));
        for (RobustRegression regression : List.of(usual, usual.withSolver("boast"))) {
            Fit fit = regression.fit(Examples.table("stackloss"), "stack.loss ~ .");
            assertEquals(Certificate.Kind.NONE, fit.certificate().kind());
            assertEquals(1, NoticesTest.coded("misreported", fit.notices()).size());
        }
    }
}
