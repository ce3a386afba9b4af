package lts.curves;

import java.util.Arrays;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.CurveProblem;
import lts.api.CurveSolver;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.SolverInfo;
import lts.curves.LevenbergMarquardt.End;
import lts.search.Scheme;
import lts.search.TrimmedSearch;

/** Nonlinear LTS by C-steps of Levenberg-Marquardt iterations on the shared search, and its finishes. Stateless. */
public final class NonlinearLts implements CurveSolver {
    private final TrimmedSearch search = new TrimmedSearch(
            SolverInfo.of("nonlinear-lts", "lts", "C-steps of Levenberg-Marquardt iterations, for curves")
                    .withCertifies(Certificate.Kind.STEP_STABLE)
                    .withPriority(100),
            Scheme.of(CurveSearch.FORMULA_STARTS, 2, CurveSearch.FORMULA_KEEP)
                    .withGroups(5, 300)
                    .withShapeStartsAndRestarts());

    @Override
    public SolverInfo info() {
        return search.info();
    }

    @Override
    public Solution solve(CurveProblem problem, Settings settings) {
        info().check(settings);
        return new CurveSearch(search, problem, settings.start()).solve();
    }

    @Override
    public Solution leastSquares(
            CurveProblem problem, double[] rowWeights, double[] start, Settings settings, int... held) {
        if (rowWeights.length != problem.n()
                || !Arrays.stream(rowWeights).allMatch(w -> w >= 0 && Double.isFinite(w))) {
            throw new BadInputException(
                    "each of the " + problem.n() + " rows needs a weight that is finite and not negative");
        }
        if (!Arrays.stream(held).allMatch(j -> j >= 0 && j < problem.p())) {
            throw new BadInputException(
                    "cannot hold " + Arrays.toString(held) + " of " + problem.p() + " parameters, which count from 0");
        }
        int[] rows =
                IntStream.range(0, problem.n()).filter(i -> rowWeights[i] > 0).toArray();
        long free = problem.p() - Arrays.stream(held).distinct().count();
        if (rows.length < Math.max(1, free)) {
            throw new BadInputException(
                    "too few rows: only " + rows.length + " have a weight, for " + free + " parameters");
        }
        Run run = settings.start();
        LevenbergMarquardt steps = new LevenbergMarquardt(problem, run::shouldStop, held);
        End end = steps.minimise(problem.checked(start), rows, rowWeights);
        if (!Double.isFinite(end.cost())) {
            throw Answers.badStart(problem, start, rows, rows.length);
        }
        if (held.length > 0) {
            return Answers.of(problem, end.parameters(), end.cost(), end, run);
        }
        end = end.converged() ? end : steps.orFromStarts(end, rows, rowWeights);
        return Answers.of(problem, Answers.canonical(problem, end.parameters()), end.cost(), end, run);
    }

    @Override
    public Solution mm(CurveProblem problem, double[] start, Settings settings) {
        return new MmFinish(problem, settings.start()).from(problem.checked(start));
    }

    @Override
    public String toString() {
        return search.toString();
    }
}
