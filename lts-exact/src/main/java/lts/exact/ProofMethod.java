package lts.exact;

import lts.api.Problem;
import lts.exact.proof.Work;

/** The ways to prove an LTS fit, and what each is expected to cost in units of work of a few nanoseconds. */
enum ProofMethod {
    EXHAUSTIVE("subsets"),
    BAB("nodes"),
    BSA("linear systems"),
    CELLS("boxes");

    private final String steps;

    ProofMethod(String steps) {
        this.steps = steps;
    }

    /** Returns the method with the least expected work. */
    static ProofMethod cheapest(Problem problem, double gap) {
        return BAB.work(problem, gap) < CELLS.work(problem, gap) ? BAB : CELLS;
    }

    /** Subsets are refuted at a depth of about p + n/{@value} rows. */
    private static final double ROWS_FOR_A_LEVEL = 30;

    /** Even a mean takes a few dozen boxes, and each coefficient multiplies them by about seven. */
    private static final double LOG_FEWEST_BOXES = 0.9;

    private static final double LOG_BOX_GROWTH = 0.87;

    /** Returns log10 of the number of steps: exact for the enumerations, and fitted to runs on normal data otherwise. */
    double logSteps(Problem problem, double gap) {
        int n = problem.n();
        int p = problem.p();
        int trimmed = n - problem.h();
        return switch (this) {
            case EXHAUSTIVE -> logChoose(n, trimmed);
            case BSA -> logChoose(n, p + 1) + p * Math.log10(2);
            case BAB -> {
                double depth = Math.min(problem.h(), p + 0.5 + n / ROWS_FOR_A_LEVEL);
                yield logChoose(trimmed + depth, Math.min(trimmed, depth));
            }
            case CELLS -> LOG_FEWEST_BOXES + LOG_BOX_GROWTH * p * (1 - gap / 2);
        };
    }

    /** Returns log10 of the work. */
    double work(Problem problem, double gap) {
        int n = problem.n();
        int p = problem.p();
        return logSteps(problem, gap)
                + Math.log10(
                        switch (this) {
                            case EXHAUSTIVE -> (double) Work.subset(p);
                            case BSA -> (double) Work.border(n, p);
                            case BAB -> Work.node(n, p);
                            case CELLS -> Work.box(n);
                        });
    }

    private static double logChoose(double n, double k) {
        double sum = 0;
        for (int i = 0; i < k; i++) {
            sum += Math.min(1, k - i) * Math.log10((n - i) / (i + 1));
        }
        return sum;
    }

    /** Describes the size of the job, such as "about 1e149 subsets". */
    String size(Problem problem, double gap) {
        return "about 1e" + Math.round(logSteps(problem, gap)) + " " + steps;
    }
}
