package lts.model;

import lts.model.anomaly.OutlierTest;
import lts.model.design.Observations;
import lts.model.design.UsedRows;
import lts.model.text.Words;

/**
 * A test of each row of a fit: is it further off than chance explains, if the errors are otherwise normal? Each row is set
 * against least squares on the rows that are no anomalies, and against the spread of the errors where it lies. Immutable. Each
 * array has an entry for every row of the table, with NaN for the dropped ones.
 */
public final class Anomalies {
    private final OutlierTest outlierTest;
    private final UsedRows used;

    Anomalies(OutlierTest outlierTest) {
        this.outlierTest = outlierTest;
        this.used = outlierTest.design().rows();
    }

    /** Returns the anomalies, ascending: the rows that the rule of Benjamini and Hochberg rejects. */
    public int[] rows() {
        return used.inTable(outlierTest.anomalies().stream().toArray());
    }

    /** Returns the share of the anomalies that are expected to be ordinary rows. */
    public double falseDiscoveryRate() {
        return outlierTest.tested().rate();
    }

    /** Returns each row's t statistic or, with a {@link FittedFamily family}, its studentised deviance residual; NaN also for a row that no other can check. */
    public double[] deviations() {
        return used.spread(i -> outlierTest.studentised()[i]);
    }

    /** Returns the two-sided p-values of those. */
    public double[] pValues() {
        double[] all = outlierTest.pValues();
        return used.spread(i -> all[i]);
    }

    /** Returns Cook's distances in the fit against which the rows are tested; for an anomaly, what taking it in would do. */
    public double[] cookDistances() {
        double[] all = outlierTest.cookDistances();
        return used.spread(i -> all[i]);
    }

    /** Returns the values against which the rows are tested. */
    public double[] expected() {
        return used.spread(outlierTest::fitted);
    }

    /** Returns the standard deviation of each row's error, in the response's units. */
    public double[] spreads() {
        Observations data = outlierTest.design().data();
        return used.spread(i -> data.family()
                .deviation(
                        outlierTest.scale() * outlierTest.spread().at(i) / data.rootWeight(i),
                        () -> outlierTest.fitted(i)));
    }

    @Override
    public String toString() {
        return "Anomalies[" + outlierTest.anomalies().cardinality() + " of " + Words.count(used.count(), "row") + "]";
    }
}
