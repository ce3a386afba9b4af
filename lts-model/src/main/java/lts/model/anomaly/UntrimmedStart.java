package lts.model.anomaly;

import java.util.Comparator;
import lts.api.Solution;
import lts.model.design.Design;
import lts.model.statistics.LeastSquares;

/**
 * The second start of a nonlinear model's test. Trimming can drop a narrow peak whole, which least squares on all the rows keeps.
 * Among few rows it can also leave a step, from which no refit descends.
 */
final class UntrimmedStart {
    /** Minimum number of anomalies for a run of rows to have been dropped. */
    private static final int FEWEST = 3;

    /** The gain in 2L from which the untrimmed fit is taken: strong evidence, as it has no breakdown point. */
    private static final double CLEARLY = 10;

    /** Two descents have found different minima if one sum of squares is below this share of the other. */
    private static final double LOWER = 0.999;

    private UntrimmedStart() {}

    /** Returns the test that begins at least squares, if that is clearly likelier than the given one. */
    static OutlierTest ifLikelier(OutlierTest trimmed, boolean exactly) {
        LeastSquares rows = trimmed.rows();
        Design design = trimmed.design();
        boolean few = design.kind().poolsErrors(design.n(), design.p());
        int anomalies = trimmed.anomalies().cardinality();
        if ((anomalies > 0 ? anomalies < FEWEST : !few) || !(trimmed.scale() > 0) || rows.isOutOfTime()) {
            return trimmed;
        }
        if (anomalies > 0
                && rows.nonlinear().isPresent()
                && new Replicates(trimmed).outvoted().cardinality() == anomalies) {
            return trimmed;
        }
        return rows.nonlinear().stream()
                .flatMap(curve -> curve.starts().stream().flatMap(start -> curve.descend(rows.ones(), start).stream()))
                .min(Comparator.comparingDouble(Solution::objective))
                .filter(all -> anomalies > 0
                        || all.objective()
                                < LOWER * rows.nonlinear().orElseThrow().squares(rows.ones(), trimmed.coefficients()))
                .map(all -> OutlierIteration.fromAll(trimmed.tested(), rows.at(all), all.coefficients(), exactly))
                .filter(other -> other.scale() > 0
                        && other.rows().isConverged()
                        && other.gainOver(trimmed) > (anomalies > 0 ? CLEARLY : 0))
                .orElse(trimmed);
    }
}
