package lts.model;

import lts.model.anomaly.Screening;
import lts.model.design.Rows;
import lts.model.request.Choice;
import lts.model.statistics.FalseDiscoveries;
import lts.model.text.Words;

/**
 * A test of each row of a fit: is it further off than chance explains, if the errors are otherwise normal? Each row is set
 * against least squares on the rows that are no anomalies, and against the spread of the errors where it lies. Immutable. Each
 * array has an entry for every row of the table, with NaN for the dropped ones.
 */
public final class Anomalies {
    private final Screening screening;
    private final Rows used;

    Anomalies(Screening screening) {
        this.screening = screening;
        this.used = screening.design().rows();
    }

    /** Returns the anomalies, ascending: the rows that the rule of Benjamini and Hochberg rejects. */
    public int[] rows() {
        return used.inTable(screening.anomalies().stream().toArray());
    }

    /** Returns the share of the anomalies that are expected to be ordinary rows. */
    public double falseDiscoveryRate() {
        return screening.design().request().get(Choice.FDR).orElse(FalseDiscoveries.USUAL_RATE);
    }

    /** Returns each row's t statistic; NaN also for a row that no other can check. */
    public double[] deviations() {
        return used.spread(i -> screening.deviations()[i]);
    }

    /** Returns the two-sided p-values of those. */
    public double[] pValues() {
        double[] all = screening.pValues();
        return used.spread(i -> all[i]);
    }

    /** Returns the values against which the rows are tested. */
    public double[] expected() {
        return used.spread(screening::fitted);
    }

    /** Returns the standard deviation of each row's error, in the response's units. */
    public double[] spreads() {
        return used.spread(i -> screening.scale()
                * screening.spread().at(i)
                / screening.design().data().rootWeight(i));
    }

    @Override
    public String toString() {
        return "Anomalies[" + screening.anomalies().cardinality() + " of " + Words.count(used.count(), "row") + "]";
    }
}
