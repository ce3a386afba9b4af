package lts.exact.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lts.api.Certificate;
import lts.api.Notice;
import lts.api.Progress;
import lts.api.Solution;
import lts.search.regression.Regression;
import org.jspecify.annotations.Nullable;

/** One attempt at a proof: its incumbent, its lower bound, and its limits. It belongs to the calling thread. */
public final class Proof {
    /** The gap that counts as optimal is 1e-9. Searches use half of it, and leave the other half for rounding. */
    public static final double CLOSED = 5e-10;

    /** No bound that is further than this share below the objective makes a fit optimal. */
    private static final double OPTIMAL_GAP = 1e-9;

    /** Coordinates are chosen afresh when the incumbent's mean square falls below this many of their units. */
    private static final double OUTDATED = 0.25;

    /** Work between two looks at the clock: well under a millisecond, and far more than a look costs. */
    private static final long POLL_EVERY = 1 << 16;

    public final Regression regression;
    public final Incumbent incumbent;
    public final long memoryBytes;
    private long workLimit;
    private long work;
    private long nextPoll;
    private long steps;
    private String stage = "proving";
    private boolean stopped;
    private double lowerBound;
    private @Nullable Coordinates coordinates;
    private final List<Notice> warnings = new ArrayList<>();

    /** Takes a limit on work, in units of roughly one row's visit. */
    public Proof(Incumbent incumbent, long workLimit, long memoryBytes) {
        this.regression = incumbent.regression;
        this.incumbent = incumbent;
        this.workLimit = workLimit;
        this.memoryBytes = memoryBytes;
    }

    /** Names what the following steps are. */
    public void begin(String name) {
        steps = name.equals(stage) ? steps : 0;
        stage = name;
    }

    /** Counts steps and their work, reports progress now and then. Returns true to go on. */
    public boolean proceed(long count, long units) {
        steps += count;
        work += units;
        if (work >= nextPoll && !stopped) {
            nextPoll = work + POLL_EVERY;
            stopped = work >= workLimit || regression.run.shouldStop();
            report();
        }
        return !stopped && incumbent.target(1) > 0 && !isOutdated();
    }

    private boolean isOutdated() {
        return coordinates != null && incumbent.cost() < OUTDATED * coordinates.unit * regression.problem.h();
    }

    /**
     * Runs a search in coordinates that suit the incumbent, and again in new ones if it improves so much that they no
     * longer do. The search ends when {@link #proceed} says so. Returns true if it was complete.
     */
    public boolean search(Predicate<Coordinates> search) {
        do {
            if (coordinates == null || isOutdated()) {
                coordinates = null;
                if (!proceed(0, 0) || regression.run.shouldStop()) {
                    return false;
                }
                incumbent.offer(incumbent.coefficients(), -1);
                if (!(incumbent.cost() > Double.MIN_NORMAL && Double.isFinite(incumbent.cost()))) {
                    giveUp("the squared residuals of the best fit are out of a double's range; change the units");
                    return false;
                }
                coordinates = new Coordinates(incumbent);
            }
            if (search.test(coordinates)) {
                return true;
            }
        } while (isOutdated());
        return false;
    }

    private void report() {
        regression.run.report(new Progress(stage, steps, incumbent.cost(), lowerBound));
    }

    public long work() {
        return work;
    }

    /** Runs a preliminary search with a smaller limit on its work, whose bound stands but whose troubles do not. */
    public void briefly(long units, Runnable search) {
        long whole = workLimit;
        workLimit = Math.min(whole, work + units);
        search.run();
        workLimit = whole;
        stopped = work >= whole || regression.run.wasStopped();
        warnings.clear();
    }

    /** Ends the proof for a reason that the user should hear. */
    public void giveUp(String reason) {
        stopped = true;
        warn(reason);
    }

    private void warn(String text) {
        warnings.add(Notice.warning("solver", text));
    }

    /** Records that no fit costs less than a share of the incumbent. */
    public void establish(double share) {
        lowerBound = Math.max(lowerBound, incumbent.target(share));
        report();
    }

    /** Returns the best fit with what has been proved about it. */
    public Solution conclude() {
        Solution solution = incumbent.solution();
        double objective = solution.objective();
        if (objective == 0) {
            return solution;
        }
        double bound = Math.min(objective, lowerBound);
        if (bound >= objective * (1 - OPTIMAL_GAP)) {
            return solution.withCertificate(Certificate.optimal(bound));
        }
        if (incumbent.target(1) < objective * (1 - OPTIMAL_GAP)) {
            warn(
                    "a subset is so nearly singular, or has a row so far out, that double precision cannot settle its cost; the lower bound allows for the least that it may have");
        }
        if (work >= workLimit) {
            warn("the proof reached its limit of work; set a time limit or a higher work-limit to go on for longer");
        }
        for (Notice warning : warnings) {
            solution = solution.withNotice(warning);
        }
        return solution.withCertificate(
                Certificate.bounded(bound).withStoppedEarly(stopped || regression.run.wasStopped()));
    }
}
