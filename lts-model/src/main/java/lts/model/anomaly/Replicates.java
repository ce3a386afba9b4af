package lts.model.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import lts.model.design.Encoding;

/** What the rows with equal regressors say of a tested fit. It holds for any model, so it shows cheaply that none can do better. */
public final class Replicates {
    private final OutlierTest test;
    private final Collection<List<Integer>> groups;

    /** Looks at the rows of the test's sample. */
    public Replicates(OutlierTest test) {
        this.test = test;
        List<Encoding.Regressor> regressors = test.design().regressors();
        Map<List<Double>, List<Integer>> byValues = new LinkedHashMap<>();
        for (int row : test.sample()) {
            List<Double> values = new ArrayList<>();
            regressors.forEach(each -> values.add(each.values().get(row)));
            byValues.computeIfAbsent(values, key -> new ArrayList<>()).add(row);
        }
        this.groups = byValues.values();
    }

    /** Returns the anomalies that no model explains, as most of their replicates are on the fit. */
    public BitSet outvoted() {
        BitSet outvoted = new BitSet();
        for (List<Integer> group : groups) {
            int[] rejected = group.stream()
                    .mapToInt(row -> row)
                    .filter(test.anomalies()::get)
                    .toArray();
            if (2 * rejected.length < group.size()) {
                Arrays.stream(rejected).forEach(outvoted::set);
            }
        }
        return outvoted;
    }

    /**
     * Returns the gain in 2L of a mean for each group, under some weights, less half of what chance gives it. That is infinite
     * if no row has a replicate.
     */
    public double lackOfFit(IntToDoubleFunction weights) {
        double squares = 0;
        double pure = 0;
        int rows = 0;
        int means = 0;
        for (List<Integer> group : groups) {
            double total = 0;
            double sum = 0;
            double own = 0;
            for (int row : group) {
                double weight = weights.applyAsDouble(row);
                if (weight > 0) {
                    double root = test.design().data().rootWeight(row);
                    double residual = test.residuals()[row];
                    total += weight * root * root;
                    sum += weight * root * residual;
                    own += weight * residual * residual;
                    rows++;
                }
            }
            squares += own;
            pure += total > 0 ? own - sum * sum / total : 0;
            means += total > 0 ? 1 : 0;
        }
        if (!(rows > means && pure > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double chance = Math.log((double) Math.max(rows - test.design().p(), rows - means) / (rows - means));
        return rows * (Math.log(squares / pure) - chance / 2);
    }
}
