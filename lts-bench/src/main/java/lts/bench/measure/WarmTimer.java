package lts.bench.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lts.api.Settings;
import lts.io.TableReader;
import lts.model.Fit;
import lts.model.RobustRegression;
import lts.model.subset.Mcd;
import lts.model.table.Table;
import lts.model.table.Variable;

/** Times fits through the library, in a JVM of its own with no tuning flags, once the JIT compilers are done. */
public final class WarmTimer {
    private static final double WARM_UP_SECONDS = 15;
    private static final double SECONDS = 2;
    private static final int FEWEST_FITS = 5;

    private WarmTimer() {}

    /**
     * Returns the median time and objective over seeds on each file. The method is an estimator, a solver's id, {@code mcd},
     * {@code judged} for LTS with its standard errors, anomalies and notices, or {@code regress} with the same; its scale stands for an objective.
     */
    public static List<Measurement> of(String method, List<Path> files) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                WarmTimer.class.getName(),
                method));
        files.forEach(file -> command.add(file.toString()));
        return Programs.run(Map.of(), command).lines().map(Measurement::parse).toList();
    }

    /** Takes the method and the files, whose last column is the response. */
    public static void main(String[] args) {
        List<ToDoubleFunction<Settings>> fits = Arrays.stream(args, 1, args.length)
                .map(file -> fit(args[0], TableReader.create().read(Path.of(file))))
                .toList();
        for (long began = System.nanoTime(); System.nanoTime() - began < WARM_UP_SECONDS * 1e9; ) {
            fits.forEach(fit -> time(fit, SECONDS / 10, 1));
        }
        for (ToDoubleFunction<Settings> fit : fits) {
            Measurement result = time(fit, SECONDS, FEWEST_FITS);
            System.out.println(result.seconds() + " " + result.objective());
        }
    }

    private static ToDoubleFunction<Settings> fit(String method, Table table) {
        List<Variable> columns = table.variables();
        double[][] x = new double[table.rows()][columns.size() - 1];
        double[] y = new double[table.rows()];
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < x[i].length; j++) {
                x[i][j] = columns.get(j).numbers().get(i);
            }
            y[i] = columns.get(x[i].length).numbers().get(i);
        }
        if (method.equals("mcd")) {
            Mcd mcd = Mcd.create();
            return settings -> mcd.withSettings(settings).fit(x).objective();
        }
        if (method.equals("regress")) {
            String formula = columns.get(columns.size() - 1).name() + " ~ .";
            return settings -> {
                Fit fit = RobustRegression.create().withSettings(settings).regress(table, formula);
                fit.coefficients();
                fit.notices();
                return fit.scale();
            };
        }
        if (method.equals("judged")) {
            return settings -> {
                Fit fit = RobustRegression.create().withSettings(settings).fit(x, y);
                fit.notices();
                return fit.objective();
            };
        }
        RobustRegression regression = method.contains("-")
                ? RobustRegression.create().withSolver(method)
                : RobustRegression.create().withEstimator(method);
        return settings -> regression.withSettings(settings).fit(x, y).objective();
    }

    private static Measurement time(ToDoubleFunction<Settings> fit, double seconds, int fewest) {
        List<Double> objectives = new ArrayList<>();
        List<double[]> rounds = Turns.rounds(
                fewest,
                seconds,
                List.of(round ->
                        objectives.add(fit.applyAsDouble(Settings.defaults().withSeed(round + 1L)))));
        objectives.sort(null);
        return new Measurement(Turns.medians(rounds)[0], objectives.get(objectives.size() / 2));
    }
}
