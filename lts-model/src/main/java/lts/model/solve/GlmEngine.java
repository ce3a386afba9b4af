package lts.model.solve;

import java.util.BitSet;
import java.util.ServiceLoader;
import lts.api.BadInputException;
import lts.api.Run;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.api.glm.GlmFit;
import lts.api.glm.GlmSolver;
import lts.model.design.Design;
import lts.model.design.Designer;
import lts.model.family.Family;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.statistics.Coverage;
import lts.model.statistics.FalseDiscoveries;
import lts.model.statistics.LeastSquares;
import lts.model.table.Table;

/** The solver of generalised linear models. The later stages get the model as the weighted least squares that it is at its fit. */
record GlmEngine(GlmSolver solver) implements Engine {
    static GlmEngine of(Request request) {
        Family family = request.family();
        return new GlmEngine(ServiceLoader.load(GlmSolver.class, GlmSolver.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "no solver for the family " + family.id() + " is installed; add lts-glm")));
    }

    @Override
    public SolverInfo info() {
        return solver.info();
    }

    @Override
    public Design design(Table table, String formula, Request request) {
        return Designer.design(table, formula, request, false);
    }

    @Override
    public Solved solve(Design design, Settings settings) {
        Run run = settings.start();
        BitSet far = Core.farRows(design, settings);
        double rate = design.request().get(Choice.FDR).orElse(FalseDiscoveries.USUAL_RATE);
        GlmFit fit = Solved.guarded(info(), () -> solver.solve(design.glmProblem(), far, rate, run.remaining()));
        Design linear = design.at(fit);
        return new Solved(
                linear,
                info(),
                new Coverage(design.n(), Core.ALPHA),
                fit.solution(),
                new LeastSquares(linear.problem(), settings.threads()));
    }
}
