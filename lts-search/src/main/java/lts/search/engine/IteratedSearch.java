package lts.search.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import lts.api.Parameter;
import lts.api.Progress;
import lts.api.Run;
import lts.linalg.data.Workers;

/**
 * A multistart search followed by chains of restarts. A chain keeps one incumbent, restarts from a few of the rows that it
 * fits, keeps what improves it, and ends after a run of failures. Chains are added until enough of them agree on the best
 * minimum or a budget of work is spent, so an easy problem takes little time and a hard one takes more.
 *
 * <p>Chains run side by side, but only an unbroken run of them, in order of their numbers, is counted; so the result
 * does not depend on the threads.
 */
public final class IteratedSearch {
    /** The multiplier of the budget, for solvers to declare. */
    public static final Parameter<Double> EFFORT = Parameter.number(
            "effort", 1, 0, 1e6, "multiplies the work for restarts, and the number of chains that must agree");

    /**
     * How hard to try, at effort 1.
     *
     * @param work the rows that all chains together may visit
     * @param agreement how many chains must end at the best minimum
     * @param patience the failures in a row that end a chain
     */
    public record Budget(long work, int agreement, int patience) {}

    private record Chain(Candidate end, long work) {}

    /** So many chains begin at the best minima of the multistart search; the others begin afresh. */
    private static final int SEEDED = 2;

    private static final int FRESH_STARTS = 5;

    /** A restart is polished if its cost is within this share of the incumbent's. */
    private static final double NEAR = 0.02;

    private final Landscape landscape;
    private final Run run;
    private final List<Candidate> seeds;
    private final Minima minima;
    private final long allowed;
    private final long agreement;
    private final int patience;
    private final Map<Long, Chain> waiting = new HashMap<>();
    private final AtomicLong next = new AtomicLong();
    private Candidate best;
    private long counted;
    private long spent;
    private long agreeing;
    private volatile boolean done;

    private IteratedSearch(Landscape landscape, Budget budget, Run run, List<Candidate> seeds, Minima minima) {
        double effort = run.settings().get(EFFORT);
        this.landscape = landscape;
        this.run = run;
        this.seeds = seeds;
        this.minima = minima;
        this.allowed = (long) (budget.work() * effort);
        this.agreement = (long) Math.ceil(budget.agreement() * effort);
        this.patience = budget.patience();
        this.best = seeds.get(0);
    }

    /** Searches from random starts and from the given ones. */
    public static Outcome search(Landscape landscape, Plan plan, Budget budget, Run run, List<Candidate> given) {
        MultistartSearch first = new MultistartSearch(landscape, plan, run);
        Outcome outcome = first.search(given);
        Minima minima = first.tally().orElseGet(Minima::new);
        for (Candidate minimum : outcome.minima()) {
            minima.add(minimum, 0);
        }
        IteratedSearch search = new IteratedSearch(landscape, budget, run, outcome.minima(), minima);
        if (search.allowed > 0 && outcome.best().cost() != Double.NEGATIVE_INFINITY) {
            Team team = new Team(landscape, new Workers(run.settings().threads()));
            Thread caller = Thread.currentThread();
            team.run(
                    team.workers().count(),
                    (walker, index) ->
                            search.work(walker, Thread.currentThread().equals(caller)));
        }
        return new Outcome(minima.ranked(), first.tally().isPresent() ? minima.evidence() : outcome.evidence());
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
        SplittableRandom random = Seeds.stream(run.settings().seed(), Seeds.Use.CHAINS, number);
        long began = walker.work();
        Candidate incumbent =
                walker.polish(number < SEEDED ? seeds.get((int) number % seeds.size()) : fresh(walker, random));
        for (int failures = 0; failures < patience && walker.work() - began < allowed / SEEDED; failures++) {
            if (done || run.shouldStop()) {
                break;
            }
            Candidate found = walker.refine(walker.startNear(incumbent, random));
            if (found.cost() - incumbent.cost() <= NEAR * Math.abs(incumbent.cost())
                    && !Candidate.isSameCost(found.cost(), incumbent.cost())) {
                found = walker.polish(found);
            }
            if (found.beats(incumbent)) {
                incumbent = found;
                failures = -1;
            }
        }
        return new Chain(incumbent, Math.max(1, walker.work() - began));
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
            spent += chain.work();
            minima.addStarts(isFresh ? 1 : 0);
            minima.add(chain.end(), isFresh || chain.end().beats(best) ? 1 : 0);
            if (chain.end().beats(best)) {
                best = chain.end();
                agreeing = 0;
            }
            agreeing += best.beats(chain.end()) ? 0 : 1;
            done = agreeing >= agreement || spent >= allowed;
        }
        return new Progress("restarting", counted, landscape.objective(best.cost()), Double.NaN);
    }
}
