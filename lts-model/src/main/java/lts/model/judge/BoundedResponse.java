package lts.model.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.api.Notice;
import lts.model.anomaly.Ties;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.text.Words;

/** Says that many responses stand at their greatest or least value, though the others vary freely. */
final class BoundedResponse implements Check {
    /** Minimum number of distinct values; with fewer the response is a rating scale. */
    private static final int FEWEST_VALUES = 12;

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        Design design = evidence.design;
        int[] sample = evidence.outlierTest.sample();
        Column observed = design.data().observed();
        Ties ties = evidence.outlierTest.tested().ties();
        double[] bounds = !ties.exist()
                ? new double[0]
                : Arrays.stream(sample)
                        .filter(ties::isAtBound)
                        .mapToDouble(observed::get)
                        .distinct()
                        .sorted()
                        .toArray();
        if (bounds.length == 0 || design.data().offset() != null) {
            return List.of();
        }
        double[] values = Arrays.stream(sample)
                .mapToDouble(observed::get)
                .distinct()
                .sorted()
                .toArray();
        List<Notice> notices = new ArrayList<>();
        String response = design.formula().response().label();
        for (double bound : values.length < FEWEST_VALUES ? new double[0] : bounds) {
            int[] rows = IntStream.range(0, design.n())
                    .filter(i -> observed.get(i) == bound)
                    .toArray();
            notices.add(Notice.finding(
                            "bounded-response",
                            response + " is at its " + (bound == values[0] ? "floor" : "ceiling") + " of "
                                    + Words.value(bound, design.explainsDates()) + " in " + Words.grouped(rows.length)
                                    + " of the " + Words.grouped(design.n())
                                    + " rows, so the errors cannot be normal there, and the fit may cross it")
                    .withRows(design.rows().inTable(rows))
                    .withColumns(List.of(response)));
        }
        return notices;
    }
}
