package lts.model.solve;

import java.util.List;
import lts.api.BadInputException;
import lts.api.CurveProblem;
import lts.api.CurveSolver;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.SolverInfo;
import lts.api.Trait;
import lts.model.design.CurveDesigner;
import lts.model.design.Design;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.statistics.Coverage;
import lts.model.statistics.LinearisedCurve;
import lts.model.table.Table;

/** Nonlinear LTS and, for that estimator, MM after it. */
record CurveEngine(CurveSolver solver, SolverInfo info) implements Engine {
    /** With half the rows, a whole plateau could be trimmed. */
    private static final double ALPHA = 0.75;

    private static final String MM = "mm";

    static CurveEngine of(Request request) {
        CurveSolver solver = request.solvers().curveSolver();
        SolverInfo own = solver.info();
        String estimator = request.get(Choice.ESTIMATOR).orElse(Request.AUTO);
        if (!List.of(Request.AUTO, "lts", MM).contains(estimator)) {
            throw new BadInputException("a curve's estimator is auto, lts or mm, not '" + estimator + "'");
        }
        if (!request.get(Choice.SOLVER).orElse(own.id()).equals(own.id())) {
            throw new BadInputException("curves are fitted by the solver " + own.id() + "; name no other");
        }
        SolverInfo info = estimator.equals(MM)
                ? SolverInfo.of(own.id(), MM, own.description())
                        .withParameters(own.parameters())
                        .withCertifies(own.certifies())
                        .withTraits(List.of(Trait.SMOOTH_SCALE, Trait.WEIGHTS))
                : own.withTraits(List.of(Trait.TRIMMED_SQUARES, Trait.REFIT, Trait.WEIGHTS));
        return new CurveEngine(solver, info.withAlpha(ALPHA));
    }

    @Override
    public Design design(Table table, String formula, Request request) {
        return CurveDesigner.design(table, formula, request);
    }

    @Override
    public Solved solve(Design design, Settings settings) {
        Coverage coverage = Solved.coverage(design, info);
        CurveProblem problem = CurveDesigner.problem(design).withH(coverage.h());
        Run run = settings.start();
        Solution solution = Solved.guarded(info, () -> {
            Solution trimmed = solver.solve(problem, settings);
            return info.estimator().equals(MM) ? solver.mm(problem, trimmed.coefficients(), run.remaining()) : trimmed;
        });
        return new Solved(design, info, coverage, solution, LinearisedCurve.of(problem, solver, solution, run));
    }
}
