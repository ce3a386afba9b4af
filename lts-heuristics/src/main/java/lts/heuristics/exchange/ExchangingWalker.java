package lts.heuristics.exchange;

import java.util.List;
import java.util.SplittableRandom;
import lts.linalg.data.Sampling;
import lts.linalg.data.Workers;
import lts.search.engine.Candidate;
import lts.search.engine.Outcome;
import lts.search.engine.Walker;
import lts.search.regression.Regression;
import lts.search.trimming.ConcentratingWalker;
import lts.search.trimming.Subsets;
import lts.search.trimming.TrimmedLandscape;
import org.jspecify.annotations.Nullable;

/** Refines by exchanges: alone, after C-steps, in turn with them, or only for the promising (Jen&ccaron; 2.3 to 2.5). */
public final class ExchangingWalker extends ConcentratingWalker {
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
     * @param fromSubsets whether starts are random h-subsets, not elemental fits
     * @param mostSteps the most exchanges in one refinement
     */
    public record Method(
            Exchanges.Rule rule, SubsetFit.Factorization form, Schedule schedule, boolean fromSubsets, int mostSteps)
            implements TrimmedLandscape.Method {
        @Override
        public Walker walker(TrimmedLandscape landscape, Workers workers) {
            return new ExchangingWalker(landscape, workers, this);
        }

        /** Returns an outcome whose best claim of swap stability has had its last check. */
        public Outcome confirm(Regression regression, Outcome outcome) {
            return new Outcome(List.of(Exchanges.confirm(regression, outcome.best())), outcome.evidence());
        }
    }

    /**
     * One polish may take the work of so many passes over the rows, and a fixed amount more. Ordinary data needs a fraction
     * of it; ties, and a subset with a huge row, can make each of a thousand scans quadratic.
     */
    private static final long POLISH_PASSES = 300;

    private static final long POLISH_WORK = 1_000_000;

    private final Method method;
    private @Nullable Exchanges engine;

    private ExchangingWalker(TrimmedLandscape landscape, Workers workers, Method method) {
        super(landscape, workers, false);
        this.method = method;
    }

    @Override
    public Candidate start(long number, SplittableRandom random) {
        return method.fromSubsets()
                ? fitTo(Sampling.subset(landscape.rows(), landscape.h, random))
                : super.start(number, random);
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
        return method.schedule() == Schedule.POLISH ? exchange(refined, method.mostSteps()) : refined;
    }

    private Candidate alternate(Candidate from) {
        Candidate current = from;
        for (int steps = 0; steps < method.mostSteps(); steps++) {
            Candidate concentrated = super.refine(current);
            current = exchange(concentrated, 1);
            if (!current.beats(concentrated)) {
                break;
            }
        }
        return current;
    }

    private Candidate exchange(Candidate from, int steps) {
        if (engine == null) {
            engine = new Exchanges(fit.sweep(), method.rule(), method.form(), landscape.regression.run);
        }
        fit.moveTo(from.point());
        // Rows of another length were chosen on a sample, and are numbered as they were there.
        if (from.rows().length == landscape.h && from.rows()[landscape.h - 1] < landscape.rows()) {
            Subsets.weights(from.rows(), fit.weights());
        }
        if (!engine.begin(fit.weights())) {
            Candidate mended = super.refine(from);
            if (!engine.begin(fit.weights())) {
                return mended;
            }
        }
        return engine.run(
                steps,
                method.schedule() == Schedule.POLISH ? POLISH_WORK + POLISH_PASSES * landscape.rows() : Long.MAX_VALUE,
                landscape.h);
    }

    @Override
    public long work() {
        return super.work() + (engine == null ? 0 : engine.work());
    }
}
