package lts.glm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import lts.api.Certificate;
import lts.api.Estimate;
import lts.api.ResponseFamily;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.SolverInfo;
import lts.api.glm.GlmFit;
import lts.api.glm.GlmProblem;
import lts.api.glm.GlmSolver;

/** Fits a generalised linear model to all rows but the anomalies, which a mixture on the core unmasks. docs/glm.md has the method. */
public final class MixtureGlm implements GlmSolver {
    /** The reported fit ends with a step that gains less than this in 2L: one of 0.00001 standard errors. */
    private static final double EXACTLY = 1e-10;

    /** A coefficient recedes with the maximum if it has this share of the largest move, in the columns' own units. */
    private static final double RECEDING = 0.01;

    /** The root of the information of a row that has no say. It is not 0, so that it can be divided out again. */
    private static final double LEAST_ROOT = 1e-100;

    @Override
    public SolverInfo info() {
        return SolverInfo.of(
                        "mixture-glm",
                        "auto",
                        "Generalised linear models, from a mixture of the model and stray responses")
                .withCertifies(Certificate.Kind.STEP_STABLE);
    }

    @Override
    public GlmFit solve(GlmProblem problem, BitSet far, double rate, Settings settings) {
        Run run = settings.start();
        ResponseFamily family = problem.family();
        GlmRows rows = GlmRows.of(problem, settings.threads());
        Rounds rounds = new Rounds(family, rows, far, run);
        RowTest test = rounds.settle(rate, run);
        Scoring fit = new Scoring(rows, family, 0, rows.weightsWithout(rounds.outside()), rounds.whole.coefficients);
        if (family.dispersion() == ResponseFamily.Dispersion.LIKELIHOOD) {
            Scoring some = new Scoring(rounds.sample, family, 0, rounds.inSample(fit.weights), fit.coefficients);
            Dispersions.search(some);
            fit.dispersion = some.dispersion;
        } else if (family.dispersion() == ResponseFamily.Dispersion.PEARSON) {
            fit.dispersion = 1;
        }
        double[] receding = fitFamily(fit);
        double[] roots = rows.newColumn();
        double[] pearson = rows.newColumn();
        double ratio =
                linearise(fit, roots, pearson) / (rows.n - rounds.outside().cardinality() - rows.p);
        double[] working = new double[rows.n];
        Arrays.setAll(working, i -> fit.predictors[i] - rows.offset(i) + pearson[i] / roots[i]);
        Solution solution = Solution.of(
                        rows.frame.toOriginal(rounds.start),
                        fit.deviance(),
                        Certificate.of(Certificate.Kind.STEP_STABLE).withStoppedEarly(run.wasStopped()))
                .withEstimate(Estimate.of(
                        rows.frame.toOriginal(fit.coefficients),
                        family.dispersion() == ResponseFamily.Dispersion.PEARSON
                                ? Math.max(Math.ulp(1.0), Math.sqrt(ratio))
                                : 1))
                .withKernelFrom(rows.sweep.kernels()::name);
        return new GlmFit(
                this,
                solution,
                fit.weights,
                roots,
                working,
                pearson,
                fit.dispersion,
                separated(rows, receding),
                new GlmFit.Test(rounds.anomalies, test.studentised(rounds.whole), test::pValue, rounds.coreOnly),
                Checks.of(rounds, fit, far, ratio));
    }

    /** Fits the coefficients and any dispersion of maximum likelihood, and returns the direction in which the maximum recedes. */
    static double[] fitFamily(Scoring fit) {
        if (fit.law.dispersion() == ResponseFamily.Dispersion.LIKELIHOOD) {
            Laws.alternate(fit, Math.sqrt(EXACTLY), () -> fit.fitFinite(Math.sqrt(EXACTLY)));
        }
        return fit.fitFinite(EXACTLY
                * (fit.law.dispersion() == ResponseFamily.Dispersion.PEARSON
                        ? Math.min(1, fit.deviance() / fit.rows.n)
                        : 1));
    }

    /** Writes the roots of the information and Pearson's residuals, and returns the sum of the fitted rows' squares. */
    private static double linearise(Scoring fit, double[] roots, double[] pearson) {
        return fit.rows.sum((from, to, kernels) -> {
            double squares = 0;
            for (int i = from; i < to; i++) {
                boolean certain = fit.rows.isCertain(i, fit.predictors[i]);
                double deviation = Math.sqrt(fit.variance(i));
                roots[i] = certain ? LEAST_ROOT : fit.slope(i) / deviation;
                pearson[i] = certain ? 0 : fit.residual(i) / deviation;
                squares += fit.weights[i] > 0 ? pearson[i] * pearson[i] : 0;
            }
            return squares;
        });
    }

    private static BitSet separated(GlmRows rows, double[] receding) {
        double[] moves = rows.frame.changeToOriginal(receding);
        Arrays.setAll(moves, j -> Math.abs(moves[j]) * rows.frame.unit(j));
        int constant = rows.intercept ? 1 : 0;
        double largest = Arrays.stream(receding).map(Math::abs).max().orElse(0);
        BitSet separated = new BitSet();
        IntStream.range(constant, rows.p)
                .filter(j -> moves[j] > RECEDING * largest)
                .forEach(separated::set);
        if (separated.isEmpty() && largest > 0) {
            separated.set(0);
        }
        return separated;
    }

    @Override
    public Ordinary ordinary(GlmProblem problem, double[] weights, double dispersion, Settings settings) {
        GlmRows rows = GlmRows.of(problem, settings.threads());
        double[] own = rows.newColumn();
        System.arraycopy(weights, 0, own, 0, rows.n);
        Scoring fit = new Scoring(rows, problem.family(), dispersion, own, rows.leastSquares(own, rows.linked()));
        double[] start = fit.coefficients.clone();
        boolean finite = fit.fit(false, EXACTLY);
        double deviance = fit.deviance();
        if (!finite) {
            fit.moveTo(start);
            fit.fit(true, EXACTLY);
        }
        return new Ordinary(rows.frame.toOriginal(fit.coefficients), deviance);
    }
}
