package lts.glm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import lts.api.ResponseFamily;
import lts.api.Run;
import lts.linalg.data.Sampling;

/** The rounds of the outlier test: from the fit to the core, test every row and refit the others, until they stay the same. For one use. */
final class Rounds {
    /**
     * The law and its dispersion are found on this number of rows, or on some for each coefficient. That places the dispersion to
     * within a few per cent. Beyond it, Firth's term is too small to repay its passes.
     */
    private static final int SAMPLE = 10_000;

    private static final int FOR_EACH_COEFFICIENT = 100;

    /** From then on rows may only return, so that a row at the threshold cannot go in and out for ever. */
    private static final int FREE_ROUNDS = 10;

    /** A round that changes under this share of the rows is the last: the next would move no p-value. */
    private static final double SETTLED = 0.0005;

    /** This number of far anomalies among yes and no shows that the far rows do not follow the model. */
    private static final int FAR_ANOMALIES = 2;

    private final ResponseFamily family;
    private final GlmRows rows;
    private final BitSet far;
    final int[] sampled;
    final GlmRows sample;

    /** The fit to the sample under the law of the test. */
    Scoring tested;

    /** The same law's fit to all the rows. */
    Scoring whole;

    final double[] start;
    BitSet anomalies = new BitSet();
    boolean coreOnly;

    Rounds(ResponseFamily family, GlmRows rows, BitSet far, Run run) {
        this.family = family;
        this.rows = rows;
        this.far = far;
        int size = Math.max(SAMPLE, FOR_EACH_COEFFICIENT * rows.p);
        this.sampled = Sampling.fixed(rows.n, rows.n < 2 * size ? rows.n : size);
        this.sample = rows.sample(sampled);
        int[] places =
                IntStream.range(0, sample.n).filter(k -> !far.get(sampled[k])).toArray();
        CoreFit core = CoreFit.of(sample.sample(places), family.laws().get(0), run);
        // A yes or a no has no mixture, so the whole core can be fitted at once.
        double[] weights = rows.isYesOrNo() ? rows.weightsWithout(far) : rows.newColumn();
        for (int k = 0; k < places.length; k++) {
            weights[sampled[places[k]]] = core.weights()[k];
        }
        this.tested = Laws.best(family, sample, inSample(weights), core.coefficients());
        this.whole = sample.n == rows.n
                ? tested
                : new Scoring(rows, tested.law, tested.dispersion, weights, tested.coefficients);
        if (rows.isYesOrNo() && sample.n < rows.n) {
            whole.fitFinite(Laws.ROUGHLY);
        }
        this.start = whole.coefficients.clone();
    }

    double[] inSample(double[] weights) {
        double[] some = sample.newColumn();
        Arrays.setAll(some, k -> k < sample.n ? weights[sampled[k]] : 0);
        return some;
    }

    /** Returns the rows that are not fitted. */
    BitSet outside() {
        BitSet outside = (BitSet) anomalies.clone();
        outside.or(coreOnly ? far : new BitSet());
        return outside;
    }

    /** Returns the last test, which every anomaly fails. */
    RowTest settle(double rate, Run run) {
        for (int round = 0; ; round++) {
            RowTest test = new RowTest(whole);
            BitSet rejected = test.rejected(rate, far);
            if (round >= FREE_ROUNDS) {
                rejected.and(anomalies);
            }
            if (2 * rejected.cardinality() > rows.n || rows.n - rejected.cardinality() <= rows.p) {
                // A fit that convicts most rows is itself what is wrong.
                rejected.clear();
            }
            anomalies = rejected;
            coreOnly |= rows.isYesOrNo() && rejected.stream().filter(far::get).count() >= FAR_ANOMALIES;
            double[] weights = rows.weightsWithout(outside());
            int changed = 0;
            for (int i = 0; i < rows.n; i++) {
                changed += weights[i] == whole.weights[i] ? 0 : 1;
            }
            if (changed <= SETTLED * rows.n || round > 2 * FREE_ROUNDS || (round > 0 && run.shouldStop())) {
                return test;
            }
            refit(weights);
        }
    }

    private void refit(double[] weights) {
        tested = Laws.best(family, sample, inSample(weights), tested.coefficients);
        if (sample.n == rows.n) {
            whole = tested;
        } else {
            whole.law = tested.law;
            whole.dispersion = tested.dispersion;
            whole.weights = weights;
            whole.fitFinite(Laws.ROUGHLY);
        }
    }
}
