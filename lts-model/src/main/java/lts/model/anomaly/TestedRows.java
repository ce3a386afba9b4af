package lts.model.anomaly;

import java.util.Arrays;
import java.util.BitSet;
import lts.linalg.data.Sweep;
import lts.model.design.Design;
import lts.model.request.Choice;
import lts.model.statistics.FalseDiscoveries;

/**
 * What stays the same through all the rounds of an outlier test. The array and the sets are never changed.
 *
 * @param design that of the fit or, with a penalty, of the regressors that it selected
 * @param sample the rows at which the variance function and the checks look
 * @param excluded rows that stay out whatever their test says
 * @param rate the false discovery rate
 */
public record TestedRows(Design design, int[] sample, FarRows far, Ties ties, BitSet excluded, double rate) {
    static TestedRows of(Design design, Sweep sweep) {
        int[] sample = RowSample.of(design, sweep.columns());
        return new TestedRows(
                design,
                sample,
                new FarRows(design, sample, sweep),
                Ties.of(design.data(), sample),
                new BitSet(),
                design.request().get(Choice.FDR).orElse(FalseDiscoveries.USUAL_RATE));
    }

    /** Returns these rows as if some were not there. */
    TestedRows excluding(int[] some) {
        BitSet out = new BitSet();
        Arrays.stream(some).forEach(out::set);
        return new TestedRows(
                design, Arrays.stream(sample).filter(i -> !out.get(i)).toArray(), far, ties, out, rate);
    }
}
