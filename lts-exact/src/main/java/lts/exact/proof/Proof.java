package lts.exact.proof;

import java.util.ArrayList;
import java.util.List;
import lts.api.Certificate;
import lts.api.Progress;
import lts.api.Solution;
import lts.heuristics.regression.Regression;
import lts.heuristics.trimming.FinalFit;

/** One attempt at a proof: its incumbent, its lower bound, and its limits. It belongs to the calling thread. */
public final class Proof {
    /** The gap that counts as optimal is 1e-9. Searches use half of it, and leave the other half for rounding. */
    public static final double CLOSED = 5e-10;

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
    private final List<String> warnings = new ArrayList<>();

    /** Takes a limit on work, in units of roughly one row's visit. */
    public Proof(Incumbent incumbent, long workLimit, long memoryBytes) {
        this.regression = incumbent.regression;
        this.incumbent = incumbent;
        this.workLimit = workLimit;
        this.memoryBytes = memoryBytes;
    }

    /** Names what the following steps are. */
    public void begin(String name) {
        stage = name;
        steps = 0;
    }

    /** Counts steps and their work, reports progress now and then, and tells whether to go on. */
    public boolean proceed(long count, long units) {
        steps += count;
        work += units;
        if (work >= nextPoll && !stopped) {
            nextPoll = work + POLL_EVERY;
            stopped = work >= workLimit || regression.run.shouldStop();
            report();
        }
        return !stopped && incumbent.cost() > 0;
    }

    private void report() {
        double square = regression.unit() * regression.unit();
        regression.run.report(new Progress(stage, steps, incumbent.cost() * square, lowerBound() * square));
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
        warnings.add(reason);
    }

    /** Records that no fit costs less than a share of the incumbent. */
    public void establish(double share) {
        lowerBound = Math.max(lowerBound, share * incumbent.cost());
        report();
    }

    private double lowerBound() {
        return Math.min(lowerBound, Math.min(incumbent.cost(), incumbent.unattained()));
    }

    /** Returns the best fit with what has been proved about it. */
    public Solution conclude() {
        Solution solution = FinalFit.of(regression, incumbent.best(), FinalFit.Polish.STEPS);
        double objective = solution.objective();
        if (objective == 0) {
            return solution;
        }
        double bound = Math.min(objective, lowerBound() * regression.unit() * regression.unit());
        if (lowerBound() >= incumbent.cost() * (1 - 1.5 * CLOSED)
                && objective <= incumbent.cost() * regression.unit() * regression.unit() * (1 + CLOSED / 2)) {
            return solution.withCertificate(Certificate.optimal(Math.max(bound, objective * (1 - 1.9 * CLOSED))));
        }
        if (work >= workLimit) {
            warnings.add(
                    "the proof reached its limit of work; set a time limit or a higher work-limit to go on for longer");
        }
        for (String warning : warnings) {
            solution = solution.withWarning(warning);
        }
        return solution.withCertificate(Certificate.bounded(bound).withStoppedEarly(stopped));
    }
}
