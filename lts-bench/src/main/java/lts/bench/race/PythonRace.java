package lts.bench.race;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lts.bench.measure.DataFiles;
import lts.bench.measure.Markdown;
import lts.bench.measure.Measurement;
import lts.bench.measure.Programs;
import lts.bench.measure.WarmTimer;
import lts.bench.race.Heat.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Python package, beside Java and beside its rivals in Python. */
@Command(name = "python", description = "Race the Python package against Java, statsmodels and scikit-learn.")
public final class PythonRace implements Runnable {
    private static final int COEFFICIENTS = 10;
    private static final int MILLION = 1_000_000;
    private static final int[] ROWS = {1000, 10_000, 100_000};

    @Option(names = "--python", description = "An interpreter that has lts, statsmodels and scikit-learn installed.")
    private String python = "python3";

    @Override
    public void run() {
        Path million = DataFiles.contaminated(MILLION, COEFFICIENTS);
        double bare = WarmTimer.of("lts", List.of(million)).get(0).seconds();
        double judged = WarmTimer.of("judged", List.of(million)).get(0).seconds();
        Markdown.header(Markdown.size(MILLION, COEFFICIENTS), "ms", "over Java's with notices", "over Java's without");
        for (String method : List.of("fit", "RobustRegressor")) {
            double seconds = time(method, million).seconds();
            Markdown.row("`lts." + method + "`", 1e3 * seconds, seconds / judged, seconds / bare);
        }
        Markdown.row("Java, with errors, anomalies and notices", 1e3 * judged, 1.0, judged / bare);
        Markdown.row("Java, the coefficients alone", 1e3 * bare, bare / judged, 1.0);

        Markdown.header(
                "ours", "theirs", "data", "our ms", "their ms", "theirs / ours", "our objective", "their objective");
        race("mm", "RLMDetSMM");
        race("RobustCovariance", "MinCovDet");
    }

    private void race(String method, String peer) {
        for (int n : ROWS) {
            Input input = Input.contaminated(n, COEFFICIENTS);
            new Heat(time(method, input.file()), time(peer, input.file())).print(method, peer, input, 5);
        }
    }

    private Measurement time(String method, Path file) {
        return Measurement.parse(Programs.run(
                Map.of(), Programs.command(python, Programs.ROOT.resolve("python/bench/race.py"), method, file)));
    }
}
