package lts.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Settings;
import lts.bench.measure.Markdown;
import lts.bench.measure.Turns;
import lts.model.Coefficient;
import lts.model.Fit;
import lts.model.RobustRegression;
import lts.model.table.Table;
import lts.model.table.Variable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "panels", description = "Measure what absorbed factors cost, or how well their intervals cover.")
final class Panels implements Runnable {
    private static final String FORMULA = "y ~ x + z";
    private static final double SLOPE_X = 1.5;
    private static final double SLOPE_Z = -1;

    /** With two slopes each, a coverage of 95% is then known to 0.7 points. */
    private static final int SAMPLES = 500;

    /** Each line is timed for so long, of which the first half warms the JVM up. */
    private static final int SECONDS = 12;

    @Option(names = "--coverage", description = "Simulate the intervals, in place of the timing.")
    private boolean coverage;

    /**
     * Firms in years, of which a share are bad leverage points. The regressor x follows the effects; the errors' scale is 1.
     *
     * @param scattered if not 0, the rows are shuffled, and this is the number of levels from which each draws its second factor
     */
    private record Layout(int firms, int years, boolean yearEffects, double outliers, int scattered) {
        Layout(int firms, int years, boolean yearEffects, double outliers) {
            this(firms, years, yearEffects, outliers, 0);
        }

        Table table(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = firms * years;
            double[] ofYear = IntStream.range(0, scattered > 0 ? scattered : years)
                    .mapToDouble(t -> yearEffects ? 2 * random.nextGaussian() : 0)
                    .toArray();
            String[] firm = new String[n];
            double[][] columns = new double[4][n];
            for (int g = 0, i = 0; g < firms; g++) {
                double ofFirm = 5 * random.nextGaussian();
                String name = "f" + g;
                for (int k = 0; k < years; k++, i++) {
                    int t = scattered > 0 ? random.nextInt(scattered) : k;
                    double x = random.nextGaussian() + (ofFirm + ofYear[t]) / 3;
                    double z = random.nextGaussian();
                    int bad = random.nextDouble() < outliers ? 1 : 0;
                    firm[i] = name;
                    columns[0][i] = t;
                    columns[1][i] = x + 10 * bad;
                    columns[2][i] = z;
                    columns[3][i] = ofFirm + ofYear[t] + SLOPE_X * x + SLOPE_Z * z + random.nextGaussian() - 30 * bad;
                }
            }
            Table table = Table.of(
                    Variable.ofWords("firm", firm),
                    Variable.ofNumbers("year", columns[0]),
                    Variable.ofNumbers("x", columns[1]),
                    Variable.ofNumbers("z", columns[2]),
                    Variable.ofNumbers("y", columns[3]));
            if (scattered == 0) {
                return table;
            }
            List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
            Collections.shuffle(order, new Random(seed));
            return table.select(order.stream().mapToInt(Integer::intValue).toArray());
        }

        RobustRegression absorbing(RobustRegression regression) {
            return yearEffects ? regression.withAbsorbed("firm", "year") : regression.withAbsorbed("firm");
        }

        String size() {
            return String.format(Locale.ROOT, "%,d × %d", firms, years);
        }

        String absorbed() {
            return scattered > 0
                    ? String.format(Locale.ROOT, "firm, %,d scattered levels", scattered)
                    : yearEffects ? "firm, year" : "firm";
        }
    }

    @Override
    public void run() {
        if (coverage) {
            coverage();
        } else {
            time();
        }
    }

    private static void time() {
        Markdown.header("firms × years", "absorbed", "estimator", "without, ms", "with, ms", "ratio");
        for (Layout layout : List.of(
                new Layout(300, 8, false, 0.1),
                new Layout(20_000, 10, true, 0.1),
                new Layout(100_000, 10, false, 0.1),
                new Layout(100_000, 10, true, 0.1),
                new Layout(20_000, 10, true, 0.1, 10),
                new Layout(20_000, 10, true, 0.1, 500),
                new Layout(20_000, 10, true, 0.1, 10_000))) {
            Table table = layout.table(1);
            for (String estimator : List.of("mm", "smdm")) {
                RobustRegression plain = RobustRegression.create().withEstimator(estimator);
                double[] millis = Turns.medianMillis(
                        SECONDS,
                        List.of(
                                round -> plain.fit(table, FORMULA),
                                round -> layout.absorbing(plain).fit(table, FORMULA)));
                Markdown.row(
                        layout.size(),
                        layout.absorbed(),
                        "`" + estimator + "`",
                        millis[0],
                        millis[1],
                        millis[1] / millis[0]);
            }
        }
    }

    private static void coverage() {
        Markdown.header(
                "firms × years",
                "absorbed",
                "outliers, %",
                "`mm` covers, %",
                "clustered",
                "its scale",
                "`smdm` covers, %",
                "clustered",
                "its scale");
        for (Layout layout : List.of(
                new Layout(100, 2, false, 0),
                new Layout(50, 4, true, 0),
                new Layout(50, 4, false, 0.1),
                new Layout(50, 8, true, 0.2))) {
            double[] mm = simulate(layout, "mm");
            double[] smdm = simulate(layout, "smdm");
            Markdown.row(
                    layout.size(),
                    layout.absorbed(),
                    Math.round(100 * layout.outliers),
                    mm[0],
                    mm[1],
                    mm[2],
                    smdm[0],
                    smdm[1],
                    smdm[2]);
        }
    }

    /** Returns the coverage of the default and of the clustered intervals, and the mean scale. */
    private static double[] simulate(Layout layout, String estimator) {
        RobustRegression regression = layout.absorbing(RobustRegression.create()
                .withEstimator(estimator)
                .withSettings(Settings.defaults().withThreads(1)));
        double[] means = new double[3];
        for (int seed = 0; seed < SAMPLES; seed++) {
            Table table = layout.table(seed);
            Fit fit = regression.fit(table, FORMULA);
            means[0] += covered(fit) / SAMPLES;
            means[1] += covered(regression.withCluster("firm").fit(table, FORMULA)) / SAMPLES;
            means[2] += fit.scale() / SAMPLES;
        }
        return means;
    }

    private static double covered(Fit fit) {
        Coefficient x = fit.coefficient("x");
        Coefficient z = fit.coefficient("z");
        return (Math.abs(x.estimate() - SLOPE_X) <= x.margin(0.95) ? 50 : 0)
                + (Math.abs(z.estimate() - SLOPE_Z) <= z.margin(0.95) ? 50 : 0);
    }
}
