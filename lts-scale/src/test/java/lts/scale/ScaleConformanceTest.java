package lts.scale;

import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solver;
import lts.api.Solvers;
import lts.testkit.SolverConformance;
import org.junit.jupiter.api.Nested;

class ScaleConformanceTest {
    abstract static class Case extends SolverConformance {
        private final Solver solver;
        private final Settings settings;

        Case(String id) {
            this(id, Settings.defaults());
        }

        Case(String id, Settings settings) {
            this.solver = Solvers.installed().get(id);
            this.settings = settings;
        }

        @Override
        protected Solver solver() {
            return solver;
        }

        @Override
        protected Settings settings() {
            return settings;
        }

        @Override
        protected double cost(Problem problem, double[] coefficients) {
            return solver.info().estimator().equals("tau")
                    ? Definitions.tau(problem, coefficients)
                    : Definitions.s(problem, coefficients);
        }
    }

    @Nested
    class FastS extends Case {
        FastS() {
            super("fast-s");
        }
    }

    @Nested
    class Resampling extends Case {
        Resampling() {
            super("s-resampling");
        }
    }

    @Nested
    class Surreal extends Case {
        Surreal() {
            super("surreal");
        }
    }

    @Nested
    class IteratedS extends Case {
        IteratedS() {
            super("iterated-s");
        }
    }

    @Nested
    class FastTau extends Case {
        FastTau() {
            super("fast-tau");
        }
    }

    @Nested
    class IteratedTau extends Case {
        IteratedTau() {
            super("iterated-tau");
        }
    }

    @Nested
    class Mm extends Case {
        Mm() {
            super("mm");
        }
    }

    @Nested
    class Smdm extends Case {
        Smdm() {
            // The bisquare, as the definitions here have it; the rest of the chain is the same for any family.
            super("smdm", Settings.defaults().with("rho", "bisquare").with("effort", 0));
        }
    }

    @Nested
    class InexactTau extends Case {
        InexactTau() {
            super("fast-tau", Settings.defaults().with("inner-steps", 2).with("irls", "approximate"));
        }
    }

    @Nested
    class ClusteredTau extends Case {
        ClusteredTau() {
            super("fast-tau", Settings.defaults().with("cluster", "single").with("keep", 10));
        }
    }
}
