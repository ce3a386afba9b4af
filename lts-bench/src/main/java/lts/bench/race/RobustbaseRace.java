package lts.bench.race;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lts.bench.measure.Markdown;
import lts.bench.measure.Measurement;
import lts.bench.measure.Programs;
import lts.bench.measure.Turns;
import lts.bench.race.Heat.Input;
import lts.io.TableReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The estimators on synthetic data, beside their counterparts in robustbase. */
@Command(name = "race", description = "Race against R's robustbase on the same files, warm and cold.")
public final class RobustbaseRace implements Runnable {
    static final int[][] SIZES = {{100, 5}, {1000, 10}, {10_000, 10}, {10_000, 45}, {100_000, 10}};
    private static final int COLD_RUNS = 5;
    private static final int DIGITS = 7;

    @Parameters(description = "Only these: lts, mm, mcd, fast-lts, fast-s, million, read or cold.")
    private List<String> only = new ArrayList<>();

    @Override
    public void run() {
        Markdown.header("ours", "R", "data", "our ms", "R's ms", "R / ours", "our objective", "R's objective");
        for (String[] pair : new String[][] {
            {"lts", "ltsReg"}, {"mm", "lmrob"}, {"mcd", "covMcd"}, {"fast-lts", "ltsReg"}, {"fast-s", "lmrob.S"}
        }) {
            if (wants(pair[0])) {
                race(pair[0], pair[1], inputs());
            }
        }
        if (wants("million")) {
            race("lts", ".lm.fit", List.of(million()));
        }
        if (wants("read")) {
            Input input = million();
            double ours = Turns.warmSeconds(1, () -> TableReader.create().read(input.file()));
            new Heat(Measurement.of(ours), Programs.peer("read.csv", input.file(), 1))
                    .print("TableReader", "read.csv", input, DIGITS);
        }
        if (wants("cold")) {
            Markdown.header("whole command", "`lts fit` ms", "`Rscript` ms", "our time / R's");
            cold("stackloss", Programs.ROOT.resolve("examples/data/stackloss.csv"), "stack.loss ~ .");
            inputs().forEach(input -> cold(input.size(), input.file(), "y ~ ."));
        }
    }

    private boolean wants(String name) {
        return only.isEmpty() || only.contains(name);
    }

    private static List<Input> inputs() {
        return Arrays.stream(SIZES)
                .map(size -> Input.contaminated(size[0], size[1]))
                .toList();
    }

    private static Input million() {
        return Input.contaminated(1_000_000, 10);
    }

    private static void race(String method, String peer, List<Input> inputs) {
        List<Heat> heats = Heat.warm(method, peer, inputs);
        for (int i = 0; i < heats.size(); i++) {
            heats.get(i).print(method, peer, inputs.get(i), DIGITS);
        }
    }

    /** Each command goes from the file to a printed summary with robust distances. */
    private static void cold(String name, Path file, String formula) {
        Heat heat = Heat.cold(
                COLD_RUNS,
                List.of("fit", file.toString(), "--formula", formula),
                "summary(robustbase::ltsReg(" + formula + ", read.csv(commandArgs(TRUE))))",
                file);
        Markdown.row(name, heat.ours().millis(), heat.theirs().millis(), heat.slowDown());
    }
}
