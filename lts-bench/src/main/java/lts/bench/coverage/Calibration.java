package lts.bench.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import lts.api.Settings;
import lts.bench.measure.Markdown;
import lts.model.RobustRegression;
import lts.model.errors.ReweightedVariance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Finds the &kappa; for which LTS standard errors times 1 + &kappa;p/n come nearest to 95% coverage. */
@Command(name = "calibrate", description = "Find the small-sample factor of the LTS errors, over n, p and alpha.")
final class Calibration implements Runnable {
    @Option(names = "--intervals", description = "The intervals for each setting. Default: 4000.")
    private int intervals = 4000;

    @Option(names = "--seed", description = "The seed of the data. Default: 1.")
    private long seed = 1;

    @Option(names = "--p", split = ",", description = "The numbers of coefficients. Default: 1,2,3,5,10,20.")
    private int[] widths = {1, 2, 3, 5, 10, 20};

    @Option(names = "--rows", split = ",", description = "The rows for each coefficient. Default: 5,10,20.")
    private int[] ratios = {5, 10, 20};

    @Option(names = "--alpha", split = ",", description = "The shares kept. Default: 0.5,0.75,0.9.")
    private double[] alphas = {0.5, 0.75, 0.9};

    /** One setting, with each estimate as a multiple of its interval's half-width before any factor. */
    private record Cell(int n, int p, double alpha, Noise noise, double[] sizes) {
        double covered(double kappa) {
            return 100.0
                    * Arrays.stream(sizes)
                            .filter(size -> size <= 1 + kappa * p / n)
                            .count()
                    / sizes.length;
        }
    }

    @Override
    public void run() {
        List<Cell> cells = new ArrayList<>();
        Markdown.header("n×p", "α", "data", "covered, %", "without the factor");
        for (int p : widths) {
            for (int ratio : ratios) {
                for (double alpha : alphas) {
                    for (Noise noise : List.of(Noise.CLEAN, Noise.FAR, Noise.NEAR, Noise.MANY)) {
                        // Nearer to the breakdown point, the outliers of a small sample outnumber the trimmed rows.
                        if (noise.outliers <= (1 - alpha) / 2) {
                            cells.add(simulate(p * ratio, p, alpha, noise));
                        }
                    }
                }
            }
        }
        double best = IntStream.rangeClosed(0, 40)
                .mapToObj(k -> k / 20.0)
                .min(Comparator.comparingDouble(kappa -> distance(cells, kappa)))
                .orElseThrow();
        Markdown.header("", "κ", "least, %", "mean", "most", "root mean square from 95");
        summarise("none", cells, 0);
        summarise("in use", cells, ReweightedVariance.SMALL_SAMPLE);
        summarise("best", cells, best);
    }

    private Cell simulate(int n, int p, double alpha, Noise noise) {
        RobustRegression regression = RobustRegression.create()
                .withSolver("fast-lts")
                .withAlpha(alpha)
                .withSettings(Settings.defaults().withThreads(1));
        double factor = 1 + ReweightedVariance.SMALL_SAMPLE * p / n;
        double[] sizes = noise
                .simulate(
                        Math.max(1, intervals / p),
                        n,
                        p,
                        seed,
                        table -> regression
                                .fit(table, p == 1 ? "y ~ 1" : "y ~ .")
                                .coefficients())
                .stream()
                .flatMap(List::stream)
                .mapToDouble(c -> Math.abs(c.estimate()) / c.margin(0.95) * factor)
                .toArray();
        Cell cell = new Cell(n, p, alpha, noise, sizes);
        Markdown.row(
                Markdown.size(n, p),
                Double.toString(alpha),
                noise.label,
                cell.covered(ReweightedVariance.SMALL_SAMPLE),
                cell.covered(0));
        return cell;
    }

    private static double distance(List<Cell> cells, double kappa) {
        return Math.sqrt(cells.stream()
                .mapToDouble(cell -> Math.pow(cell.covered(kappa) - 95, 2))
                .average()
                .orElse(0));
    }

    private static void summarise(String name, List<Cell> cells, double kappa) {
        DoubleSummaryStatistics covered =
                cells.stream().mapToDouble(cell -> cell.covered(kappa)).summaryStatistics();
        Markdown.row(
                name,
                String.format(Locale.ROOT, "%.2f", kappa),
                covered.getMin(),
                covered.getAverage(),
                covered.getMax(),
                distance(cells, kappa));
    }
}
