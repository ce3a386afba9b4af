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
@Command(
        name = "verdict",
        description = "Measure the level and the power of the anomalies, and the coverage of regress.")
public final class VerdictTable implements Runnable {
    private static final RobustRegression USUAL =
            RobustRegression.create().withSettings(Settings.defaults().withThreads(1));

    @Option(names = "--samples", description = "The samples for each figure. Default: 500.")
    private int samples = 500;

    @Option(names = "--seed", description = "The seed of the data. Default: 1.")
    private long seed = 1;

    @Option(names = "--only", description = "Measure only the data whose description holds this text.")
    private String only = "";

    /** What there is beside normal regressors and errors. */
    private enum Kind {
        PLAIN("normal"),
        WEIGHTS("prior weights, 1 to 100"),
        FACTOR("a factor, 20 rows a level"),
        ABSORBED("absorbed, 8 rows a level"),
        FUNNEL("spread ∝ exp(0.6x)"),
        BOW_TIE("spread ∝ 0.5 + abs(x)"),
        DRIFT("AR(0.8) errors on a trend"),
        NOISY_HALF("one of two levels 5 times as noisy"),
        NOISY_FEW("8 rows of one level 5 times as noisy"),
        OWN_SPREADS("absorbed, 50 rows a level, each with its spread"),
        STANDARDS("8 standards from 1 to 1,000, spread ∝ x"),
        DECADES("x over three decades, spread ∝ x"),
        ROUNDED("rounded to 2.5σ"),
        CEILING("half of the rows at a ceiling"),
        LEVERAGE("planted rows 6 out in x, on one side"),
        JOINT("planted rows 6 out in x1 − x0, which correlate at 0.96"),
        SLIPPED("spread ∝ 1/x from 4 to 6; planted rows have 10x");

        final String label;

        Kind(String label) {
            this.label = label;
        }

        boolean isOneSided() {
            return this == LEVERAGE || this == JOINT;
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
                "`fit` covers",
                "`regress` covers",
                "found",
                "false",
                "`regress` covers");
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
                new Setting(Kind.DRIFT, 240, 1),
                new Setting(Kind.NOISY_HALF, 20, 1),
                new Setting(Kind.NOISY_FEW, 200, 1),
                new Setting(Kind.OWN_SPREADS, 1000, 1),
                new Setting(Kind.STANDARDS, 48, 1),
                new Setting(Kind.DECADES, 48, 1),
                new Setting(Kind.ROUNDED, 300, 1),
                new Setting(Kind.CEILING, 300, 1),
                new Setting(Kind.LEVERAGE, 100, 1),
                new Setting(Kind.JOINT, 100, 2),
                new Setting(Kind.SLIPPED, 1000, 1))) {
            if (!setting.kind.label.contains(only)) {
                continue;
            }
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
            case ABSORBED, OWN_SPREADS -> USUAL.withAbsorbed("g");
            default -> USUAL;
        };
        RobustRegression auto = regression.withErrors(setting.kind == Kind.DRIFT ? Errors.HAC : Errors.DEFAULT);
        String formula = IntStream.range(0, setting.slopes)
                .mapToObj(j -> "x" + j)
                .collect(Collectors.joining(" + ", "y ~ ", setting.kind == Kind.FACTOR ? " + factor(g)" : ""));
        long first = new SplittableRandom(seed).nextLong();
        return IntStream.range(0, samples)
                .parallel()
                .mapToObj(k -> {
                    Table table = table(setting, planted, new SplittableRandom(first + k));
                    Fit fit = auto.regress(table, formula);
                    int[] anomalies = fit.anomalies().rows();
                    int found = (int) Arrays.stream(anomalies)
                            .filter(i -> isPlanted(i, planted))
                            .count();
                    return new Outcome(
                            found,
                            anomalies.length - found,
                            fit.notices().stream().anyMatch(notice -> !notice.isWarning()),
                            planted == 0 && covers(regression.fit(table, formula)),
                            covers(fit));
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
                column[i] = regressor(setting, i, isPlanted(i, planted), random);
            }
            if (setting.kind == Kind.JOINT) {
                double apart = (x[0][i] + (isPlanted(i, planted) ? 6 : 0)) / 7;
                x[0][i] = x[1][i] + apart;
                x[1][i] -= apart;
            }
            for (double[] column : x) {
                y[i] += column[i];
            }
            w[i] = Math.pow(100, random.nextDouble());
            g[i] = Math.floorDiv(i, setting.kind == Kind.FACTOR ? 20 : setting.kind == Kind.OWN_SPREADS ? 50 : 8);
            error = setting.kind == Kind.DRIFT ? 0.8 * error + 0.6 * random.nextGaussian() : random.nextGaussian();
            double spread = switch (setting.kind) {
                case WEIGHTS -> 1 / Math.sqrt(w[i]);
                case FUNNEL -> Math.exp(0.6 * x[0][i]);
                case BOW_TIE -> 0.5 + Math.abs(x[0][i]);
                case NOISY_HALF, NOISY_FEW -> 1 + 4 * x[0][i];
                case OWN_SPREADS -> Math.exp(0.7 * Math.sin(g[i]));
                case STANDARDS, DECADES -> 0.03 * x[0][i];
                case ROUNDED -> 4;
                case SLIPPED -> 1 / x[0][i];
                default -> 1;
            };
            y[i] += spread
                            * (isPlanted(i, planted)
                                    ? (setting.kind.isOneSided() ? 6 + error : Math.copySign(6, error))
                                    : error)
                    + (setting.kind == Kind.FACTOR || setting.kind == Kind.ABSORBED ? 5 * Math.sin(g[i]) : 0);
            x[0][i] *= setting.kind == Kind.SLIPPED && isPlanted(i, planted) ? 10 : 1;
            y[i] = switch (setting.kind) {
                case ROUNDED -> 10 * Math.rint(y[i] / 10);
                case CEILING -> isPlanted(i, planted) ? y[i] : Math.min(0, y[i]);
                default -> y[i];
            };
        }
        List<Variable> variables = new ArrayList<>(
                List.of(Variable.ofNumbers("y", y), Variable.ofNumbers("w", w), Variable.ofNumbers("g", g)));
        for (int j = 0; j < x.length; j++) {
            variables.add(Variable.ofNumbers("x" + j, x[j]));
        }
        return Table.of(variables);
    }

    private static double regressor(Setting setting, int row, boolean planted, SplittableRandom random) {
        return switch (setting.kind) {
            case DRIFT -> row;
            case NOISY_HALF -> row < setting.n / 2 ? 1 : 0;
            case NOISY_FEW -> row < 8 ? 1 : 0;
            case STANDARDS -> Math.pow(1000, row % 8 / 7.0);
            case DECADES -> Math.pow(1000, random.nextDouble());
            case ROUNDED -> random.nextDouble(0, 10);
            case SLIPPED -> random.nextDouble(4, 6);
            case LEVERAGE -> random.nextGaussian() + (planted ? 6 : 0);
            default -> random.nextGaussian();
        };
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
