package lts.scale.absorb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import lts.api.Column;
import lts.api.Problem;
import lts.api.Run;
import lts.linalg.panel.Panel;
import lts.scale.rho.Score;
import lts.scale.steps.Estimator;
import lts.search.residuals.MScale;

/**
 * The M-S estimate of Maronna and Yohai (2000): the slopes whose residuals, once the levels' medians are taken out, have the
 * least M-scale. Two S searches on a sample propose slopes, each proposal descends there, and the best goes on to all rows.
 *
 * <p>The median of a sum is not the sum of the medians, so a search on columns that were each centred is the noisier the
 * larger the slopes are. Hence the first search is on {@link PairDifferences}, which are free of the main effects. The second,
 * on centred columns, looks only for what the first has left, and so makes up for anchors that were outliers.
 */
final class MsStart {
    /** The descent is not monotone. On few rows it goes on for this many steps without a gain, as robustbase does. */
    private static final int PATIENCE = 20;

    /** From this many rows on the scale is smooth enough in the slopes for the first step without a gain to be the last. */
    private static final int SMOOTH_ROWS = 5000;

    /** Maximum number of steps. A descent that still gains then is creeping, and the M-step goes on from it anyway. */
    private static final int MOST_STEPS = 200;

    /** Lower scales count as a gain only from this share on, far below the scale's own sampling error. */
    private static final double GAIN = 1e-4;

    /** On many rows a step costs a tenth of the whole fit, and must promise this much. */
    private static final double LARGE_GAIN = 2e-3;

    /** On many rows, slopes that differ by less than this many scales descend to the same minimum. */
    private static final double SAME_BASIN = 0.05;

    /** A step of this many scales has converged. */
    private static final double CONVERGED = 1e-7;

    /** A standardised scale below this is rounding. */
    static final double EXACT = 1e-13;

    private final PanelFit fit;
    private final MScale mScale;
    private final MedianEffects medians;
    private final Run run;

    private MsStart(PanelFit fit, Estimator estimator, int rank, Run run) {
        this.fit = fit;
        this.run = run;
        int coefficients = Math.min(fit.panel.rows() - 2, rank + fit.slopes.length);
        this.mScale = estimator.objective(fit.panel.rows(), coefficients).mScale();
        this.medians = new MedianEffects(fit);
    }

    /** Moves a fit from slopes of 0 to the estimate, and returns its scale. The rank is that of the dummies. */
    static double find(
            PanelFit fit, Estimator estimator, int rank, List<double[]> warm, AbsorbedFit.Searches searches, Run run) {
        SplittableRandom random = new SplittableRandom(run.settings().seed());
        MsStart all = new MsStart(fit, estimator, rank, run);
        int[] rows = PanelSample.of(fit.panel, fit.regressors, random);
        if (rows.length == fit.panel.rows()) {
            return all.search(warm, searches, random);
        }
        Panel part = fit.panel.part(rows);
        double[][] columns = new double[fit.slopes.length + 1][];
        for (int j = 0; j < columns.length; j++) {
            double[] whole = j < fit.slopes.length ? fit.regressors[j] : fit.residuals;
            columns[j] = part.column(i -> whole[rows[i]]);
        }
        PanelFit sample = new PanelFit(part, columns, run);
        new MsStart(sample, estimator, part.rank(), run).search(warm, searches, random);
        fit.move(sample.slopes);
        fit.panel.takeOutOthers(fit.residuals, part, sample.residuals);
        return all.descend().scale();
    }

    private double search(List<double[]> warm, AbsorbedFit.Searches searches, SplittableRandom random) {
        int[] searched = PanelSample.forSlopes(fit.panel, fit.regressors, random);
        for (double[] regressor : fit.regressors) {
            medians.takeOut(regressor);
        }
        medians.takeOut(fit.residuals);
        fit.move(searches.thorough(problem(new PairDifferences(fit, searched, random)::of)));
        medians.takeOut(fit.residuals);
        double[] second = searches.rough(problem(column ->
                Arrays.stream(searched).mapToDouble(row -> column[row]).toArray()));
        Arrays.setAll(second, j -> fit.slopes[j] + second[j]);
        List<double[]> proposals = new ArrayList<>(warm);
        proposals.add(second);
        PanelFit.Saved best = descend();
        for (double[] slopes : proposals) {
            double[] change = new double[slopes.length];
            Arrays.setAll(change, j -> slopes[j] - fit.slopes[j]);
            double distance =
                    Math.sqrt(Arrays.stream(change).map(each -> each * each).sum());
            if (fit.panel.rows() < SMOOTH_ROWS || distance > SAME_BASIN * best.scale()) {
                fit.move(change);
                PanelFit.Saved found = descend();
                best = found.scale() < best.scale() ? found : best;
                fit.restore(best);
            }
        }
        return best.scale();
    }

    private Problem problem(UnaryOperator<double[]> values) {
        List<Column> regressors =
                Arrays.stream(fit.regressors).map(values).map(Column::adopt).toList();
        return Problem.of(regressors, Column.adopt(values.apply(fit.residuals)), false);
    }

    private double settle(double guess) {
        medians.takeOut(fit.residuals);
        return mScale.solve(fit.view(), guess);
    }

    /** Alternates weighted steps in the slopes with medians, and ends at the best fit that it met. */
    private PanelFit.Saved descend() {
        double gain = fit.panel.rows() < SMOOTH_ROWS ? GAIN : LARGE_GAIN;
        Score score = Score.of(mScale.rho());
        int patience = Math.min(PATIENCE, 1 + SMOOTH_ROWS / fit.panel.rows());
        double scale = settle(0);
        PanelFit.Saved best = fit.save(scale);
        for (int step = 0, idle = 0;
                step < MOST_STEPS && idle < patience && scale > EXACT && !run.shouldStop();
                step++) {
            fit.weigh(score, scale);
            fit.sweepRegressors(PanelFit.STEERING);
            double moved = fit.stepSlopes(score, scale, 1);
            scale = settle(scale);
            idle = scale < best.scale() * (1 - gain) ? 0 : idle + 1;
            best = scale < best.scale() ? fit.save(scale) : best;
            if (moved < CONVERGED) {
                break;
            }
        }
        fit.restore(best);
        return best;
    }
}
