package lts.model.subset;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.model.design.UsedRows;
import lts.model.mcd.DistanceTest;
import lts.model.mcd.McdEstimate;
import lts.model.text.Words;

/**
 * A test of each row of an MCD: is it further from the bulk than chance explains, if the other rows are a normal sample? It is
 * the test of Cerioli (2010), which holds in small samples too. Where most rows lie exactly on a hyperplane, the others are
 * the anomalies. Immutable.
 */
public final class McdAnomalies {
    private final UsedRows used;
    private final double rate;
    private final IntToDoubleFunction pValue;
    private final int[] rejected;
    private final boolean tested;

    McdAnomalies(McdEstimate estimate, UsedRows used, double rate) {
        this.used = used;
        this.rate = rate;
        DistanceTest test = estimate.test().orElse(null);
        boolean flat = estimate.isExactFit();
        tested = test != null || flat;
        pValue = test != null ? test::pValue : i -> !flat ? Double.NaN : estimate.isOutlier(i) ? 0 : 1;
        rejected = test != null
                ? test.rejected(used.count(), rate)
                : IntStream.range(0, used.count())
                        .filter(i -> flat && estimate.isOutlier(i))
                        .toArray();
    }

    /** Returns the anomalies, ascending: the rows that the rule of Benjamini and Hochberg rejects. */
    public int[] rows() {
        return used.inTable(rejected);
    }

    /** Returns the share of the anomalies that are expected to be ordinary rows. */
    public double falseDiscoveryRate() {
        return rate;
    }

    /** Returns a p-value for each of the table's rows: NaN for a dropped row, and for all if they are too few to test. */
    public double[] pValues() {
        return used.spread(pValue);
    }

    boolean isTested() {
        return tested;
    }

    /** Returns the anomalies by their places among the rows that were used. */
    int[] places() {
        return rejected;
    }

    double pValue(int place) {
        return pValue.applyAsDouble(place);
    }

    @Override
    public String toString() {
        return "McdAnomalies[" + rejected.length + " of " + Words.count(used.count(), "row") + "]";
    }
}
