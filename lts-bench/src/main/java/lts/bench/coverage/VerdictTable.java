package lts.bench.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lts.api.Settings;
import lts.bench.measure.Markdown;
import lts.model.Coefficient;
import lts.model.Errors;
import lts.model.Fit;
import lts.model.RobustRegression;
import lts.model.table.Table;
import lts.model.table.Variable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the table of docs/verdict.md. Every true slope is 1. */
@Command(name = "verdict", description = "Measure the level and the power of the anomalies, and the coverage of auto.")
public final class VerdictTable implements Runnable {
    private static final RobustRegression USUAL =
            RobustRegression.create().withSettings(Settings.defaults().withThreads(1));

    @Option(names = "--samples", description = "The samples for each figure. Default: 500.")
    private int samples = 500;

    @Option(names = "--seed", description = "The seed of the data. Default: 1.")
    private long seed = 1;

    /** What there is beside normal regressors and errors. */
    private enum Kind {
        PLAIN("normal"),
        WEIGHTS("prior weights, 1 to 100"),
        FACTOR("a factor, 20 rows a level"),
        ABSORBED("absorbed, 8 rows a level"),
        FUNNEL("spread ∝ exp(0.6x)"),
        BOW_TIE("spread ∝ 0.5 + abs(x)"),
        DRIFT("AR(0.8) errors on a trend");

        final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    private record Setting(Kind kind, int n, int slopes) {}

    /** Counts of one sample. The intervals are those of the first slope, along which the spread changes. */
    private record Outcome(int found, int accused, boolean doubted, boolean covers, boolean autoCovers) {}

    @Override
    public void run() {
        Markdown.header(
                "data",
                "rows × slopes",
                "any anomaly",
                "any doubt",
                "default covers",
                "`auto` covers",
                "found",
                "false",
                "`auto` covers");
        for (Setting setting : List.of(
                new Setting(Kind.PLAIN, 12, 1),
                new Setting(Kind.PLAIN, 25, 4),
                new Setting(Kind.PLAIN, 50, 4),
                new Setting(Kind.PLAIN, 200, 4),
                new Setting(Kind.PLAIN, 2000, 4),
                new Setting(Kind.PLAIN, 500, 49),
                new Setting(Kind.WEIGHTS, 200, 4),
                new Setting(Kind.FACTOR, 200, 4),
                new Setting(Kind.ABSORBED, 400, 4),
                new Setting(Kind.FUNNEL, 300, 4),
                new Setting(Kind.BOW_TIE, 300, 4),
                new Setting(Kind.DRIFT, 240, 1))) {
            int planted = setting.n / 10;
            List<Outcome> clean = simulate(setting, 0);
            List<Outcome> dirty = simulate(setting, planted);
            Markdown.row(
                    setting.kind.label,
                    Markdown.size(setting.n, setting.slopes),
                    mean(clean, each -> Math.min(1, each.accused)),
                    mean(clean, each -> each.doubted ? 1 : 0),
                    mean(clean, each -> each.covers ? 1 : 0),
                    mean(clean, each -> each.autoCovers ? 1 : 0),
                    mean(dirty, each -> (double) each.found / planted),
                    mean(dirty, each -> (double) each.accused / Math.max(1, each.found + each.accused)),
                    mean(dirty, each -> each.autoCovers ? 1 : 0));
        }
    }

    private List<Outcome> simulate(Setting setting, int planted) {
        RobustRegression regression = switch (setting.kind) {
            case WEIGHTS -> USUAL.withWeights("w");
            case ABSORBED -> USUAL.withAbsorbed("g");
            default -> USUAL;
        };
        RobustRegression auto =
                regression.withEstimator("auto").withErrors(setting.kind == Kind.DRIFT ? Errors.HAC : Errors.DEFAULT);
        String formula = IntStream.range(0, setting.slopes)
                .mapToObj(j -> "x" + j)
                .collect(Collectors.joining(" + ", "y ~ ", setting.kind == Kind.FACTOR ? " + factor(g)" : ""));
        long first = new SplittableRandom(seed).nextLong();
        return IntStream.range(0, samples)
                .parallel()
                .mapToObj(k -> {
                    Table table = table(setting, planted, new SplittableRandom(first + k));
                    Fit fit = regression.fit(table, formula);
                    int[] anomalies = fit.anomalies().rows();
                    int found = (int) Arrays.stream(anomalies)
                            .filter(i -> isPlanted(i, planted))
                            .count();
                    return new Outcome(
                            found,
                            anomalies.length - found,
                            fit.notices().stream().anyMatch(notice -> !notice.isWarning()),
                            covers(fit),
                            covers(auto.fit(table, formula)));
                })
                .toList();
    }

    private static boolean isPlanted(int row, int planted) {
        return row % 10 == 3 && row / 10 < planted;
    }

    /** A planted row lies 6 of its own standard deviations from the truth. */
    private static Table table(Setting setting, int planted, SplittableRandom random) {
        double[][] x = new double[setting.slopes][setting.n];
        double[] y = new double[setting.n];
        double[] w = new double[setting.n];
        double[] g = new double[setting.n];
        double error = random.nextGaussian();
        for (int i = 0; i < setting.n; i++) {
            for (double[] column : x) {
                column[i] = setting.kind == Kind.DRIFT ? i : random.nextGaussian();
                y[i] += column[i];
            }
            w[i] = Math.pow(100, random.nextDouble());
            g[i] = Math.floorDiv(i, setting.kind == Kind.FACTOR ? 20 : 8);
            error = setting.kind == Kind.DRIFT ? 0.8 * error + 0.6 * random.nextGaussian() : random.nextGaussian();
            double spread = switch (setting.kind) {
                case WEIGHTS -> 1 / Math.sqrt(w[i]);
                case FUNNEL -> Math.exp(0.6 * x[0][i]);
                case BOW_TIE -> 0.5 + Math.abs(x[0][i]);
                default -> 1;
            };
            y[i] += spread * (isPlanted(i, planted) ? Math.copySign(6, error) : error)
                    + (setting.kind == Kind.FACTOR || setting.kind == Kind.ABSORBED ? 5 * Math.sin(g[i]) : 0);
        }
        List<Variable> variables = new ArrayList<>(
                List.of(Variable.ofNumbers("y", y), Variable.ofNumbers("w", w), Variable.ofNumbers("g", g)));
        for (int j = 0; j < x.length; j++) {
            variables.add(Variable.ofNumbers("x" + j, x[j]));
        }
        return Table.of(variables);
    }

    private static boolean covers(Fit fit) {
        Coefficient slope = fit.coefficient("x0");
        return Math.abs(slope.estimate() - 1) <= slope.margin(0.95);
    }

    private static String mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> measure) {
        return String.format(
                Locale.ROOT,
                "%.1f",
                100 * outcomes.stream().mapToDouble(measure).average().orElse(Double.NaN));
    }
}
