package lts.bench.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** Times tasks that take turns in this process, so that whatever else the machine does falls on all of them. */
public final class Turns {
    /** The later half of so many rounds has a median that one slow round does not move. */
    private static final int FEWEST_ROUNDS = 6;

    private Turns() {}

    /** Returns each task's median milliseconds in the later half of the rounds. A task is given the round's number. */
    public static double[] medianMillis(int seconds, List<IntConsumer> tasks) {
        List<double[]> rounds = new ArrayList<>();
        long first = System.nanoTime();
        while (rounds.size() < FEWEST_ROUNDS || System.nanoTime() - first < seconds * 1e9) {
            double[] millis = new double[tasks.size()];
            for (int k = 0; k < millis.length; k++) {
                long began = System.nanoTime();
                tasks.get(k).accept(rounds.size());
                millis[k] = (System.nanoTime() - began) / 1e6;
            }
            rounds.add(millis);
        }
        List<double[]> later = rounds.subList(rounds.size() / 2, rounds.size());
        double[] medians = new double[tasks.size()];
        Arrays.setAll(
                medians,
                k -> later.stream().mapToDouble(round -> round[k]).sorted().toArray()[later.size() / 2]);
        return medians;
    }
}
