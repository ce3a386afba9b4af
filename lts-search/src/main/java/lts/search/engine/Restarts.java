package lts.search.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import lts.api.Progress;
import lts.api.Run;
import lts.search.step.Candidate;

/**
 * Chains of restarts. A chain keeps one incumbent, restarts from a few of the rows that it fits, keeps what improves it,
 * and ends after a run of failures. Chains are added until enough of them agree on the best minimum or a budget of work is
 * spent. The budget follows the spread among the minima that the starts found, which shows what there is to gain.
 *
 * <p>Chains run side by side, but only an unbroken run of them, in order of their numbers, is counted; so the result
 * does not depend on the threads.
 *
 * <ul>
 *   <li>Three chains must agree, and one more for each that ended elsewhere, up to twelve.
 *   <li>The budget is full at a spread of 3.5% of the variance, and falls with its square. Where the first chains are short, a
 *       budget below 8% of the full one grows up to fourfold, so that fresh chains are reached.
 *   <li>A chain ends after 30 failures in a row, or np&sup2;/40 if that is fewer; the first three after half as many. Those of
 *       the MCD always wait for 30, unless the effort is below 1.
 *   <li>The effort multiplies the budget and the chains that must agree. Above 1 it also buys some passes over the rows, so it
 *       works at every size. The leverage distances use 0.05.
 * </ul>
 */
final class Restarts {
    private record Chain(Minimum end, long work) {}

    /** Number of chains that begin at the best minima of the multistart search; the others begin afresh. */
    private static final int SEEDED = 2;

    /** A fresh chain begins at the best of a few starts, each after FAST-LTS's two steps; more would make the chains alike. */
    private static final int FRESH_STARTS = 5;

    private static final int FRESH_STEPS = 2;

    /** A restart is polished if its cost exceeds the incumbent's by no more than this share of the variance. */
    private static final double NEAR = 0.012;

    /** Minimum number of chains that must agree. It rises by one for each that has ended elsewhere, up to the maximum. */
    private static final int FEWEST_AGREEING = 3;

    private static final int MOST_AGREEING = 12;

    /** The most row visits, about a tenth of a second's; fewer where the coefficients make each dearer. */
    private static final double MOST_WORK = 5e7;

    /** A visit has a fixed cost and one that grows with p&sup2;. Here they are equal. */
    private static final double DOUBLE_COST_COEFFICIENTS = 14;

    /** Minima that differ by this share of the variance get the most work, and closer ones less, by the square. */
    private static final double WIDE_SPREAD = 0.035;

    /** Even minima that agree get this share, which is a few short chains on small data and none on large. */
    private static final double LEAST_SHARE = 0.005;

    /** Share of the budget below which the fresh chains, which find other basins, are seldom reached. */
    private static final double LEAN_SHARE = 0.08;

    /** Maximum factor by which a lower share is raised towards that. */
    private static final double FAVOUR = 4;

    /**
     * A chain is not worth beginning with fewer passes over the rows, some five restarts'. Each unit of effort above 1 adds
     * that much for each seeded chain, whatever the size.
     */
    private static final int SHORTEST_CHAIN = 100;

    private final WalkerPool pool;
    private final Plan plan;
    private final Run run;
    private final List<Minimum> seeds;
    private final Minima minima;
    private final long allowed;

    private final Map<Long, Chain> waiting = new HashMap<>();
    private final AtomicLong next = new AtomicLong();
    private double best;
    private long counted;
    private long spent;
    private long agreeing;
    private volatile boolean done;

    /** Takes the minima so far, to which it adds, and their spread as a share of the variance. */
    Restarts(WalkerPool pool, Plan plan, Run run, Minima minima, double spread) {
        this.pool = pool;
        this.plan = plan;
        this.run = run;
        this.minima = minima;
        this.seeds = minima.ranked();
        double costPerRow = 1 + Math.pow(pool.landscape.dimension() / DOUBLE_COST_COEFFICIENTS, 2);
        double gain = Math.pow(spread / WIDE_SPREAD, 2);
        // Long first chains would only take all of the favour themselves.
        double favoured = plan.firstPatience() < plan.patience() ? Math.min(LEAN_SHARE, FAVOUR * gain) : 0;
        double share = Math.max(LEAST_SHARE, Math.min(1, Math.max(gain, favoured)));
        this.allowed = (long) (plan.effort() * share * MOST_WORK / costPerRow
                + Math.max(0, plan.effort() - 1) * SEEDED * SHORTEST_CHAIN * pool.landscape.rows());
        this.best = seeds.get(0).cost();
    }

    /** Returns true if the budget allows the shortest chains that are worth beginning. */
    boolean isAffordable() {
        return allowed >= (long) SEEDED * SHORTEST_CHAIN * pool.landscape.rows();
    }

    void run() {
        Thread caller = Thread.currentThread();
        pool.run(
                pool.workers().count(),
                (walker, index) -> work(walker, Thread.currentThread().equals(caller)));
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

    private boolean isFresh(long chain) {
        return chain >= SEEDED && plan.starts() > 0;
    }

    private Chain follow(Walker walker, long number) {
        SplittableRandom random = Seeds.stream(plan.seed(), Seeds.Use.CHAINS, number);
        long began = walker.work();
        Minimum start = isFresh(number)
                ? new Minimum(fresh(walker, random), Minimum.RANDOM)
                : seeds.get((int) (number % seeds.size()));
        Candidate incumbent = walker.polish(start.candidate());
        double near = NEAR * walker.costScale(incumbent);
        // Restarts often end at a minimum that has been polished in vain.
        Set<Float> polished = new HashSet<>();
        int patience = number < FEWEST_AGREEING ? plan.firstPatience() : plan.patience();
        for (int failures = 0; failures < patience && walker.work() - began < allowed / SEEDED; failures++) {
            if (done || run.shouldStop()) {
                break;
            }
            Candidate found = walker.refine(walker.startNear(incumbent, random));
            if (found.cost() - incumbent.cost() <= near
                    && !Minimum.isSameCost(found.cost(), incumbent.cost())
                    && polished.add((float) found.cost())) {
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
            Candidate start =
                    walker.improve(walker.start(Long.MAX_VALUE, random), FRESH_STEPS, Double.POSITIVE_INFINITY);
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
            boolean isFresh = isFresh(counted++);
            boolean isBest = Minimum.beats(chain.end().cost(), best);
            spent += chain.work();
            if (isFresh) {
                minima.addStarts(1);
                minima.addRandom(chain.end().candidate(), 1);
            } else {
                minima.addImproved(chain.end());
            }
            if (isBest) {
                best = chain.end().cost();
                agreeing = 0;
            }
            agreeing += Minimum.beats(best, chain.end().cost()) ? 0 : 1;
            done = agreeing >= plan.effort() * Math.min(MOST_AGREEING, FEWEST_AGREEING + counted - agreeing)
                    || spent >= allowed;
        }
        return new Progress("restarting", counted, pool.landscape.objective(best), Double.NaN);
    }
}
