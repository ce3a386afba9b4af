package lts.model.anomaly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.linalg.data.Sweep;
import lts.linalg.factor.Qr;
import lts.model.design.Design;
import lts.model.statistics.LeastSquares;
import lts.model.statistics.Student;

/**
 * Rounds of the outlier test on a long table that look only at the rows which may change sides. The others' factor is made
 * once, and each round adds to it the rows that are in. A round on all the rows then confirms the result, or goes on from it,
 * so nothing rests on the choice of the rows. For one use.
 */
final class NearThreshold implements OutlierRounds.Rows {
    /** Below this number of rows a round on all of them costs too little to matter. */
    private static final int LEAST_ROWS = 2000;
    /** A row may change sides if it is within this share of a threshold that some number of anomalies would give. */
    private static final double MARGIN = 0.2;
    /** Nothing is gained if more than this share of the rows may. */
    private static final double MOST_SHARE = 0.25;

    private final TestedRows tested;
    private final LeastSquares whole;
    private final VarianceFunction spread;
    private final double[] start;
    private final double[] weights;
    private final double[] t;
    private final int[] near;
    private final Sweep part;
    private final Qr others;
    private final BitSet wellBeyond;

    private BitSet outside;
    private BitSet notFitted;
    private Qr factor;
    private double truncation;

    private NearThreshold(OutlierTest last, BitSet outside, VarianceFunction spread, double[] weights, int[] near) {
        this.tested = last.tested();
        this.whole = last.rows();
        this.spread = spread;
        this.start = last.coefficients();
        this.weights = weights;
        this.near = near;
        this.outside = outside;
        this.notFitted = outside;
        for (int row : near) {
            weights[row] = 0;
        }
        this.t = whole.newColumn();
        whole.residuals(start, t);
        this.others = whole.factorWith(t, weights);
        this.factor = others;
        this.part = whole.part(near, t);
        this.wellBeyond = (BitSet) outside.clone();
        Arrays.stream(near).forEach(wellBeyond::clear);
    }

    /**
     * Does what {@link Studentiser#refit} does, after rounds on the rows near the threshold if they pay.
     *
     * @param scale about that of the last fit's errors at the typical spread; 0 if its residuals are not known
     */
    static OutlierTest refit(
            Studentiser all,
            OutlierTest last,
            BitSet outside,
            VarianceFunction spread,
            double scale,
            double truncation) {
        Design design = last.design();
        LeastSquares rows = last.rows();
        if (design.n() >= LEAST_ROWS
                && scale > 0
                && all.hasPlainScale()
                && design.kind().rank() == 0
                && rows.isLinear()) {
            int[] near = near(last, outside, spread, scale);
            if (near.length > 0
                    && near.length <= MOST_SHARE * design.n()
                    && design.degreesOfFreedom() - outside.cardinality() > near.length + 1) {
                double[] weights = all.weights(outside, spread);
                if (design.kind().linearUnder(weights, rows) == rows) {
                    return new NearThreshold(last, outside, spread, weights, near).settled(all, truncation);
                }
            }
        }
        return all.refit(last, outside, spread, truncation);
    }

    /** Returns all but the rows that are in and well inside any threshold, and those that are out and well beyond any. */
    private static int[] near(OutlierTest last, BitSet outside, VarianceFunction spread, double scale) {
        int n = last.design().n();
        double rate = last.tested().rate();
        double inner = (1 - MARGIN) * scale * OutlierRounds.leastReach(rate);
        double outer = (1 + MARGIN) * scale * OutlierRounds.reach(0, n, rate);
        double[] residuals = last.residuals();
        IntStream.Builder near = IntStream.builder();
        for (int i = 0; i < n; i++) {
            double size = Math.abs(residuals[i]) / spread.at(i);
            if (outside.get(i) ? size < outer : size > inner) {
                near.add(i);
            }
        }
        return near.build().toArray();
    }

    private OutlierTest settled(Studentiser all, double firstTruncation) {
        new OutlierRounds(this, tested.design().n(), tested.rate(), true).settleFrom(firstTruncation);
        double[] coefficients = whole.moved(start, factor);
        double[] residuals = t;
        whole.residuals(coefficients, residuals);
        return all.of(
                new LeastSquares.Refit(whole, coefficients, factor), residuals, weights, notFitted, spread, truncation);
    }

    @Override
    public OutlierRounds.Round next(double consistency, boolean onlyAcquit) {
        if (onlyAcquit) {
            return new OutlierRounds.Round(outside.cardinality(), 0);
        }
        Design design = tested.design();
        truncation = consistency;
        notFitted = outside;
        double[] own = part.newColumn();
        for (int k = 0; k < near.length; k++) {
            own[k] = outside.get(near[k]) ? 0 : 1 / (spread.at(near[k]) * spread.at(near[k]));
            weights[near[k]] = own[k];
        }
        factor = part.factor(own, null);
        factor.insert(others);
        double[] residuals = part.newColumn();
        double[] leverages = part.newColumn();
        part.residuals(factor.leastSquares(), residuals);
        part.squaredNorms(LeastSquares.whitener(factor, design.p(), part.kernels()), design.p(), leverages);
        int freedom = design.degreesOfFreedom() - outside.cardinality();
        double squares = factor.rss() * (outside.isEmpty() ? 1 : consistency);
        for (int k = 0; k < near.length; k++) {
            double deviation = spread.at(near[k]);
            double u = Studentiser.corrected(residuals[k], leverages[k] / (deviation * deviation), own[k] > 0);
            t[near[k]] = Studentiser.t(u / deviation, own[k] > 0, squares, freedom);
        }
        IntToDoubleFunction degrees = row -> Studentiser.degreesOfFreedom(
                spread,
                row,
                spread.isEqual() ? 0 : leverages[Arrays.binarySearch(near, row)],
                weights[row] > 0,
                freedom);
        outside = new Rejection(tested, t, degrees, row -> Student.pValue(t[row], degrees.applyAsDouble(row)))
                .among(near, wellBeyond, tested.far().rows().cardinality());
        return OutlierRounds.Round.between(notFitted, outside);
    }
}
