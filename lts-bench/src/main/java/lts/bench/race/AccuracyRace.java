package lts.bench.race;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import lts.bench.measure.Markdown;
import lts.bench.measure.Programs;
import picocli.CommandLine.Command;

/** Prints the table of docs/analysis.md: what robustness costs on data as published, and what it gains after typing errors. */
@Command(name = "accuracy", description = "Compare regress with lm and lmrob on public data, as they are and spoilt.")
public final class AccuracyRace implements Runnable {
    /** In the order of accuracy.R, as are the slips. */
    private static final List<String> METHODS = List.of("`lm`", "`lmrob`", "`lts regress`");

    private static final List<String> SLIPS = List.of("5% of y", "20% of y", "10% of one x");

    @Override
    public void run() {
        List<double[]> sets = Programs.r("accuracy.R", Programs.LAUNCHER, Programs.scratch(""))
                .lines()
                .map(line -> Programs.numbers(line.substring(line.indexOf(' '))))
                .toList();
        List<String> header =
                new ArrayList<>(List.of(sets.size() + " data sets", "held-out error / `lm`'s", "at worst"));
        SLIPS.forEach(slip -> header.add("moved by " + slip));
        Markdown.header(header.toArray(String[]::new));
        for (int method = 0; method < METHODS.size(); method++) {
            Markdown.row(cells(sets, method).toArray());
        }
    }

    private static List<Object> cells(List<double[]> sets, int method) {
        DoubleSummaryStatistics logRatios =
                sets.stream().mapToDouble(set -> Math.log(set[method] / set[0])).summaryStatistics();
        List<Object> cells = new ArrayList<>(
                List.of(METHODS.get(method), Math.exp(logRatios.getAverage()), Math.exp(logRatios.getMax())));
        for (int slip = 1; slip <= SLIPS.size(); slip++) {
            int column = slip * METHODS.size() + method;
            cells.add(sets.stream().filter(set -> set[column] == 1).count());
        }
        return cells;
    }
}
