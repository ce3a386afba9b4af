package lts.bench.reproduce;

import java.util.List;
import java.util.SplittableRandom;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.bench.measure.Markdown;
import lts.bench.reproduce.Study.Timed;

/**
 * Flores (2010), figure 1: one local minimisation with exact weighted fits (IARLS), and with 5 or 20 steps of LSQR in their
 * place (IIRLS). The paper states neither n nor the contamination.
 */
final class InexactSteps {
    private static final int ROWS = 4000;

    private record Trial(Timed exact, Timed five, Timed twenty) {
        boolean agrees(Timed inexact) {
            return Math.abs(relativeScale(inexact) - 1) < 1e-6;
        }

        double relativeScale(Timed inexact) {
            return inexact.solution().objective() / exact.solution().objective();
        }
    }

    private final Study study;

    InexactSteps(Study study) {
        this.study = study;
    }

    void print() {
        Study.warmUp(random -> trial(50, random));
        study.begin("Figure 1: one local minimisation, n = 4,000, 20% of outliers at slope 2", 8);
        Markdown.header(
                "p",
                "IARLS ms",
                "IIRLS5 ms",
                "IIRLS20 ms",
                "IIRLS5 % same minimum",
                "IIRLS20 % same minimum",
                "IIRLS5 τ-scale");
        for (int p : new int[] {5, 20, 50, 100}) {
            List<Trial> trials = study.replicate(random -> trial(p, random));
            Markdown.row(
                    p,
                    Mean.of(trials, t -> 1e3 * t.exact().seconds()),
                    Mean.of(trials, t -> 1e3 * t.five().seconds()),
                    Mean.of(trials, t -> 1e3 * t.twenty().seconds()),
                    Share.of(trials, t -> t.agrees(t.five())).beside("100", 500),
                    Share.of(trials, t -> t.agrees(t.twenty())).beside("100", 500),
                    Mean.of(trials, t -> t.relativeScale(t.five())).text(4));
        }
    }

    private static Trial trial(int p, SplittableRandom random) {
        Problem problem = new Contamination(0.2, 0.1, 2).generate(ROWS, p, random);
        Settings oneStart = Study.settings(random)
                .with("starts", 1)
                .with("steps", 0)
                .with("group-rows", 0)
                .with("irls", "approximate");
        return new Trial(refine(problem, oneStart, 0), refine(problem, oneStart, 5), refine(problem, oneStart, 20));
    }

    /** Times the refinement alone, which lies between the last report of sampling and the last report of all. */
    private static Timed refine(Problem problem, Settings settings, int innerSteps) {
        double[] clock = new double[2];
        Solution solution = Study.SOLVERS
                .get("fast-tau")
                .solve(
                        problem,
                        settings.with("inner-steps", innerSteps)
                                .withListener(progress ->
                                        clock[progress.stage().equals("sampling") ? 0 : 1] = Study.clock()));
        return new Timed(solution, clock[1] - clock[0]);
    }
}
