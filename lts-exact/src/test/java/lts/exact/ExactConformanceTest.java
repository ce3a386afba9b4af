package lts.exact;

import lts.api.Settings;
import lts.api.Solver;
import lts.testkit.SolverConformance;
import org.junit.jupiter.api.Nested;

class ExactConformanceTest {
    abstract static class Case extends SolverConformance {
        private final Solver solver;
        private final int rows;
        private final int manyRows;

        Case(Solver solver, int rows, int manyRows) {
            this.solver = solver;
            this.rows = rows;
            this.manyRows = manyRows;
        }

        @Override
        protected Solver solver() {
            return solver;
        }

        @Override
        protected int rows() {
            return rows;
        }

        @Override
        protected int manyRows() {
            return manyRows;
        }
    }

    @Nested
    class Exhaustive extends Case {
        Exhaustive() {
            super(new ProvingSolver.Exhaustive(), 20, 20);
        }
    }

    @Nested
    class Bab extends Case {
        Bab() {
            super(new ProvingSolver.Bab(), 30, 40);
        }
    }

    @Nested
    class Bsa extends Case {
        Bsa() {
            super(new ProvingSolver.Bsa(), 20, 25);
        }
    }

    @Nested
    class Cells extends Case {
        Cells() {
            super(new ProvingSolver.Cells(), 60, 3000);
        }
    }

    @Nested
    class Exact extends Case {
        Exact() {
            super(new ProvingSolver.Exact(), 60, 500);
        }
    }

    @Nested
    class AdaptiveLts extends Case {
        AdaptiveLts() {
            super(new Adaptive(), 40, 200);
        }

        @Override
        protected Settings settings() {
            return Settings.defaults().with("epsilon-r", 0.05).with("max-stages", 20_000);
        }
    }
}
