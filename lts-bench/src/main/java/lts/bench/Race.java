package lts.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lts.bench.measure.DataFiles;
import lts.bench.measure.Markdown;
import lts.bench.measure.Programs;
import lts.bench.measure.WarmTimer;
import lts.io.TableReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "race", description = "Race against R's robustbase on the same files, warm and cold.")
final class Race implements Runnable {
    private static final String FORMULA = "y ~ .";
    private static final int[][] SIZES = {{100, 5}, {1000, 10}, {10_000, 10}, {10_000, 45}, {100_000, 10}};
    private static final int[] MILLION = {1_000_000, 10};
    private static final int COLD_RUNS = 5;

    @Parameters(description = "Only these: lts, mm, mcd, fast-lts, fast-s, million, read or cold.")
    private List<String> only = new ArrayList<>();

    @Override
    public void run() {
        Markdown.header("ours", "R", "data", "our ms", "R's ms", "R / ours", "our objective", "R's objective");
        for (String[] pair : new String[][] {
            {"lts", "ltsReg"}, {"mm", "lmrob"}, {"mcd", "covMcd"}, {"fast-lts", "ltsReg"}, {"fast-s", "lmrob.S"}
        }) {
            if (wants(pair[0])) {
                race(pair[0], pair[1], SIZES);
            }
        }
        if (wants("million")) {
            race("lts", ".lm.fit", MILLION);
        }
        if (wants("read")) {
            Path file = file(MILLION);
            report(
                    "TableReader",
                    "read.csv",
                    MILLION,
                    new Programs.Result(
                            Programs.warmSeconds(1, () -> TableReader.create().read(file)), Double.NaN),
                    Programs.peer("read.csv", file, FORMULA, 1));
        }
        if (wants("cold")) {
            Markdown.header("whole command", "`lts fit` ms", "`Rscript` ms", "our time / R's");
            cold("stackloss", Programs.ROOT.resolve("examples/data/stackloss.csv"), "stack.loss ~ .");
            for (int[] size : SIZES) {
                cold(Markdown.size(size[0], size[1]), file(size), FORMULA);
            }
        }
    }

    private boolean wants(String name) {
        return only.isEmpty() || only.contains(name);
    }

    private static Path file(int[] size) {
        return DataFiles.contaminated(size[0], size[1]);
    }

    private static void race(String method, String peer, int[]... sizes) {
        List<Programs.Result> ours =
                WarmTimer.of(method, Arrays.stream(sizes).map(Race::file).toList());
        for (int i = 0; i < sizes.length; i++) {
            report(
                    method,
                    peer,
                    sizes[i],
                    ours.get(i),
                    Programs.peer(peer, file(sizes[i]), FORMULA, sizes[i][0] * sizes[i][1] > 100_000 ? 3 : 11));
        }
    }

    /** Runs the two commands in turn, each from the file to a printed summary with robust distances. */
    private static void cold(String name, Path file, String formula) {
        List<String> ours =
                List.of(Programs.ROOT.resolve("lts").toString(), "fit", file.toString(), "--formula", formula);
        List<String> theirs = List.of(
                "Rscript",
                "-e",
                "summary(robustbase::ltsReg(" + formula + ", read.csv(commandArgs(TRUE))))",
                file.toString());
        double[] seconds = Programs.inTurns(COLD_RUNS, ours, theirs);
        Markdown.row(name, 1e3 * seconds[0], 1e3 * seconds[1], seconds[0] / seconds[1]);
    }

    private static void report(String method, String peer, int[] size, Programs.Result ours, Programs.Result theirs) {
        Markdown.row(
                "`" + method + "`",
                "`" + peer + "`",
                Markdown.size(size[0], size[1]),
                1e3 * ours.seconds(),
                1e3 * theirs.seconds(),
                theirs.seconds() / ours.seconds(),
                Markdown.digits(ours.objective(), 7),
                Markdown.digits(theirs.objective(), 7));
    }
}
