package lts.bench.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** Times tasks that take turns in this process, so that whatever else the machine does falls on all of them. */
public final class Turns {
    /** Minimum number of rounds, so that one slow round does not move the median of the later half. */
    private static final int FEWEST_ROUNDS = 6;

    private Turns() {}

    /** Returns each task's median milliseconds in the later half of the rounds. A task is given the round's number. */
    public static double[] medianMillis(int seconds, List<IntConsumer> tasks) {
        return Arrays.stream(medians(laterHalf(rounds(FEWEST_ROUNDS, seconds, tasks))))
                .map(each -> 1e3 * each)
                .toArray();
    }

    /** Repeats one task, and returns the median seconds of the later half. */
    public static double warmSeconds(int repeats, Runnable task) {
        return medians(laterHalf(rounds(repeats, 0, List.of(round -> task.run()))))[0];
    }

    /** Returns each task's median seconds in all the rounds, for tasks that do not warm up. */
    public static double[] coldSeconds(int rounds, List<IntConsumer> tasks) {
        return medians(rounds(rounds, 0, tasks));
    }

    /** Returns the tasks' seconds in each round, until both the number of rounds and the time are reached. */
    static List<double[]> rounds(int fewest, double seconds, List<IntConsumer> tasks) {
        List<double[]> rounds = new ArrayList<>();
        long first = System.nanoTime();
        while (rounds.size() < fewest || System.nanoTime() - first < seconds * 1e9) {
            double[] taken = new double[tasks.size()];
            for (int k = 0; k < taken.length; k++) {
                long began = System.nanoTime();
                tasks.get(k).accept(rounds.size());
                taken[k] = (System.nanoTime() - began) / 1e9;
            }
            rounds.add(taken);
        }
        return rounds;
    }

    private static List<double[]> laterHalf(List<double[]> rounds) {
        return rounds.subList(rounds.size() / 2, rounds.size());
    }

    static double[] medians(List<double[]> rounds) {
        double[] medians = new double[rounds.get(0).length];
        Arrays.setAll(
                medians,
                k -> rounds.stream().mapToDouble(round -> round[k]).sorted().toArray()[rounds.size() / 2]);
        return medians;
    }
}
