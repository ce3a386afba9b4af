package lts.search.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import lts.api.Progress;
import lts.api.Run;
import lts.search.step.Candidate;

/**
 * Chains of restarts. A chain keeps one incumbent, restarts from a few of the rows that it fits, keeps what improves it, and
 * ends after a run of failures. Chains are added until enough of them agree on the best minimum or a budget of work is
 * spent, so an easy problem takes little time and a hard one takes more.
 *
 * <p>Chains run side by side, but only an unbroken run of them, in order of their numbers, is counted; so the result
 * does not depend on the threads.
 */
final class Restarts {
    private record Chain(Minimum end, long work) {}

    /** So many chains begin at the best minima of the multistart search; the others begin afresh. */
    private static final int SEEDED = 2;

    private static final int FRESH_STARTS = 5;

    /** A restart is polished if its cost is within this share of the incumbent's. */
    private static final double NEAR = 0.02;

    private static final int PATIENCE = 30;

    private final WalkerPool pool;
    private final Plan plan;
    private final Run run;
    private final List<Minimum> seeds;
    private final Minima minima;
    private final long allowed;
    private final long agreement;
    private final Map<Long, Chain> waiting = new HashMap<>();
    private final AtomicLong next = new AtomicLong();
    private double best;
    private long counted;
    private long spent;
    private long agreeing;
    private volatile boolean done;

    /** Takes the minima so far, and adds to them. */
    Restarts(WalkerPool pool, Plan plan, Run run, Minima minima) {
        this.pool = pool;
        this.plan = plan;
        this.run = run;
        this.minima = minima;
        this.seeds = minima.ranked();
        long n = pool.landscape.rows();
        int p = pool.landscape.dimension();
        this.allowed = n >= 50_000
                ? 0
                : (long) (plan.effort()
                        * Math.min((double) (2000 + 25 * n * p + 100L * p * p) * n, 5e7 / (1 + (double) p * p / 200)));
        this.agreement = (long) Math.ceil(12 * plan.effort());
        this.best = seeds.get(0).cost();
    }

    void run() {
        if (allowed > 0 && best != Double.NEGATIVE_INFINITY) {
            Thread caller = Thread.currentThread();
            pool.run(
                    pool.workers().count(),
                    (walker, index) -> work(walker, Thread.currentThread().equals(caller)));
        }
    }

    private void work(Walker walker, boolean reports) {
        while (!done && !run.shouldStop()) {
            long number = next.getAndIncrement();
            Progress progress = record(number, follow(walker, number));
            if (reports) {
                run.report(progress);
            }
        }
    }

    private Chain follow(Walker walker, long number) {
        SplittableRandom random = Seeds.stream(plan.seed(), Seeds.Use.CHAINS, number);
        long began = walker.work();
        Minimum start = number < SEEDED || plan.starts() == 0
                ? seeds.get((int) (number % seeds.size()))
                : new Minimum(fresh(walker, random), Minimum.RANDOM);
        Candidate incumbent = walker.polish(start.candidate());
        for (int failures = 0; failures < PATIENCE && walker.work() - began < allowed / SEEDED; failures++) {
            if (done || run.shouldStop()) {
                break;
            }
            Candidate found = walker.refine(walker.startNear(incumbent, random));
            if (found.cost() - incumbent.cost() <= NEAR * Math.abs(incumbent.cost())
                    && !Minimum.isSameCost(found.cost(), incumbent.cost())) {
                found = walker.polish(found);
            }
            if (Minimum.beats(found.cost(), incumbent.cost())) {
                incumbent = found;
                failures = -1;
            }
        }
        return new Chain(start.movedTo(incumbent), Math.max(1, walker.work() - began));
    }

    private static Candidate fresh(Walker walker, SplittableRandom random) {
        Candidate chosen = null;
        for (int i = 0; chosen == null || i < FRESH_STARTS; i++) {
            Candidate start = walker.improve(walker.start(Long.MAX_VALUE, random), 2, Double.POSITIVE_INFINITY);
            chosen = chosen == null || start.cost() < chosen.cost() ? start : chosen;
        }
        return walker.refine(chosen);
    }

    private synchronized Progress record(long number, Chain finished) {
        waiting.put(number, finished);
        while (!done) {
            Chain chain = waiting.remove(counted);
            if (chain == null) {
                break;
            }
            boolean isFresh = counted++ >= SEEDED;
            boolean isBest = Minimum.beats(chain.end().cost(), best);
            spent += chain.work();
            minima.addStarts(isFresh ? 1 : 0);
            minima.add(chain.end(), isFresh || isBest ? 1 : 0);
            if (isBest) {
                best = chain.end().cost();
                agreeing = 0;
            }
            agreeing += Minimum.beats(best, chain.end().cost()) ? 0 : 1;
            done = agreeing >= agreement || spent >= allowed;
        }
        return new Progress("restarting", counted, pool.landscape.objective(best), Double.NaN);
    }
}
