package lts.bench.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import lts.api.Settings;
import lts.bench.measure.Markdown;
import lts.model.Anova;
import lts.model.Coefficient;
import lts.model.Errors;
import lts.model.Fit;
import lts.model.Interval;
import lts.model.RobustRegression;
import lts.model.table.Table;
import org.apache.commons.statistics.distribution.NormalDistribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the table of docs/inference.md. */
@Command(
        name = "coverage",
        description = "Measure how often each estimator's 95%% intervals cover the truth, and its 5%% tests reject it.",
        subcommands = Calibration.class)
public final class CoverageTables implements Runnable {
    private static final int P = 5;
    private static final int[] SIZES = {25, 50, 200};

    @Option(names = "--samples", description = "The samples for each figure. Default: 500.")
    private int samples = 500;

    @Option(names = "--seed", description = "The seed of the data. Default: 1.")
    private long seed = 1;

    /** What one sample showed. An interval that is missing counts as not covering. */
    private record Outcome(double covered, double worstSlope, double newValue, double wald, double deviance) {}

    private static Map<String, RobustRegression> estimators() {
        RobustRegression lts = RobustRegression.create()
                .withEstimator("lts")
                .withSettings(Settings.defaults().withThreads(1));
        Map<String, RobustRegression> all = new LinkedHashMap<>();
        all.put("`lts`", lts);
        all.put("`lts`, naive", lts.withErrors(Errors.NAIVE));
        for (String id : List.of("s", "tau", "mm", "smdm")) {
            all.put("`" + id + "`", lts.withEstimator(id));
        }
        all.put("`mm`, bootstrap", lts.withEstimator("mm").withErrors(Errors.BOOTSTRAP));
        return all;
    }

    @Override
    public void run() {
        Markdown.header(
                "estimator",
                "n",
                "normal",
                Noise.FAR.label,
                Noise.LEVERAGE.label,
                Noise.HEAVY.label,
                Noise.UNEQUAL.label,
                "new value",
                "Wald",
                "deviance");
        estimators().forEach((name, regression) -> {
            for (int n : SIZES) {
                List<Outcome> clean = simulate(Noise.CLEAN, n, regression);
                List<Object> cells =
                        new ArrayList<>(List.of(n == SIZES[0] ? name : "", n, mean(clean, Outcome::covered)));
                for (Noise noise : List.of(Noise.FAR, Noise.LEVERAGE, Noise.HEAVY)) {
                    cells.add(mean(simulate(noise, n, regression), Outcome::covered));
                }
                cells.add(mean(simulate(Noise.UNEQUAL, n, regression), Outcome::worstSlope));
                cells.addAll(List.of(
                        mean(clean, Outcome::newValue), mean(clean, Outcome::wald), mean(clean, Outcome::deviance)));
                Markdown.row(cells.toArray());
            }
        });
    }

    private List<Outcome> simulate(Noise noise, int n, RobustRegression regression) {
        return noise.simulate(samples, n, P, seed, table -> {
            if (noise != Noise.CLEAN) {
                return outcome(regression.fit(table, "y ~ ."), table, Double.NaN, Double.NaN);
            }
            Anova tests = regression.anova(table, "y ~ .", "y ~ 1");
            return outcome(
                    tests.full(), table, tests.wald().pValue(), tests.deviance().pValue());
        });
    }

    private static Outcome outcome(Fit fit, Table table, double wald, double deviance) {
        double[] covered =
                fit.coefficients().stream().mapToDouble(CoverageTables::covers).toArray();
        // The new row is drawn like the others, from a stream that the sample seeds.
        SplittableRandom random = new SplittableRandom(
                Double.doubleToLongBits(table.get("y").numbers().get(0)));
        double[] x = new double[P];
        Arrays.setAll(x, j -> j == 0 ? 1 : random.nextGaussian());
        double prediction = 0;
        for (int j = 0; j < P; j++) {
            prediction += x[j] * fit.coefficients().get(j).estimate();
        }
        double margin = fit.margin(x, Interval.PREDICTION, 0.95);
        double newValue =
                margin > 0 ? NormalDistribution.of(0, 1).probability(prediction - margin, prediction + margin) : 0;
        return new Outcome(
                Arrays.stream(covered).average().orElse(0), covered[P - 1], newValue, rejects(wald), rejects(deviance));
    }

    private static double covers(Coefficient c) {
        return Math.abs(c.estimate()) <= c.margin(0.95) ? 1 : 0;
    }

    private static double rejects(double pValue) {
        return Double.isNaN(pValue) ? Double.NaN : pValue < 0.05 ? 1 : 0;
    }

    private static String mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> measure) {
        double mean = outcomes.stream()
                .mapToDouble(measure)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(Double.NaN);
        return Double.isNaN(mean) ? "–" : String.format(Locale.ROOT, "%.1f", 100 * mean);
    }
}
