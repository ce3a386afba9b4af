package lts.bench.race;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import lts.api.Column;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.Solvers;
import lts.bench.measure.DataFiles;
import lts.bench.measure.Markdown;
import lts.bench.measure.Programs;
import lts.bench.measure.Turns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sparse LTS on wide data, beside a lasso that is not robust. */
@Command(name = "sparse", description = "Race sparse LTS, with its choice of lambda, against glmnet's plain path.")
public final class SparseRace implements Runnable {
    /** What is wrong with a tenth of the rows, in the third design of Alfons, Croux and Gelper (2013). */
    private enum Trouble {
        CLEAN,
        VERTICAL,
        LEVERAGE
    }

    private static final int ROWS = 100;
    private static final double[] SLOPES = {1.5, 0.5, 0, 1, 0, 0, 1.5, 0, 0, 0, 1};
    private static final double NOISE = 0.5;
    private static final int NEW_ROWS = 500;

    @Option(names = "--regressors", description = "Default: ${DEFAULT-VALUE}.")
    private int regressors = 1000;

    @Option(names = "--repeat", description = "Runs of each, of which the later half count. Default: ${DEFAULT-VALUE}.")
    private int repeats = 20;

    @Override
    public void run() {
        Markdown.header("data", "outliers", "our ms", "glmnet's ms", "ours / glmnet", "selected", "prediction error");
        Solver solver = Solvers.installed().get("sparse-lts");
        for (Trouble trouble : Trouble.values()) {
            Problem problem = generate(ROWS, trouble, 1);
            Path file = Programs.scratch("wide.csv");
            DataFiles.write(problem, file);
            Solution[] last = new Solution[1];
            Heat heat = Heat.of(
                    Turns.warmSeconds(repeats, () -> last[0] = solver.solve(problem, Settings.defaults())),
                    Double.parseDouble(Programs.r("lasso.R", file)));
            double[] fit = last[0].estimate().orElseThrow().coefficients();
            double[] errors = generate(NEW_ROWS, Trouble.CLEAN, 2).residuals(fit);
            Markdown.row(
                    ROWS + "×" + String.format(Locale.ROOT, "%,d", regressors),
                    trouble.name().toLowerCase(Locale.ROOT),
                    heat.ours().millis(),
                    heat.theirs().millis(),
                    heat.slowDown(),
                    Arrays.stream(fit).skip(1).filter(slope -> slope != 0).count(),
                    Math.sqrt(Arrays.stream(errors).map(error -> error * error).sum() / NEW_ROWS));
        }
    }

    /** Neighbouring regressors have the correlation 0.5. Outliers are 20 too high, and leverage points are also moved to 50. */
    private Problem generate(int n, Trouble trouble, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] x = new double[regressors][n];
        double[] y = new double[n];
        for (int i = 0; i < n; i++) {
            boolean bad = trouble != Trouble.CLEAN && i < n / 10;
            y[i] = NOISE * random.nextGaussian() + (bad ? 20 : 0);
            double value = random.nextGaussian();
            for (int j = 0; j < regressors; j++) {
                value = value / 2 + Math.sqrt(0.75) * random.nextGaussian();
                y[i] += j < SLOPES.length ? SLOPES[j] * value : 0;
                x[j][i] = bad && trouble == Trouble.LEVERAGE ? random.nextGaussian(50, 1) : value;
            }
        }
        return Problem.penalised(Arrays.stream(x).map(Column::adopt).toList(), Column.adopt(y), true);
    }
}
