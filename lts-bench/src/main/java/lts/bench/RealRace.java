package lts.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import lts.bench.measure.Markdown;
import lts.bench.measure.Programs;
import lts.bench.measure.WarmTimer;
import picocli.CommandLine.Command;

/** The defaults on data that analysts fit, whose minima differ more than those of synthetic data do. */
@Command(name = "real", description = "Race the default LTS and MM against robustbase on public data, warm.")
final class RealRace implements Callable<Integer> {
    /** R's time is the median of so many runs, or of fewer on a set of more cells than this. */
    private static final int RUNS = 11;

    private static final int FEW_RUNS = 3;
    private static final int MANY_CELLS = 100_000;

    @Override
    public Integer call() throws IOException {
        Path folder = Files.createDirectories(Programs.ROOT.resolve("target/bench"));
        String script = Programs.ROOT
                .resolve("lts-bench/src/main/resources/lts/bench/real.R")
                .toString();
        List<String[]> sets = Programs.run(Map.of(), List.of("Rscript", script, folder.toString()))
                .lines()
                .map(line -> line.split(" ", -1))
                .toList();
        List<Path> files =
                sets.stream().map(set -> folder.resolve(set[0] + ".csv")).toList();
        List<List<Programs.Result>> ours = List.of(WarmTimer.of("lts", files), WarmTimer.of("mm", files));
        List<String> peers = List.of("ltsReg", "lmrob");
        Markdown.header(
                "data",
                "size",
                "`lts` ms",
                "`ltsReg` / ours",
                "our objective / R's",
                "`mm` ms",
                "`lmrob` / ours",
                "our objective / R's");
        double[] logs = new double[peers.size()];
        for (int k = 0; k < sets.size(); k++) {
            int n = Integer.parseInt(sets.get(k)[1]);
            int p = Integer.parseInt(sets.get(k)[2]);
            List<Object> cells = new ArrayList<>(List.of(sets.get(k)[0], Markdown.size(n, p)));
            for (int method = 0; method < logs.length; method++) {
                Programs.Result own = ours.get(method).get(k);
                Programs.Result theirs =
                        Programs.peer(peers.get(method), files.get(k), "y ~ .", n * p > MANY_CELLS ? FEW_RUNS : RUNS);
                logs[method] += Math.log(theirs.seconds() / own.seconds()) / sets.size();
                cells.addAll(List.of(
                        1e3 * own.seconds(),
                        theirs.seconds() / own.seconds(),
                        Markdown.digits(own.objective() / theirs.objective(), 4)));
            }
            Markdown.row(cells.toArray());
        }
        Markdown.row("geometric mean", "", "", Math.exp(logs[0]), "", "", Math.exp(logs[1]), "");
        return 0;
    }
}
