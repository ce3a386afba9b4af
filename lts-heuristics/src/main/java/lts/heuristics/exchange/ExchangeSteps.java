package lts.heuristics.exchange;

import lts.api.Certificate;
import lts.search.engine.Minimum;
import lts.search.step.Candidate;
import lts.search.step.Rows;
import lts.search.trimming.Subsets;
import lts.search.trimming.TrimmedSteps;
import org.jspecify.annotations.Nullable;

/** Refines by exchanges: alone, after C-steps, in turn with them, or only for the promising (Jen&ccaron; 2.3 to 2.5). */
public final class ExchangeSteps extends TrimmedSteps {
    /** How exchanges go with C-steps. */
    public enum Schedule {
        /** Exchanges only. */
        ALONE,
        /** C-steps to a fixed point, then exchanges to the end. */
        SEQUENTIAL,
        /** C-steps to a fixed point after every single exchange. */
        ALTERNATING,
        /** Refining takes C-steps only, and polishing takes exchanges. */
        POLISH
    }

    /**
     * One exchange algorithm.
     *
     * @param mostSteps the most exchanges in one refinement
     */
    public record Algorithm(Exchanges.Rule rule, SubsetFit.Factorization form, Schedule schedule, int mostSteps) {}

    /**
     * Maximum work of one polish, in passes over the rows, beyond a fixed amount. Ordinary data needs a fraction of it;
     * ties, and a subset with a huge row, can make each of a thousand scans quadratic.
     */
    private static final long POLISH_PASSES = 300;

    private static final long POLISH_WORK = 1_000_000;

    /** Approximate cost of a fresh fit with its leverages, in passes over the rows. */
    private static final long FIT_PASSES = 3;

    private final Algorithm method;
    private @Nullable Exchanges engine;

    public ExchangeSteps(Rows rows, Algorithm method) {
        super(rows);
        this.method = method;
    }

    @Override
    public Candidate refine(Candidate from) {
        return switch (method.schedule()) {
            case ALONE -> exchange(from, method.mostSteps());
            case SEQUENTIAL -> exchange(super.refine(from), method.mostSteps());
            case ALTERNATING -> alternate(from);
            case POLISH -> super.refine(from);
        };
    }

    @Override
    public Candidate polish(Candidate refined) {
        return method.schedule() == Schedule.POLISH ? exchange(restartInBand(refined), method.mostSteps()) : refined;
    }

    private Candidate alternate(Candidate from) {
        Candidate current = from;
        for (int steps = 0; steps < method.mostSteps(); steps++) {
            Candidate concentrated = super.refine(current);
            current = exchange(concentrated, 1);
            if (!Minimum.beats(current.cost(), concentrated.cost())) {
                break;
            }
        }
        return current;
    }

    private Candidate exchange(Candidate from, int steps) {
        if (engine == null) {
            engine = new Exchanges(view.sweep, method.rule(), method.form(), view.regression.run);
        }
        cost(from.coefficients());
        // Rows of another length were chosen on a sample, and are numbered as they were there.
        if (from.rows().length == rows.h() && from.rows()[rows.h() - 1] < rows.n()) {
            Subsets.weights(from.rows(), weights);
        }
        if (!engine.begin(weights)) {
            Candidate mended = super.refine(from);
            if (!engine.begin(weights)) {
                return mended.with(Certificate.Kind.NONE);
            }
        }
        long before = engine.work();
        Candidate end = engine.run(
                steps,
                method.schedule() == Schedule.POLISH ? POLISH_WORK + POLISH_PASSES * rows.n() : Long.MAX_VALUE,
                rows.h());
        view.addWork(engine.work() - before + FIT_PASSES * rows.n());
        return end;
    }
}
