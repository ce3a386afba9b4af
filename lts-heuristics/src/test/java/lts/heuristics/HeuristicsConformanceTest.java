package lts.heuristics;

import java.util.List;
import lts.api.Settings;
import lts.api.Solver;
import lts.api.Solvers;
import lts.testkit.SolverConformance;
import org.junit.jupiter.api.Nested;

/** Runs the conformance suite on every heuristic, and on the variants that take other code paths. */
class HeuristicsConformanceTest {
    abstract static class Case extends SolverConformance {
        private final String id;
        private final Settings settings;

        Case(String id, String... parameters) {
            this.id = id;
            Settings all = Settings.defaults();
            for (int i = 0; i < parameters.length; i += 2) {
                all = all.with(parameters[i], parameters[i + 1]);
            }
            this.settings = all;
        }

        @Override
        protected Solver solver() {
            return Solvers.installed().get(id);
        }

        @Override
        protected Settings settings() {
            return settings;
        }

        @Override
        protected int manyRows() {
            return List.of("fsa", "oea", "moea", "mmea").contains(id) ? 150 : 1600;
        }

        @Override
        protected boolean isRobust() {
            return !id.equals("random");
        }
    }

    @Nested
    class Iterated extends Case {
        Iterated() {
            super("iterated");
        }
    }

    @Nested
    class RandomSubsets extends Case {
        RandomSubsets() {
            super("random");
        }
    }

    @Nested
    class Resampling extends Case {
        Resampling() {
            super("resampling");
        }
    }

    @Nested
    class RandomBorders extends Case {
        RandomBorders() {
            super("rbsa");
        }
    }

    @Nested
    class Fsa extends Case {
        Fsa() {
            super("fsa");
        }
    }

    @Nested
    class Oea extends Case {
        Oea() {
            super("oea");
        }
    }

    @Nested
    class Moea extends Case {
        Moea() {
            super("moea");
        }
    }

    @Nested
    class MoeaByInverse extends Case {
        MoeaByInverse() {
            super("moea", "factorization", "inverse");
        }
    }

    @Nested
    class Mmea extends Case {
        Mmea() {
            super("mmea");
        }
    }

    @Nested
    class FastLtsMoea extends Case {
        FastLtsMoea() {
            super("fast-lts-moea");
        }
    }

    @Nested
    class FastLtsMoeaAlternating extends Case {
        FastLtsMoeaAlternating() {
            super("fast-lts-moea", "form", "alternating");
        }
    }

    @Nested
    class FastLtsMmea extends Case {
        FastLtsMmea() {
            super("fast-lts-mmea");
        }
    }

    @Nested
    class FastLtsMmeaAlternating extends Case {
        FastLtsMmeaAlternating() {
            super("fast-lts-mmea", "form", "alternating");
        }
    }

    @Nested
    class Relaxed extends Case {
        Relaxed() {
            super("relaxation", "starts", "61");
        }
    }

    @Nested
    class ClusteredFastLts extends Case {
        ClusteredFastLts() {
            super("fast-lts", "cluster", "average");
        }
    }
}
