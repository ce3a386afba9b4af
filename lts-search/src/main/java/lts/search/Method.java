package lts.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import lts.api.Certificate;
import lts.api.Solution;
import lts.search.regression.DenseRows;
import lts.search.step.Candidate;
import lts.search.step.Rows;
import lts.search.step.Steps;

/** What one solve adds to the shared search: its steps and, if they are special, its random starts and its answer. */
@FunctionalInterface
public interface Method {
    /** Returns steps on some rows. It is called for each thread and each sample. */
    Steps steps(Rows rows);

    /**
     * Returns one thread's source of random starts, or nothing for the usual ones: planes through p rows or, with a
     * penalty, {@linkplain Steps#fitTo fits to} three rows.
     */
    default Optional<Function<SplittableRandom, Candidate>> randomStarts(Rows rows) {
        return Optional.empty();
    }

    /**
     * Turns a minimum on all the rows into the answer. By default the objective is the steps' cost on the problem's own
     * numbers, and the subset is the rows that this cost {@linkplain Rows#trim trimmed} to, if it did.
     */
    default Solution finish(Rows rows, Candidate best) {
        DenseRows original = DenseRows.of(rows).original();
        double[] coefficients = rows.toOriginal(best.coefficients());
        Solution solution =
                Solution.of(coefficients, steps(original).cost(coefficients), Certificate.of(best.stability()));
        double[] weights = original.trimmed();
        return solution.withSubset(IntStream.range(0, Math.min(weights.length, rows.n()))
                        .filter(i -> weights[i] > 0)
                        .toArray())
                .withKernelFrom(original.sweep.kernels()::name);
    }
}
