package lts.exact.adaptive;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The active cells in the order of each of the paper's four criteria, and the adaptive weights that choose among them. */
final class ActiveCells {
    /** A cell with its bounds; {@code birth} tells cells apart. */
    record Entry(Cell cell, double lowerBound, double upperBound, long birth) {}

    /** The place of that criterion among the orders. */
    private static final int BY_LOWER_BOUND = 1;

    /** A criterion whose cell brought progress gains weight quickly, as successes are rare. */
    private static final double REWARD = 1.5;

    /** One whose cell brought none loses it slowly. */
    private static final double PENALTY = 0.9;

    /** Rewards outweigh penalties, so one criterion would soon take all; this floor lets the others back in. */
    private static final double LEAST_WEIGHT = 0.01;

    private final List<TreeSet<Entry>> orders = Stream.<ToDoubleFunction<Entry>>of(
                    entry -> -entry.cell().samples().size(), Entry::lowerBound, Entry::upperBound, entry -> 0)
            .map(key -> new TreeSet<>(Comparator.comparingDouble(key).thenComparingLong(Entry::birth)))
            .toList();
    private final double[] weights = {0.25, 0.25, 0.25, 0.25};
    private final SplittableRandom random;
    private int criterion;

    ActiveCells(SplittableRandom random) {
        this.random = random;
    }

    int size() {
        return orders.get(0).size();
    }

    double leastLowerBound() {
        return size() == 0
                ? Double.POSITIVE_INFINITY
                : orders.get(BY_LOWER_BOUND).first().lowerBound();
    }

    void add(Entry entry) {
        orders.forEach(order -> order.add(entry));
    }

    /** Draws a criterion by its weight, and removes the cell that it puts first. */
    Entry take() {
        double lot = random.nextDouble();
        criterion = 0;
        for (double sum = weights[0]; criterion < weights.length - 1 && lot >= sum; sum += weights[criterion]) {
            criterion++;
        }
        Entry entry = orders.get(criterion).first();
        orders.forEach(order -> order.remove(entry));
        return entry;
    }

    /** Rewards the last criterion with the given probability, and otherwise penalises it. */
    void judge(double probability) {
        weights[criterion] *= random.nextDouble() < probability ? REWARD : PENALTY;
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, k -> (1 - weights.length * LEAST_WEIGHT) * weights[k] / total + LEAST_WEIGHT);
    }
}
