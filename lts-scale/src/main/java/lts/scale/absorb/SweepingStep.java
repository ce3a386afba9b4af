package lts.scale.absorb;

import java.util.function.BooleanSupplier;
import lts.linalg.kernel.RhoCurve;
import lts.linalg.panel.Panel;
import lts.scale.rho.Score;
import lts.search.residuals.Rho;

/**
 * The M-step with absorbed factors: the least &Sigma;&rho;(r/s) at a fixed s, over the main effects, the other effects and the
 * swept slopes in turn. Each main level is a problem of its own, so the few slow ones among many cost only their own rows.
 *
 * <p>A weighted least-squares step minimises a parabola that lies above the sum, so any multiple of it below 2 lowers the sum.
 * Each is stretched by &Sigma;w/&Sigma;&psi;&prime;, which makes it nearly Newton's, but never that far. So no step needs a check.
 */
final class SweepingStep {

    /** Safely below 2, at which a step would gain nothing. */
    private static final double MOST_STRETCH = 1.9;

    /** The root mean square of a step, in scales, that has converged. It is robustbase's tolerance. */
    private static final double CONVERGED = 1e-7;

    /** In the first round a level is done at a step of this many scales, after which Newton's error is about its square. */
    private static final double FIRST_TOLERANCE = 0.1;

    /** Later it is done at this multiple of the last round's step, which is more than that step moved most levels. */
    private static final double SLACK = 3;

    /** The last round must have taken every level to a step of at most this many scales. */
    private static final double LAST_TOLERANCE = 1e-4;

    /** A level that is still moving after this many steps goes on in the next round. */
    private static final int MOST_LEVEL_STEPS = 100;

    /** The other factors' step is solved for to about the share by which a round shortens the steps. */
    private static final double REDUCTION = 0.02;

    /** The weights change most in the first rounds, so the regressors are swept again only after 1, 8, 64 ... of them. */
    private static final int SWEEP_INTERVAL = 8;

    private final PanelFit fit;
    private final Panel panel;
    private final Score score;
    private final RhoCurve weight;
    private final RhoCurve curvature;
    private final double scale;

    /** What a round over the main levels met. */
    private static final class Tally {
        double weights;
        double curvatures;
    }

    SweepingStep(PanelFit fit, Rho rho, double scale) {
        this.fit = fit;
        this.panel = fit.panel;
        this.score = Score.of(rho);
        this.weight = rho.weight();
        this.curvature = rho.curvature();
        this.scale = scale;
    }

    /** Takes at most {@code mostSteps} rounds. Returns true if they converged. */
    boolean converge(int mostSteps, BooleanSupplier stop) {
        double tolerance = FIRST_TOLERANCE;
        long nextSweep = 1;
        for (int round = 1; round <= mostSteps && !stop.getAsBoolean(); round++) {
            Tally levels = stepLevels(tolerance);
            double stretch = stretch(levels.weights, levels.curvatures);
            if (round == nextSweep || panel.others.length > 0) {
                fit.weigh(score, scale);
            }
            if (round == nextSweep) {
                fit.sweepRegressors(PanelFit.STEERING);
                nextSweep *= SWEEP_INTERVAL;
            }
            double unit = scale * Math.sqrt(score.weight(0));
            double shared = fit.within.sweepOthers(fit.residuals, stretch, unit * CONVERGED / 10, REDUCTION) / unit
                    + fit.stepSlopes(score, scale, stretch);
            if (shared < CONVERGED && tolerance <= LAST_TOLERANCE) {
                return true;
            }
            tolerance = Math.max(CONVERGED, Math.min(tolerance, SLACK * shared));
        }
        return false;
    }

    private static double stretch(double weights, double curvatures) {
        return curvatures * MOST_STRETCH > weights ? weights / curvatures : MOST_STRETCH;
    }

    private Tally stepLevels(double tolerance) {
        Tally[] parts = new Tally[panel.chunks()];
        panel.forEachChunk(fit.workers, (chunk, from, to) -> {
            Tally tally = new Tally();
            for (int level = from; level < to; level++) {
                stepLevel(level, tolerance, tally);
            }
            parts[chunk] = tally;
        });
        Tally total = new Tally();
        for (Tally part : parts) {
            total.weights += part.weights;
            total.curvatures += part.curvatures;
        }
        return total;
    }

    private void stepLevel(int level, double tolerance, Tally tally) {
        double[] residuals = fit.residuals;
        double[] multipliers = panel.multipliers;
        int first = panel.starts[level];
        int end = panel.starts[level + 1];
        double inverse = 1 / scale;
        double shift = 0;
        for (int steps = 0; steps < MOST_LEVEL_STEPS; steps++) {
            double gradient = 0;
            double weights = 0;
            double curvatures = 0;
            double mass = 0;
            for (int i = first; i < end; i++) {
                double m = multipliers[i];
                double u = residuals[i] * inverse - m * shift;
                double w = weight.at(u);
                gradient += w * m * u;
                weights += w * m * m;
                curvatures += curvature.at(u) * m * m;
                mass += m * m;
            }
            if (!(weights > 0)) {
                break;
            }
            double step = gradient / weights * stretch(weights, curvatures);
            shift += step;
            if (step * step * mass <= tolerance * tolerance * (end - first)) {
                tally.weights += weights;
                tally.curvatures += curvatures;
                break;
            }
        }
        panel.takeOut(residuals, level, shift * scale);
    }
}
