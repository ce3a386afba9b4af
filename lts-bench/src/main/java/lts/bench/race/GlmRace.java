package lts.bench.race;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.bench.measure.Markdown;
import lts.bench.measure.Programs;
import lts.bench.measure.Turns;
import lts.model.Fit;
import lts.model.RobustRegression;
import lts.model.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Generalised linear models beside R's glm, and beside robustbase's glmrob by its default and by its resistant method. */
@Command(name = "glm", description = "Race regress --family against glm and glmrob, for error and time.")
public final class GlmRace implements Runnable {
    private static final int LARGE_ROWS = 10_000;
    private static final int LARGE_REGRESSORS = 9;
    private static final int LARGE_RUNS = 40;

    @Option(names = "--samples", description = "Samples of each kind. Default: ${DEFAULT-VALUE}.")
    private int samples = 50;

    @Override
    public void run() {
        Markdown.header(
                "median error of the coefficients",
                "good rows alone",
                "`regress`",
                "`glm`",
                "`glmrob`",
                "its MT or WBY",
                "bad rows found",
                "good rows accused");
        for (GlmSamples kind : GlmSamples.values()) {
            errors(kind);
        }
        for (GlmSamples kind : List.of(GlmSamples.COUNTS, GlmSamples.YES_OR_NO)) {
            double[][] rows = kind.draw(LARGE_ROWS, LARGE_REGRESSORS, new SplittableRandom(1));
            Table table = Table.ofRows(rows);
            double ours = Turns.warmSeconds(LARGE_RUNS, () -> fit(kind, table).notices());
            double[] theirs = peers(kind, List.<double[][]>of(rows), "time");
            Markdown.row(
                    "seconds for " + Markdown.size(LARGE_ROWS, LARGE_REGRESSORS + 1) + ", " + kind.title,
                    "",
                    ours,
                    theirs[0],
                    theirs[1],
                    theirs[2],
                    "",
                    "");
        }
    }

    private void errors(GlmSamples kind) {
        SplittableRandom random = new SplittableRandom(1);
        List<double[][]> all = Stream.generate(() -> kind.draw(kind.n, GlmSamples.REGRESSORS, random))
                .limit(samples)
                .toList();
        List<Fit> fits = all.stream().map(rows -> fit(kind, Table.ofRows(rows))).toList();
        int[] anomalies = fits.stream()
                .flatMapToInt(fit -> Arrays.stream(fit.anomalies().rows()))
                .toArray();
        long found = Arrays.stream(anomalies).filter(row -> row < kind.bad).count();
        double[] theirs = peers(kind, all, "error");
        double[] ours = fits.stream()
                .mapToDouble(fit -> Math.sqrt(IntStream.range(0, fit.p())
                        .mapToDouble(j -> Math.pow(fit.coefficients().get(j).estimate() - kind.truth()[j], 2))
                        .sum()))
                .sorted()
                .toArray();
        Markdown.row(
                kind.title,
                Markdown.digits(theirs[3], 2),
                Markdown.digits((ours[samples / 2] + ours[(samples - 1) / 2]) / 2, 2),
                Markdown.digits(theirs[0], 2),
                Markdown.digits(theirs[1], 2),
                Markdown.digits(theirs[2], 2),
                kind.bad == 0 ? "" : Math.round(100.0 * found / samples / kind.bad) + "%",
                Markdown.digits(100.0 * (anomalies.length - found) / samples / (kind.n - kind.bad), 1) + "%");
    }

    private static Fit fit(GlmSamples kind, Table table) {
        return RobustRegression.create()
                .withFamily(kind.family)
                .regress(table, "x" + table.names().size() + " ~ .");
    }

    private static double[] peers(GlmSamples kind, List<double[][]> all, String measure) {
        Path file = Programs.scratch("glm.txt");
        try {
            Files.write(
                    file,
                    all.stream().flatMap(Arrays::stream).map(GlmRace::spelt).toList());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return Programs.numbers(
                Programs.r("glm.R", file, measure, kind.family, all.get(0).length, kind.bad, spelt(kind.truth())));
    }

    private static String spelt(double[] values) {
        return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }
}
