package lts.model.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lts.api.Column;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.statistics.Consistency;
import lts.model.statistics.Ranks;

/** The rows that lie far out in a numeric regressor, by its median and its median absolute deviation. */
public final class FarRows {
    /** The share of normal rows that are far in any of their regressors. */
    private static final double SHARE = 0.025;

    /** A regressor's median, and the standard deviation that its MAD implies. */
    public record Bulk(Axis axis, double centre, double deviation) {
        /** Returns a row's signed distance from the centre, in those deviations. */
        public double distance(int row) {
            return (axis.values().get(row) - centre) / deviation;
        }
    }

    private final List<Bulk> bulks = new ArrayList<>();
    private final int n;

    /** Measures the regressors on a sample. One that is the same in most rows has no far rows. */
    public FarRows(Design design, int[] sample) {
        this.n = design.n();
        for (Axis axis : design.kind().whyNoDistances().isPresent() ? List.<Axis>of() : design.axes()) {
            double[] values =
                    Arrays.stream(sample).mapToDouble(axis.values()::get).toArray();
            double centre = Ranks.median(values);
            Arrays.setAll(values, k -> Math.abs(values[k] - centre));
            double deviation = Ranks.median(values) / Ranks.NORMAL_MAD;
            if (deviation > 0) {
                bulks.add(new Bulk(axis, centre, deviation));
            }
        }
    }

    public List<Bulk> bulks() {
        return bulks;
    }

    /** Returns the distance beyond which a row is far. */
    public double cutoff() {
        return Math.sqrt(Consistency.quantile(1, 1 - SHARE / Math.max(1, bulks.size())));
    }

    /** Returns the rows that are far in any regressor. */
    public BitSet rows() {
        BitSet far = new BitSet();
        double cutoff = cutoff();
        for (Bulk bulk : bulks) {
            Column values = bulk.axis.values();
            for (int i = 0; i < n; i++) {
                if (Math.abs(values.get(i) - bulk.centre) > cutoff * bulk.deviation) {
                    far.set(i);
                }
            }
        }
        return far;
    }
}
