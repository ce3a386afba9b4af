package lts.bench.breakdown;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solvers;
import lts.bench.measure.DataFiles;
import lts.bench.measure.Markdown;
import lts.bench.measure.Programs;
import lts.model.Coefficient;
import lts.model.RobustRegression;
import lts.model.subset.Mcd;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.testkit.Outliers;
import lts.testkit.Sample;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Raises the share of outliers until a method is fooled, for each kind of outlier and number of coefficients. */
@Command(name = "breakdown", description = "Map where each default is fooled by outliers, beside ltsReg and lmrob.")
public final class Breakdown implements Callable<Integer> {
    static final int[] SIZES = {5, 10, 20, 50, 100};
    static final int[] PERCENTS = {10, 20, 30, 40};
    /** On identical rows, ltsReg can redraw singular starts for ever. */
    private static final int PATIENCE_SECONDS = 30;

    private static final int ROWS_FOR_EACH = 10;
    private static final int FEWEST_ROWS = 200;

    @Option(names = "--samples", description = "The samples of a share that a method must all withstand. Default: 2.")
    private int samples = 2;

    @Option(names = "--figure", description = "The file to draw the map in. Default: target/bench/breakdown.svg.")
    private Path figure = Programs.ROOT.resolve("target/bench/breakdown.svg");

    @Override
    public Integer call() throws IOException {
        Solvers solvers = Solvers.installed();
        Map<String, Predicate<Sample>> methods = new LinkedHashMap<>();
        methods.put("regress", Breakdown::regress);
        for (String estimator : List.of("lts", "mm", "tau")) {
            methods.put(
                    "default " + estimator,
                    sample -> sample.isWithstoodBy(solvers.defaultFor(estimator)
                            .solve(sample.problem(), Settings.defaults())
                            .coefficients()));
        }
        methods.put("default mcd", Breakdown::mcd);
        methods.put("R: ltsReg", sample -> peer("ltsReg", sample));
        methods.put("R: lmrob", sample -> peer("lmrob.S", sample));
        Map<String, int[][]> map = new LinkedHashMap<>();
        Markdown.header("method", "outliers", "% withstood at p = " + Arrays.toString(SIZES));
        methods.forEach((name, method) -> {
            List<int[]> cells = new ArrayList<>();
            for (Outliers kind : Outliers.values()) {
                int[] row = Arrays.stream(SIZES)
                        .map(p -> withstood(method, kind, p))
                        .toArray();
                cells.add(row);
                Markdown.row(name, BreakdownMap.label(kind), Arrays.toString(row));
            }
            map.put(name, cells.toArray(int[][]::new));
        });
        Files.createDirectories(figure.toAbsolutePath().getParent());
        Files.writeString(figure, BreakdownMap.svg(map));
        return 0;
    }

    /** Returns the highest per cent of outliers up to which a method withstands every sample. */
    private int withstood(Predicate<Sample> method, Outliers kind, int p) {
        int reached = 0;
        for (int percent : PERCENTS) {
            for (int seed = 0; seed < samples; seed++) {
                if (!method.test(kind.sample(Math.max(FEWEST_ROWS, ROWS_FOR_EACH * p), p, percent / 100.0, seed))) {
                    return reached;
                }
            }
            reached = percent;
        }
        return reached;
    }

    /** Judges the final fit, after the row test. */
    private static boolean regress(Sample sample) {
        Problem problem = sample.problem();
        List<Variable> columns = new ArrayList<>();
        for (int j = 1; j <= problem.p(); j++) {
            double[] values = new double[problem.n()];
            problem.copy(j, 0, values.length, values, 0);
            columns.add(Variable.ofNumbers(j < problem.p() ? "x" + j : "y", values));
        }
        return sample.isWithstoodBy(
                RobustRegression.create().regress(Table.of(columns), "y ~ .").coefficients().stream()
                        .mapToDouble(Coefficient::estimate)
                        .toArray());
    }

    private static boolean peer(String method, Sample sample) {
        Path file = Programs.scratch("breakdown.csv");
        DataFiles.write(sample.problem(), file);
        return Programs.peerCoefficients(method, file, PATIENCE_SECONDS)
                .map(sample::isWithstoodBy)
                .orElse(false);
    }

    /** The MCD of the regressors and the response withstands if it flags most of the planted rows. */
    private static boolean mcd(Sample sample) {
        Problem problem = sample.problem();
        double[][] points = new double[problem.n()][problem.p()];
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < problem.p(); j++) {
                points[i][j] = problem.get(i, j + 1);
            }
        }
        long flagged = Arrays.stream(Mcd.create().fit(points).outliers())
                .filter(sample::isOutlier)
                .count();
        return 2 * flagged
                > IntStream.range(0, problem.n()).filter(sample::isOutlier).count();
    }
}
