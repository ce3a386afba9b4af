package lts.bench;

import java.time.Duration;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solvers;
import lts.bench.measure.Markdown;
import lts.bench.measure.Turns;
import lts.testkit.Sample;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "proofs",
        description = "Time bab beside exhaustive, and find the largest n that 'exact' proves in a minute.")
final class Proofs implements Runnable {
    @Option(names = "--seconds", description = "The time allowed for one proof.")
    private int seconds = 60;

    @Option(names = "--largest", description = "The most rows to try.")
    private int largest = 10_000_000;

    @Override
    public void run() {
        Markdown.header("data", "`exhaustive` s", "`bab` ms", "ratio");
        Problem thirty = Sample.withLeveragePoints(30, 3, 0.2, 1).problem();
        double all = Turns.warmSeconds(1, () -> solve("exhaustive", thirty, Settings.defaults()));
        double pruned = Turns.warmSeconds(200, () -> solve("bab", thirty, Settings.defaults()));
        Markdown.row(Markdown.size(30, 3), all, 1e3 * pruned, all / pruned);
        Problem forty = Sample.withLeveragePoints(40, 3, 0.2, 1).problem();
        Markdown.row(
                Markdown.size(40, 3),
                "–",
                1e3 * Turns.warmSeconds(100, () -> solve("bab", forty, Settings.defaults())),
                "–");
        Markdown.header("p", "largest n proved", "seconds", "next n", "its gap at the limit");
        for (int p = 2; p <= 6; p++) {
            frontier(p);
        }
    }

    /** Tries 10, 30, 100, 300 and so on, beginning a little below where the frontier is expected. */
    private void frontier(int p) {
        int proved = 0;
        double taken = Double.NaN;
        for (int n = Math.min(largest, (int) Math.pow(10, 8 - p));
                ;
                n = Integer.toString(n).startsWith("1") ? 3 * n : n / 3 * 10) {
            Problem problem = Sample.withLeveragePoints(n, p, 0.2, 1).problem();
            long began = System.nanoTime();
            Solution solution = solve(
                    "exact",
                    problem,
                    Settings.defaults()
                            .withTimeLimit(Duration.ofSeconds(seconds))
                            .with("memory-mb", 20_000));
            if (solution.certificate().kind() != Certificate.Kind.OPTIMAL) {
                Markdown.row(
                        p,
                        proved,
                        taken,
                        n,
                        Markdown.digits(
                                        100
                                                - 100
                                                        * solution.certificate()
                                                                .lowerBound()
                                                                .orElse(0)
                                                        / solution.objective(),
                                        2)
                                + "%");
                return;
            }
            proved = n;
            taken = (System.nanoTime() - began) / 1e9;
            if (n >= largest) {
                Markdown.row(p, proved, taken, "not tried", "–");
                return;
            }
        }
    }

    private static Solution solve(String id, Problem problem, Settings settings) {
        return Solvers.installed().get(id).solve(problem, settings);
    }
}
