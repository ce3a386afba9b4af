package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lts.api.Column;
import lts.linalg.data.Frame;
import lts.linalg.data.Source;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;
import lts.linalg.panel.Panel;
import lts.linalg.panel.Within;

/** Finds the regressors that absorbed factors, and the regressors before them, determine. */
final class AbsorbedAliasing {
    /** A row this many typical deviations out is weighed down when columns are compared, lest it make them all look alike. */
    private static final double HUGE = 1e3;

    /** A column is aliased if the factors leave less than this share of its typical deviation: R's tolerance. */
    private static final double ALIASED = 1e-7;

    /** A value far from its origin has a rounding error of this share of itself, after a sweep. */
    private static final double ROUNDING = 1e-14;

    private AbsorbedAliasing() {}

    static BitSet find(List<Column> regressors, Panel panel, Workers workers) {
        int n = regressors.get(0).size();
        int p = regressors.size();
        Frame frame = new Frame(
                Source.of(
                        n,
                        p + 2,
                        (i, j) -> j == 0 || j > p ? 1 : regressors.get(j - 1).get(i)),
                true,
                Kernels.scalar());
        double[][] columns = panel.columns(p, j -> regressors.get(j)::get, workers);
        double[] shrink = new double[panel.rows()];
        Arrays.fill(shrink, 1);
        for (int j = 0; j < p; j++) {
            Kernels.scalar()
                    .standardise(columns[j], 0, shrink.length, frame.centre(j + 1), 1 / frame.unit(j + 1), Frame.CLIP);
            for (int i = 0; i < shrink.length; i++) {
                shrink[i] = Math.abs(columns[j][i]) * shrink[i] > HUGE ? HUGE / Math.abs(columns[j][i]) : shrink[i];
            }
        }
        double[] weights = shrink.clone();
        Kernels.scalar().multiply(shrink, 0, weights, 0, weights.length);
        Within within = new Within(panel, workers);
        within.weigh(weights);
        BitSet aliased = new BitSet();
        List<Column> left = new ArrayList<>();
        for (int j = 0; j < p; j++) {
            within.sweep(columns[j], Absorbed.FOR_ALIASING);
            Kernels.scalar().multiply(shrink, 0, columns[j], 0, shrink.length);
            double noise = Math.max(ALIASED, ROUNDING * Math.abs(frame.centre(j + 1)) / frame.unit(j + 1));
            aliased.set(j, largest(columns[j], panel.rows()) <= noise);
            left.add(Column.adopt(
                    aliased.get(j) ? new double[shrink.length] : Arrays.copyOf(columns[j], shrink.length)));
        }
        if (p > 1 && panel.rows() > p) {
            aliased.or(Aliasing.find(left, true, panel.rows()));
        }
        return aliased;
    }

    private static double largest(double[] column, int rows) {
        double largest = 0;
        for (int i = 0; i < rows; i++) {
            largest = Math.abs(column[i]) > largest ? Math.abs(column[i]) : largest;
        }
        return largest;
    }
}
