package lts.model.judge;

import java.util.List;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Factor;
import lts.model.finish.Finished;
import lts.model.request.Choice;
import lts.model.text.Words;

/**
 * Says that the errors persist within the levels of an absorbed factor, where clustering by it would widen a standard error.
 *
 * @param serial the check along an order of time, which speaks in its place if it has a remedy
 */
record PersistentErrors(Check serial) implements Check {
    /** The ratio of the clustered variance to the plain one from which it matters: errors are then a fifth too small. */
    private static final double MATTERS = 1.5;

    /** The ratio's null distribution has a long upper tail, so it takes this number of its standard deviations. */
    private static final double SIGNIFICANT = 4;

    /** The number of regressors that are examined. */
    private static final int MOST_REGRESSORS = 20;

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        List<Notice> inTime = serial.of(fit, evidence);
        if (fit.design().request().has(Choice.CLUSTER)
                || inTime.stream().anyMatch(notice -> !notice.remedies().isEmpty())) {
            return inTime;
        }
        Factor worst = null;
        double most = MATTERS;
        for (Factor factor : evidence.design.kind().absorbed()) {
            for (int j = 0; j < Math.min(MOST_REGRESSORS, evidence.design.p()); j++) {
                double ratio = ratio(evidence, factor, j);
                worst = ratio > most ? factor : worst;
                most = Math.max(most, ratio);
            }
        }
        return worst == null
                ? inTime
                : List.of(Notice.finding(
                                "serial-correlation",
                                "the errors persist within the levels of " + worst.label()
                                        + ", so a standard error is too small by a factor of about "
                                        + Words.number(Math.sqrt(most), 2))
                        .withColumns(List.of(worst.label()))
                        .withRemedies(List.of(Remedy.of("cluster", worst.label()))));
    }

    /** Returns the ratio for the j-th regressor's scores, or 0 unless it is significant. */
    private static double ratio(Evidence evidence, Factor factor, int j) {
        OutlierTest test = evidence.outlierTest;
        int levels = factor.levels().size();
        double[] sums = new double[levels];
        double[] squares = new double[levels];
        int[] sizes = new int[levels];
        for (int k = 0; k < evidence.rows.length; k++) {
            int row = evidence.rows[k];
            double score = test.rows().problem().get(row, j) * Math.sqrt(test.weights()[row]) * evidence.residuals[k];
            sums[factor.codes()[row]] += score;
            squares[factor.codes()[row]] += score * score;
            sizes[factor.codes()[row]]++;
        }
        double clustered = 0;
        double plain = 0;
        double variance = 0;
        for (int level = 0; level < levels; level++) {
            // A level's own effect takes one degree of freedom from its residuals.
            double own = sizes[level] > 1 ? squares[level] * sizes[level] / (sizes[level] - 1) : squares[level];
            clustered += sums[level] * sums[level];
            plain += own;
            variance += 2 * own * own;
        }
        return clustered - plain > SIGNIFICANT * Math.sqrt(variance) ? clustered / plain : 0;
    }
}
