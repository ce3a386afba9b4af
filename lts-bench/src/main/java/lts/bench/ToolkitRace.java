package lts.bench;

import java.util.Arrays;
import java.util.List;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solver;
import lts.api.Solvers;
import lts.bench.measure.Markdown;
import lts.testkit.Sample;
import picocli.CommandLine.Command;

@Command(name = "toolkit", description = "Race FAST-LTS on the exported API alone against the built-in one.")
final class ToolkitRace implements Runnable {
    private static final int[][] SIZES = {{100, 5}, {1000, 10}, {10_000, 10}, {10_000, 45}, {100_000, 10}};

    /** Each size is repeated for so long, of which the first half warms the JVM up. */
    private static final long NANOS = 6_000_000_000L;

    private static final int MOST_ROUNDS = 2000;

    @Override
    public void run() {
        Markdown.header("data", "`fast-lts` ms", "toolkit ms", "ratio", "ratio of the objectives");
        List<Solver> solvers = List.of(Solvers.installed().get("fast-lts"), new ToolkitLts());
        for (int[] size : SIZES) {
            Problem problem = Sample.withLeveragePoints(size[0], size[1], size[1] > 20 ? 0.05 : 0.2, 1)
                    .problem();
            double[][] millis = new double[2][MOST_ROUNDS];
            double[] objectives = new double[2];
            int rounds = 0;
            // The two take turns, so that whatever else the machine does falls on both.
            for (long first = System.nanoTime(); rounds < MOST_ROUNDS && System.nanoTime() - first < NANOS; rounds++) {
                for (int k = 0; k < 2; k++) {
                    long began = System.nanoTime();
                    objectives[k] += solvers.get(k)
                            .solve(problem, Settings.defaults().withSeed(rounds))
                            .objective();
                    millis[k][rounds] = (System.nanoTime() - began) / 1e6;
                }
            }
            double ours = laterMedian(millis[0], rounds);
            double theirs = laterMedian(millis[1], rounds);
            Markdown.row(
                    Markdown.size(size[0], size[1]),
                    ours,
                    theirs,
                    theirs / ours,
                    Markdown.digits(objectives[1] / objectives[0], 5));
        }
    }

    private static double laterMedian(double[] values, int count) {
        Arrays.sort(values, count / 2, count);
        return values[(count / 2 + count) / 2];
    }
}
