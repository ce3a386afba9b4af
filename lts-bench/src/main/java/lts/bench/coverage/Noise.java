package lts.bench.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import lts.model.table.Table;
import lts.model.table.Variable;

/** The kinds of simulated data. The regressors are standard normal, and every true coefficient is 0. */
enum Noise {
    CLEAN("normal", 0),
    FAR("10% at 20σ", 0.1),
    MANY("25% at 20σ", 0.25),
    NEAR("10% at ±5σ", 0.1),
    LEVERAGE("10% bad leverage", 0.1),
    HEAVY("Student's t₃", 0),
    UNEQUAL("unequal variances", 0);

    final String label;
    final double outliers;

    Noise(String label, double outliers) {
        this.label = label;
        this.outliers = outliers;
    }

    /** Measures {@code samples} tables of n rows and p coefficients, the same ones on any number of threads. */
    <T> List<T> simulate(int samples, int n, int p, long seed, Function<Table, T> measure) {
        long first = new SplittableRandom(seed).nextLong()
                + ((long) n << 40)
                + ((long) p << 32)
                + ((long) label.hashCode() << 20);
        return IntStream.range(0, samples)
                .parallel()
                .mapToObj(k -> measure.apply(table(n, p, new SplittableRandom(first + k))))
                .toList();
    }

    private Table table(int n, int p, SplittableRandom random) {
        double[][] columns = new double[p][n];
        double[] y = columns[0];
        for (int i = 0; i < n; i++) {
            for (double[] column : columns) {
                column[i] = random.nextGaussian();
            }
            if (i < Math.round(outliers * n)) {
                y[i] += this == NEAR ? (random.nextBoolean() ? 5 : -5) : this == LEVERAGE ? 50 : 20;
                columns[p - 1][i] += this == LEVERAGE ? 5 : 0;
            } else if (this == HEAVY) {
                y[i] /= Math.sqrt((Math.pow(random.nextGaussian(), 2) + 2 * random.nextExponential()) / 3);
            } else if (this == UNEQUAL) {
                y[i] *= 0.5 + Math.abs(columns[p - 1][i]);
            }
        }
        List<Variable> variables = new ArrayList<>();
        for (int j = 0; j < p; j++) {
            variables.add(Variable.ofNumbers(j == 0 ? "y" : "x" + j, columns[j]));
        }
        return Table.of(variables);
    }
}
