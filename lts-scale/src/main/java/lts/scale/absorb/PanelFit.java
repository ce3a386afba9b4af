package lts.scale.absorb;

import java.util.Arrays;
import lts.api.Run;
import lts.linalg.data.Dataset;
import lts.linalg.data.Source;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.Cholesky;
import lts.linalg.kernel.Kernels;
import lts.linalg.panel.Panel;
import lts.linalg.panel.Within;
import lts.scale.rho.Score;
import lts.search.residuals.LocalResiduals;

/**
 * One fit to a standardised panel, with its workspace. The residuals are a {@link Panel} column, and so carry the effects.
 * Sweeping the regressors changes no fit, only the directions of the steps: it makes a step in the slopes bring along the
 * effects that go with it. An instance belongs to one thread.
 */
final class PanelFit {
    /** A standardised regressor differs by about 1 within levels. If the weighted rows leave less than this, it is rounding. */
    private static final double NO_VARIATION = 1e-10;

    /** Regressors that are swept only to steer the steps need no more precision than this. */
    static final double STEERING = 1e-3;

    final Panel panel;
    final Workers workers;
    final Within within;
    final double[][] regressors;
    final double[] residuals;
    final double[] slopes;
    private final LocalResiduals view;

    /** Takes over the columns, of which the last is the response, and begins with slopes of 0. */
    PanelFit(Panel panel, double[][] columns, Run run) {
        int p = columns.length - 1;
        this.panel = panel;
        this.workers = new Workers(run.settings().threads());
        this.within = new Within(panel, workers, run::shouldStop);
        this.regressors = Arrays.copyOf(columns, p);
        this.residuals = columns[p];
        this.slopes = new double[p];
        Source source = new Source(
                panel.rows(),
                p + 1,
                (i, j) -> columns[j][i],
                (j, from, count, into, at) -> System.arraycopy(columns[j], from, into, at, count));
        this.view = new LocalResiduals(new Sweep(Dataset.view(source, null), Kernels.forSize(source.cells()), workers));
    }

    /** Returns the present residuals as the steps of all estimators see them, beside the swept regressors. */
    LocalResiduals view() {
        System.arraycopy(residuals, 0, view.values(), 0, panel.rows());
        return view;
    }

    /** Gives the rows the weights of their present residuals, for the sweeps that follow. */
    void weigh(Score score, double scale) {
        view().weigh(scale, score.weights());
        within.weigh(view.weights());
    }

    void sweepRegressors(double negligible) {
        for (double[] regressor : regressors) {
            within.sweep(regressor, negligible);
        }
    }

    void move(double[] change) {
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] += change[j];
            view.sweep().kernels().addScaled(-change[j], regressors[j], 0, residuals, 0, residuals.length);
        }
    }

    /** Takes a multiple of the weighted least-squares step in the slopes, and returns its root mean square in scales. */
    double stepSlopes(Score score, double scale, double stretch) {
        int p = slopes.length;
        double[] gram = gram(score, scale);
        double[] step = new double[p];
        new Cholesky(p).fit(gram, step);
        double gain = 0;
        for (int j = 0; j < p; j++) {
            gain += step[j] * gram[j * (p + 1) + p];
            step[j] *= stretch;
        }
        move(step);
        return Math.sqrt(Math.abs(gain) / score.weight(0) / panel.rows()) / scale;
    }

    /** Returns true if the rows that have weight determine all the slopes. */
    boolean isIdentified(Score score, double scale) {
        return new Cholesky(slopes.length).factor(gram(score, scale), slopes.length + 1);
    }

    private double[] gram(Score score, double scale) {
        double[] gram = view().gram(scale, score.weights());
        for (int j = 0, at = 0; j < slopes.length; j++, at += slopes.length + 2) {
            gram[at] = gram[at] > NO_VARIATION * score.weight(0) ? gram[at] : 0;
        }
        return gram;
    }

    /** A fit to come back to. */
    record Saved(double[] slopes, double[] residuals, double scale) {}

    Saved save(double scale) {
        return new Saved(slopes.clone(), residuals.clone(), scale);
    }

    void restore(Saved saved) {
        System.arraycopy(saved.slopes(), 0, slopes, 0, slopes.length);
        System.arraycopy(saved.residuals(), 0, residuals, 0, residuals.length);
    }
}
