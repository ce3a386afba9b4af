package lts.model.solve;

import lts.api.Settings;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.api.Trait;
import lts.model.design.Design;
import lts.model.design.Designer;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.table.Table;

/** The stage that runs a solver, with the kind of design that it takes. */
public interface Engine {
    SolverInfo info();

    Design design(Table table, String formula, Request request);

    Solved solve(Design design, Settings settings);

    /** Returns the one that a request asks for. */
    static Engine of(Request request) {
        if (request.isGeneralised()) {
            return GlmEngine.of(request);
        }
        return request.has(Choice.CURVE) ? CurveEngine.of(request) : new Linear(request.solver());
    }

    /** A solver of linear models. */
    record Linear(Solver solver) implements Engine {
        @Override
        public SolverInfo info() {
            return solver.info();
        }

        @Override
        public Design design(Table table, String formula, Request request) {
            return Designer.design(table, formula, request, info().has(Trait.WIDE));
        }

        @Override
        public Solved solve(Design design, Settings settings) {
            return Solved.of(design, solver, settings);
        }
    }
}
