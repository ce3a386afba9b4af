package lts.sparse.lasso;

import java.util.Arrays;
import lts.search.step.Vectors;

/**
 * Minimises |y &minus; Zb|&sup2;/2 + &Sigma; t|b| from the products Z&prime;Z and the correlations Z&prime;r alone, so that its
 * time does not depend on the rows: the covariance updates of Friedman, Hastie and Tibshirani (2010).
 *
 * <p>Sweeps find the signs quickly, but on correlated columns, such as a spectrum's, they take thousands of rounds to find
 * the values. With the signs fixed those solve a linear system, so sweeps alternate with a Newton step on the active set.
 */
final class CoordinateDescent {
    /** The sweeps before each Newton step, which let most of the signs settle. */
    private static final int SWEEPS = 3;

    /**
     * Maximum number of rounds. A handful is usual; this is reached only if the columns are too nearly dependent for a
     * double.
     */
    private static final int MOST_ROUNDS = 100;

    private final Vectors vectors;
    private final ActiveFactor factor;
    private double[][] products = new double[0][];
    private double[] values = new double[0];
    private double[] correlations = new double[0];
    private double[] thresholds = new double[0];
    private double[] tolerances = new double[0];
    private int size;

    CoordinateDescent(Vectors vectors) {
        this.vectors = vectors;
        this.factor = new ActiveFactor(vectors);
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    /** Returns the array for the next column's products with the earlier ones and itself, to be filled before {@link #add}. */
    double[] nextProducts() {
        if (size == values.length) {
            int capacity = size + size / 2 + 16;
            products = Arrays.copyOf(products, capacity);
            for (int k = 0; k < capacity; k++) {
                products[k] = k < size ? Arrays.copyOf(products[k], capacity) : new double[capacity];
            }
            values = Arrays.copyOf(values, capacity);
            correlations = Arrays.copyOf(correlations, capacity);
            thresholds = Arrays.copyOf(thresholds, capacity);
            tolerances = Arrays.copyOf(tolerances, capacity);
        }
        return products[size];
    }

    /** Adds a column, with its t and the error that is allowed in its optimality condition. */
    void add(double value, double threshold, double tolerance) {
        for (int k = 0; k < size; k++) {
            products[k][size] = products[size][k];
        }
        values[size] = isUsable(size) ? value : 0;
        thresholds[size] = threshold;
        tolerances[size] = tolerance;
        size++;
    }

    /** A column that is constant on the subset, or whose square overflows, stays at 0. */
    private boolean isUsable(int k) {
        return products[k][k] > 0 && products[k][k] < Double.POSITIVE_INFINITY;
    }

    double value(int k) {
        return values[k];
    }

    void setCorrelation(int k, double correlation) {
        correlations[k] = correlation;
    }

    int selected() {
        int count = 0;
        for (int k = 0; k < size; k++) {
            count += values[k] != 0 ? 1 : 0;
        }
        return count;
    }

    /** Returns true if the optimality conditions were reached. */
    boolean solve() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                if (!sweep()) {
                    return true;
                }
            }
            newtonStep();
        }
        return false;
    }

    /** Moves each coordinate that is not optimal to its best value. Returns true if there was one. */
    private boolean sweep() {
        boolean moved = false;
        for (int k = 0; k < size; k++) {
            double excess = values[k] == 0 ? Math.abs(correlations[k]) - thresholds[k] : Math.abs(slope(k));
            if (excess > tolerances[k] && isUsable(k)) {
                double free = correlations[k] + products[k][k] * values[k];
                double shrunk = Math.abs(free) - thresholds[k];
                move(k, shrunk > 0 ? Math.copySign(shrunk, free) / products[k][k] : 0);
                moved = true;
            }
        }
        return moved;
    }

    /** Returns how fast the cost falls as an active coordinate rises. */
    private double slope(int k) {
        return correlations[k] - Math.copySign(thresholds[k], values[k]);
    }

    private void move(int k, double value) {
        vectors.addScaled(values[k] - value, products[k], correlations, size);
        values[k] = value;
    }

    /** Heads for the minimum with the present signs. A coordinate that reaches 0 on the way leaves the active set. */
    private void newtonStep() {
        factor.clear(size);
        for (int k = 0; k < size; k++) {
            if (values[k] != 0) {
                factor.add(k, products[k]);
            }
        }
        double[] direction = new double[factor.size()];
        for (int leaving = 0; leaving >= 0 && factor.size() > 0; ) {
            for (int a = 0; a < factor.size(); a++) {
                direction[a] = slope(factor.member(a));
            }
            factor.solve(direction);
            double length = 1;
            leaving = -1;
            for (int a = 0; a < factor.size(); a++) {
                if (!Double.isFinite(direction[a])) {
                    return;
                }
                double toZero = -values[factor.member(a)] / direction[a];
                if (toZero >= 0 && toZero < length && thresholds[factor.member(a)] > 0) {
                    length = toZero;
                    leaving = a;
                }
            }
            for (int a = 0; a < factor.size(); a++) {
                int k = factor.member(a);
                move(k, a == leaving ? 0 : values[k] + length * direction[a]);
            }
            if (leaving >= 0) {
                factor.remove(leaving);
            }
        }
    }
}
