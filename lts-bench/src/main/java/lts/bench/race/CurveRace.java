package lts.bench.race;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lts.api.Settings;
import lts.bench.measure.Markdown;
import lts.bench.measure.Programs;
import lts.bench.measure.Turns;
import lts.model.Curve;
import lts.model.RobustRegression;
import lts.model.table.Table;
import lts.model.table.Variable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Plates of dose-response curves beside nlrob, and long curves alone. */
@Command(name = "curves", description = "Race dose-response curves against robustbase's nlrob, and time long ones.")
public final class CurveRace implements Runnable {
    private static final Curve CURVE = Curve.ofShape("y ~ dose", "dose-response");
    private static final int DOSES = 8;
    private static final int WELLS = 3 * DOSES;
    private static final double EC50 = 2;

    @Option(names = "--curves", description = "Of each plate. Default: ${DEFAULT-VALUE}.")
    private int curves = 100;

    @Option(names = "--seconds", description = "For each figure. Default: ${DEFAULT-VALUE}.")
    private int seconds = 15;

    @Override
    public void run() {
        Markdown.header(
                "bad wells of 24",
                "our ms",
                "with errors and checks",
                "nlrob's ms",
                "nlrob / ours",
                "our failures",
                "nlrob's",
                "our error",
                "nlrob's");
        race(0);
        race(4);
        Markdown.header("rows", "seconds", "µs a row");
        RobustRegression regression = RobustRegression.create().withDiagnostics();
        for (int n = 10_000; n <= 1_000_000; n *= 10) {
            Table table = longCurve(n);
            double millis = Turns.medianMillis(seconds, List.of(round -> regression.fit(table, CURVE)))[0];
            Markdown.row(String.format(Locale.ROOT, "%,d", n), millis / 1e3, 1e3 * millis / n);
        }
    }

    /** Ours runs on one thread, and from no start. Like nlrob without its summary, it leaves the errors until they are asked for. */
    private void race(int bad) {
        SplittableRandom random = new SplittableRandom(1);
        List<Table> plate =
                Stream.generate(() -> wells(bad, random)).limit(curves).toList();
        RobustRegression regression =
                RobustRegression.create().withSettings(Settings.defaults().withThreads(1));
        double[] millis = Turns.medianMillis(
                2 * seconds,
                List.of(
                        round -> plate.forEach(each -> regression.fit(each, CURVE)),
                        round -> plate.forEach(
                                each -> regression.fit(each, CURVE).notices())));
        double[] found = plate.stream()
                .map(each -> regression.fit(each, CURVE))
                .mapToDouble(fit -> fit.isConverged() ? fit.coefficient("ec50").estimate() : Double.NaN)
                .toArray();
        double[] peer = Programs.numbers(Programs.r("nlrob.R", written(plate)));
        Heat heat = Heat.of(millis[0] / 1e3 / curves, peer[0] / curves);
        double[] theirFound = Arrays.copyOfRange(peer, 1, peer.length);
        Markdown.row(
                bad,
                heat.ours().millis(),
                millis[1] / curves,
                heat.theirs().millis(),
                heat.speedUp(),
                failures(found),
                failures(theirFound),
                error(found),
                error(theirFound));
    }

    private static long failures(double[] estimates) {
        return Arrays.stream(estimates).filter(Double::isNaN).count();
    }

    /** Returns the median size of ln(estimate / ec50), among the curves that were fitted. */
    private static double error(double[] estimates) {
        double[] errors = Arrays.stream(estimates)
                .filter(estimate -> !Double.isNaN(estimate))
                .map(estimate -> Math.abs(Math.log(estimate / EC50)))
                .sorted()
                .toArray();
        return errors.length == 0 ? Double.NaN : errors[errors.length / 2];
    }

    /** Eight doses in triplicate, of which some have one well that is off by 60. */
    private static Table wells(int bad, SplittableRandom random) {
        double[] doses = new double[WELLS];
        Arrays.setAll(doses, i -> EC50 * Math.exp(-3 + 6.0 * (i % DOSES) / (DOSES - 1)));
        double[] y = responses(doses, random);
        random.ints(0, DOSES)
                .distinct()
                .limit(bad)
                .boxed()
                .toList()
                .forEach(i -> y[i] += random.nextBoolean() ? 60 : -60);
        return Table.of(Variable.ofNumbers("dose", doses), Variable.ofNumbers("y", y));
    }

    /** A tenth of its rows are too high by 60. */
    private static Table longCurve(int n) {
        SplittableRandom random = new SplittableRandom(1);
        double[] doses =
                random.doubles(n, -3, 3).map(log -> EC50 * Math.exp(log)).toArray();
        double[] y = responses(doses, random);
        Arrays.setAll(y, i -> y[i] + (i % 10 == 0 ? 60 : 0));
        return Table.of(Variable.ofNumbers("dose", doses), Variable.ofNumbers("y", y));
    }

    private static double[] responses(double[] doses, SplittableRandom random) {
        return Arrays.stream(doses)
                .map(dose -> 100 / (1 + Math.pow(EC50 / dose, 1.5)) + 4 * random.nextGaussian())
                .toArray();
    }

    private static Path written(List<Table> plate) {
        List<String> lines = new ArrayList<>(List.of("curve,dose,y"));
        for (int i = 0; i < WELLS * plate.size(); i++) {
            Table table = plate.get(i / WELLS);
            lines.add(i / WELLS + "," + table.get("dose").numbers().get(i % WELLS) + ","
                    + table.get("y").numbers().get(i % WELLS));
        }
        try {
            return Files.write(Programs.scratch("plate.csv"), lines);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
