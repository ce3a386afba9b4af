package lts.bench.reproduce;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solvers;
import org.jspecify.annotations.Nullable;

/**
 * One paper's Monte Carlo study. Replications run side by side, each on one thread with a stream of its own, so that only
 * the times depend on the machine, and a longer study begins with the samples of a shorter one.
 */
final class Study {
    static final Solvers SOLVERS = Solvers.installed();

    /** A solution with the processor time that it took. */
    record Timed(Solution solution, double seconds) {}

    private final @Nullable Integer requested;
    private long cells;
    private int replications;

    Study(@Nullable Integer requested) {
        this.requested = requested;
    }

    static void heading(String paper) {
        System.out.println("\n## " + paper);
    }

    /** Announces a table, and sets the replications of its cells. */
    void begin(String title, int usualReplications) {
        replications = requested == null ? usualReplications : requested;
        continueWith(title);
    }

    /** Announces another table from the same replications. */
    void continueWith(String title) {
        System.out.println("\n### " + title + " (" + replications + " replications)");
    }

    <T> List<T> replicate(Function<SplittableRandom, T> trial) {
        long cell = ++cells;
        return IntStream.range(0, replications)
                .parallel()
                .mapToObj(i -> trial.apply(new SplittableRandom(cell << 32 | i).split()))
                .toList();
    }

    static Settings settings(SplittableRandom random) {
        return Settings.defaults().withThreads(1).withSeed(random.nextLong());
    }

    static Timed solve(String solver, Problem problem, Settings settings) {
        double began = clock();
        Solution solution = SOLVERS.get(solver).solve(problem, settings);
        return new Timed(solution, clock() - began);
    }

    /** Returns the processor seconds that this thread has used. */
    static double clock() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }

    /** Repeats untimed work for a while, so that what is timed afterwards has been compiled. */
    static void warmUp(Consumer<SplittableRandom> trial) {
        SplittableRandom random = new SplittableRandom(0);
        for (double until = clock() + 1.5; clock() < until; ) {
            trial.accept(random);
        }
    }

    /** Splits a table of published figures into lines and words. They stay text, as their digits tell their precision. */
    static List<List<String>> published(String table) {
        return table.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.strip().split(" +", -1)))
                .toList();
    }
}
