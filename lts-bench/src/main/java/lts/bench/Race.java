package lts.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lts.bench.measure.DataFiles;
import lts.bench.measure.Markdown;
import lts.bench.measure.Programs;
import lts.io.TableReader;
import lts.model.subset.Mcd;
import lts.model.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "race", description = "Race against R's robustbase on the same files.")
final class Race implements Runnable {
    private static final String FORMULA = "y ~ .";

    @Parameters(description = "Only the races against these R functions.")
    private List<String> only = new ArrayList<>();

    @Override
    public void run() {
        Markdown.header("ours", "R", "data", "our ms", "R's ms", "R / ours", "our objective", "R's objective");
        race("fast-lts", "ltsReg", 100, 5, 1000, 10, 10_000, 10, 10_000, 45, 100_000, 10);
        race("fast-lts", ".lm.fit", 1_000_000, 10);
        race("iterated", "ltsReg", 1000, 10, 100_000, 10);
        race("fast-s", "lmrob.S", 1000, 10, 10_000, 45, 100_000, 10);
        if (only.isEmpty() || only.contains("ltsReg")) {
            raceExample("stackloss", "stack.loss ~ .");
            raceExample("hbk", "Y ~ .");
            raceExample("iris", "Sepal.Length ~ .");
        }
        if (only.isEmpty() || only.contains("read.csv")) {
            Path file = DataFiles.contaminated(1_000_000, 10);
            report(
                    "TableReader",
                    "read.csv",
                    Markdown.size(1_000_000, 10),
                    new Programs.Result(
                            Programs.warmSeconds(1, () -> TableReader.create().read(file)), Double.NaN),
                    Programs.peer("read.csv", file, FORMULA, 1));
        }
        for (int p : only.isEmpty() || only.contains("covMcd") ? new int[] {3, 10} : new int[0]) {
            for (int n = 1000; n <= 100_000; n *= 10) {
                raceMcd(n, p);
            }
        }
    }

    private static void raceExample(String name, String formula) {
        Path file = Programs.ROOT.resolve("examples/data/" + name + ".csv");
        Programs.Result theirs = Programs.peer("ltsReg", file, formula, 11);
        report("iterated", "ltsReg", name, Programs.compare(file, formula, "iterated", 200), theirs);
    }

    /** The command line cannot repeat an MCD, so this race runs through the library. */
    private static void raceMcd(int n, int p) {
        Path file = DataFiles.contaminated(n, p);
        Programs.Result theirs = Programs.peer("covMcd", file, FORMULA, 5);
        Table table = TableReader.create().read(file);
        Mcd mcd = Mcd.create();
        double seconds = Programs.warmSeconds(Math.max(30, 400_000 / n), () -> mcd.fit(table, List.of()));
        report(
                "mcd",
                "covMcd",
                Markdown.size(n, p),
                new Programs.Result(seconds, mcd.fit(table, List.of()).objective()),
                theirs);
    }

    private void race(String solver, String peer, int... sizes) {
        for (int i = 0; i < sizes.length && (only.isEmpty() || only.contains(peer)); i += 2) {
            int cells = sizes[i] * sizes[i + 1];
            Path file = DataFiles.contaminated(sizes[i], sizes[i + 1]);
            Programs.Result theirs = Programs.peer(peer, file, FORMULA, cells > 100_000 ? 3 : 11);
            Programs.Result ours =
                    Programs.compare(file, FORMULA, solver, Math.max(7, Math.min(200, 5_000_000 / cells)));
            report(solver, peer, Markdown.size(sizes[i], sizes[i + 1]), ours, theirs);
        }
    }

    private static void report(String solver, String peer, String data, Programs.Result ours, Programs.Result theirs) {
        Markdown.row(
                "`" + solver + "`",
                "`" + peer + "`",
                data,
                1e3 * ours.seconds(),
                1e3 * theirs.seconds(),
                theirs.seconds() / ours.seconds(),
                Markdown.digits(ours.objective(), 7),
                Markdown.digits(theirs.objective(), 7));
    }
}
