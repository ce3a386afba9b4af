package lts.model.judge;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.finish.Finished;
import lts.model.text.Words;

/**
 * Says that a curve rejects every replicate at some value of its variable. Replicates that agree point to a wrong dose or a
 * wrong shape, and not to a bad well.
 *
 * @param wider the check for whole stretches, which speaks in its place if it finds any
 */
record RejectedDoses(Check wider) implements Check {
    /** The mean number of rows for each value from which a design has replicates. */
    private static final double FEWEST_REPLICATES = 1.8;

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        List<Notice> stretches = wider.of(fit, evidence);
        Design design = fit.design();
        if (!stretches.isEmpty()
                || !design.kind().has(Diagnostic.DOSES)
                || design.axes().size() != 1) {
            return stretches;
        }
        Axis axis = design.axes().get(0);
        // For each value that has a rejected row: how many it has.
        Map<Double, Integer> lost = new TreeMap<>();
        IntStream.range(0, design.n())
                .filter(i -> fit.weights()[i] == 0)
                .forEach(i -> lost.merge(axis.values().get(i), 1, Integer::sum));
        lost.values().removeIf(count -> count < 2);
        for (int i = 0; i < design.n() && !lost.isEmpty(); i++) {
            if (fit.weights()[i] > 0) {
                lost.remove(axis.values().get(i));
            }
        }
        // A few rows that share a value by chance are no replicates.
        double usual = lost.isEmpty()
                ? 0
                : (double) design.n()
                        / Arrays.stream(axis.values().toArray()).distinct().count();
        lost.values().removeIf(count -> usual < FEWEST_REPLICATES || 2 * count < usual);
        if (lost.isEmpty()) {
            return List.of();
        }
        int[] rows = IntStream.range(0, design.n())
                .filter(i -> lost.containsKey(axis.values().get(i)))
                .toArray();
        return List.of(Notice.finding(
                        "rejected-region",
                        "the fit sets aside all " + Words.grouped(rows.length) + " rows where " + axis.label() + " is "
                                + Words.list(lost.keySet().stream()
                                        .map(value -> Words.value(value, design.holdsDates(axis)))
                                        .toList())
                                + "; they may share a fault, or the curve may have the wrong shape there")
                .withRows(design.rows().inTable(rows))
                .withColumns(List.of(axis.label())));
    }
}
