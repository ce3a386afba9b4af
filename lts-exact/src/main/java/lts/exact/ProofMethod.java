package lts.exact;

import lts.api.Problem;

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

    /** Returns log10 of the number of steps: exact for the enumerations, and fitted to runs on normal data otherwise. */
    double logSteps(Problem problem, double gap) {
        int n = problem.n();
        int p = problem.p();
        int trimmed = n - problem.h();
        return switch (this) {
            case EXHAUSTIVE -> logChoose(n, trimmed);
            case BSA -> logChoose(n, p + 1) + p * Math.log10(2);
            case BAB -> {
                double depth = Math.min(problem.h(), p + 0.5 + n / 30.0);
                yield logChoose(trimmed + depth, Math.min(trimmed, depth));
            }
            case CELLS -> 1.1 + p * (1 - gap / 2);
        };
    }

    /** Returns log10 of the work. */
    double work(Problem problem, double gap) {
        double n = problem.n();
        double p = problem.p();
        return logSteps(problem, gap)
                + Math.log10(
                        switch (this) {
                            case EXHAUSTIVE -> 4 * p + 8;
                            case BSA -> n + 10 * p * p;
                            case BAB -> (n / 4 + 2) * (p + 1);
                            case CELLS -> 150 + n / 3;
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
