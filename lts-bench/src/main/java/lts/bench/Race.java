package lts.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lts.bench.measure.DataFiles;
import lts.bench.measure.Markdown;
import lts.bench.measure.Programs;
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
