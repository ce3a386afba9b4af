package lts.model.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lts.api.Column;
import lts.linalg.data.Sweep;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.statistics.Consistency;
import lts.model.statistics.Ranks;

/** The rows that lie far out in a numeric regressor, by its median and its median absolute deviation, or by their {@link JointDistance}. */
public final class FarRows {
    /** The share of normal rows that are far in any of their regressors. */
    private static final double SHARE = 0.025;

    /** A regressor's median, and the standard deviation that its MAD implies. */
    public record Bulk(Axis axis, double centre, double deviation) {
        /** Returns a row's signed distance from the centre, in those deviations. */
        public double distance(int row) {
            return (axis.values().get(row) - centre) / deviation;
        }

        /** Returns those of some rows that lie beyond a signed distance. */
        public int[] beyond(int[] rows, double distance) {
            int[] found = new int[rows.length];
            int count = 0;
            Column values = axis.values();
            for (int row : rows) {
                found[count] = row;
                count += (values.get(row) - centre) / deviation / distance > 1 ? 1 : 0;
            }
            return Arrays.copyOf(found, count);
        }
    }

    private final List<Bulk> bulks = new ArrayList<>();
    private final BitSet rows;
    private final double cutoff;

    /** Measures the regressors on a sample. One that is the same in most rows has no far rows. */
    FarRows(Design design, int[] sample, Sweep sweep) {

        for (Axis axis : design.kind().whyNoDistances().isPresent() ? List.<Axis>of() : design.axes()) {
            double[] values = new double[sample.length];
            Column column = axis.values();
            for (int k = 0; k < values.length; k++) {
                values[k] = column.get(sample[k]);
            }
            double centre = Ranks.median(values);
            Arrays.setAll(values, k -> Math.abs(values[k] - centre));
            double deviation = Ranks.median(values) / Ranks.NORMAL_MAD;
            if (deviation > 0) {
                bulks.add(new Bulk(axis, centre, deviation));
            }
        }
        this.cutoff = Math.sqrt(Consistency.quantile(1, 1 - SHARE / Math.max(1, bulks.size())));
        int n = design.n();
        boolean[] far = new boolean[n];
        sweep.columns().sum(n, (kernels, from, size) -> {
            bulks.forEach(bulk -> mark(bulk, far, from, from + size));
            return 0;
        });
        this.rows = new BitSet(n);
        for (int i = 0; i < n; i++) {
            if (far[i]) {
                rows.set(i);
            }
        }
        rows.or(JointDistance.beyond(bulks, sample, rows, SHARE, sweep.workers()));
    }

    private void mark(Bulk bulk, boolean[] far, int from, int to) {
        Column values = bulk.axis.values();
        double centre = bulk.centre;
        double limit = cutoff * bulk.deviation;
        for (int i = from; i < to; i++) {
            if (Math.abs(values.get(i) - centre) > limit) {
                far[i] = true;
            }
        }
    }

    public List<Bulk> bulks() {
        return bulks;
    }

    /** Returns the distance beyond which a row is far. */
    public double cutoff() {
        return cutoff;
    }

    /** Returns the rows that are far in any regressor or jointly, in a set that must not be changed. */
    public BitSet rows() {
        return rows;
    }
}
