package lts.model.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.api.Settings;
import lts.linalg.data.Sampling;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.design.Factor;
import lts.model.mcd.McdEstimate;
import lts.model.mcd.McdSearch;
import lts.model.statistics.Consistency;
import lts.model.statistics.Coverage;
import lts.model.statistics.Ranks;

/** The rows that are not far out in the regressors. They are chosen without a look at the response, so a fit to them has no bias. */
final class Core {
    static final double ALPHA = 0.5;

    /** The share of normal rows that are far in any one regressor. */
    private static final double FAR_ALONE = 0.025;

    /** The MCD's sample size, in all and for each column, and the most columns for which it repays its search. */
    private static final int SAMPLE = 1500;

    private static final int ROWS_FOR_EACH_COLUMN = 30;
    private static final int MOST_COLUMNS = 50;

    /** A core has at least this number of rows for each coefficient; otherwise it is all the rows. */
    private static final int ROWS_FOR_EACH = 5;

    private Core() {}

    /** Returns the other rows: those beyond the reweighted MCD's cutoff, or far by its centre and scale in one column. Without an MCD, the median and the MAD serve. */
    static BitSet farRows(Design design, Settings settings) {
        if (design.axes().isEmpty() || design.n() <= ROWS_FOR_EACH * design.p()) {
            return new BitSet();
        }
        int size = Math.max(SAMPLE, ROWS_FOR_EACH_COLUMN * design.axes().size());
        int[] sample = Sampling.fixed(design.n(), Math.min(design.n(), size));
        List<Column> all = design.axes().stream().map(Axis::values).toList();
        List<Column> some = all.stream()
                .map(column -> Column.adopt(
                        Arrays.stream(sample).mapToDouble(column::get).toArray()))
                .toList();
        BitSet far = new BitSet();
        McdEstimate mcd = mcd(some, settings).orElse(null);
        if (mcd != null) {
            double[] distances = mcd.distancesOf(all);
            IntStream.range(0, design.n())
                    .filter(i -> !(distances[i] < mcd.cutoff()))
                    .forEach(far::set);
        }
        double cutoff = Math.sqrt(Consistency.quantile(1, 1 - FAR_ALONE / all.size()));
        for (int j = 0; j < all.size(); j++) {
            double[] values = some.get(j).toArray();
            double centre = mcd == null ? Ranks.median(values) : mcd.centre()[j];
            Arrays.setAll(values, k -> Math.abs(values[k] - centre));
            mark(
                    all.get(j),
                    centre,
                    cutoff * (mcd == null ? Ranks.median(values) / Ranks.NORMAL_MAD : Math.sqrt(mcd.scatter()[j][j])),
                    far);
        }
        design.categories().forEach(factor -> keepLostLevels(factor, far));
        return design.n() - far.cardinality() < ROWS_FOR_EACH * design.p() ? new BitSet() : far;
    }

    /** Returns the MCD, unless it cannot be had or most rows lie on a hyperplane. */
    private static Optional<McdEstimate> mcd(List<Column> columns, Settings settings) {
        int n = columns.get(0).size();
        return settings.solvers()
                .defaultMinimizer()
                .filter(minimizer -> columns.size() <= MOST_COLUMNS && n >= columns.size() + 2)
                .map(minimizer -> McdSearch.minimise(
                        columns,
                        Coverage.ofAlpha(ALPHA, n, columns.size()),
                        () -> minimizer,
                        settings.with("effort", 0).withListener(progress -> {}).onlyFor(minimizer.info())))
                .filter(mcd -> !mcd.isExactFit());
    }

    /** A regressor that is the same in most rows has no far ones. */
    private static void mark(Column values, double centre, double limit, BitSet far) {
        for (int i = 0; i < values.size() && limit > 0; i++) {
            if (Math.abs(values.get(i) - centre) > limit) {
                far.set(i);
            }
        }
    }

    /** A level that would lose most of its rows keeps them all, since the rest could not place its effect. */
    private static void keepLostLevels(Factor factor, BitSet far) {
        int[] balance = new int[factor.levels().size()];
        for (int i = 0; i < factor.codes().length; i++) {
            balance[factor.codes()[i]] += far.get(i) ? -1 : 1;
        }
        for (int i = far.nextSetBit(0); i >= 0; i = far.nextSetBit(i + 1)) {
            far.set(i, balance[factor.codes()[i]] > 0);
        }
    }
}
