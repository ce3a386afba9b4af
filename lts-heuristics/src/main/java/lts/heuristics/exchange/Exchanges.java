package lts.heuristics.exchange;

import lts.api.Certificate;
import lts.api.Run;
import lts.linalg.data.Sweep;
import lts.search.regression.Regression;
import lts.search.step.Candidate;
import lts.search.trimming.Subsets;
import org.jspecify.annotations.Nullable;

/** The one exchange engine behind FSA, OEA, MOEA and MMEA (Jen&ccaron; 2.3 and 2.4). It belongs to one thread. */
public final class Exchanges {
    /** Which exchange is made, and how the fit follows it. */
    public enum Rule {
        /** The best pair, with the fit computed afresh each time. */
        FSA(PairScan.Bound.NONE),
        /** The best pair, with the fit updated. */
        OEA(PairScan.Bound.NONE),
        /** The same choice, with most pairs ruled out by a bound. */
        MOEA(PairScan.Bound.RATIO),
        /** The same choice, with a sharper bound. */
        SHARP(PairScan.Bound.NUMERATOR),
        /** The row that adds least joins, and then the row that takes most leaves. */
        MMEA(PairScan.Bound.NONE);

        private final PairScan.Bound bound;

        Rule(PairScan.Bound bound) {
            this.bound = bound;
        }
    }

    /** Number of updates between fresh fits, which clear the rounding errors at a small part of the updates' cost. */
    private static final int REFIT_EVERY = 32;

    /** Standardised rows with a smaller mean square lie on the fit, and exchanges would only chase rounding errors. */
    private static final double EXACT = 1e-28;

    /** Approximate number of passes over the rows in an exchange: two for each of its two updates. */
    private static final long UPDATE_PASSES = 4;

    final SubsetFit fit;
    private final PairScan scan;
    private final Rule rule;
    private final Run run;
    private int sinceRefit;
    private long work;

    public Exchanges(Sweep sweep, Rule rule, SubsetFit.Factorization form, Run run) {
        this.fit = new SubsetFit(sweep, form);
        this.scan = new PairScan(fit, rule.bound, run);
        this.rule = rule;
        this.run = run;
    }

    /** Starts from a subset. Returns true if it has the full rank that exchanges need. */
    public boolean begin(double[] weights) {
        System.arraycopy(weights, 0, fit.weights, 0, fit.rows());
        return refit();
    }

    private boolean refit() {
        sinceRefit = 0;
        work += 3L * fit.rows();
        return fit.refit();
    }

    /**
     * Exchanges within limits on their number and on work, and returns the subset, as swap-stable if the last scan showed
     * that. Only {@link #confirm} makes that a certificate.
     */
    public Candidate run(int mostSteps, long mostWork, int h) {
        long end = work() + Math.min(mostWork, Long.MAX_VALUE / 2);
        boolean stable = false;
        for (int steps = 0; steps < mostSteps && work() < end && !run.shouldStop() && fit.rss() > EXACT * h; ) {
            PairScan.Exchange next = rule == Rule.MMEA ? greedyExchange() : scan.best(end - work);
            boolean complete = work() < end;
            work += UPDATE_PASSES * fit.rows();
            // A polish is one of hundreds, of which only the best needs the fresh scan that it gets in the end.
            if (next == null && sinceRefit > 0 && rule != Rule.MMEA && rule != Rule.SHARP) {
                if (!refit()) {
                    break;
                }
            } else if (next == null) {
                stable = rule != Rule.MMEA && complete && !run.wasStopped();
                break;
            } else if (apply(next)) {
                steps++;
            } else {
                break;
            }
        }
        return Candidate.at(fit.coefficients(), fit.rss())
                .withRows(Subsets.rows(fit.weights, h))
                .with(stable ? Certificate.Kind.SWAP_STABLE : Certificate.Kind.NONE);
    }

    /** Leaves the entering row in the fit if it returns an exchange. */
    private PairScan.@Nullable Exchange greedyExchange() {
        int entering = extreme(0, -1);
        if (entering < 0) {
            return null;
        }
        double before = fit.rss();
        double increase = fit.effectOf(entering);
        fit.flip(entering);
        int leaving = extreme(1, 1);
        double change = leaving < 0 ? 0 : increase - fit.effectOf(leaving);
        if (leaving != entering && change < -PairScan.NEGLIGIBLE * before) {
            return new PairScan.Exchange(leaving, entering, change);
        }
        fit.weights[entering] = 0;
        refit();
        return null;
    }

    /** Returns the row of the given weight whose effect, times the sign, is greatest. */
    private int extreme(double weight, double sign) {
        int chosen = -1;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < fit.rows(); i++) {
            if (fit.weights[i] == weight && sign * fit.effectOf(i) > greatest) {
                greatest = sign * fit.effectOf(i);
                chosen = i;
            }
        }
        return chosen;
    }

    /** Makes an exchange, and takes it back if rounding had only made it look good. */
    private boolean apply(PairScan.Exchange exchange) {
        double before = fit.rss() - (rule == Rule.MMEA ? Math.abs(fit.effectOf(exchange.entering())) : 0);
        boolean updated = rule != Rule.FSA
                && (rule == Rule.MMEA || fit.flip(exchange.entering()))
                && fit.flip(exchange.leaving());
        fit.weights[exchange.entering()] = 1;
        fit.weights[exchange.leaving()] = 0;
        boolean sound = (updated && !fit.hasDrifted() && ++sinceRefit < REFIT_EVERY) || refit();
        if (sound && fit.rss() < before) {
            return true;
        }
        fit.weights[exchange.entering()] = 0;
        fit.weights[exchange.leaving()] = 1;
        refit();
        return false;
    }

    /** Takes back a claim of swap stability unless a scan of an orthogonal fit, accurate to nine digits, bears it out. */
    public static Candidate confirm(Regression regression, Candidate claimed) {
        if (claimed.stability() != Certificate.Kind.SWAP_STABLE) {
            return claimed;
        }
        Sweep sweep = new Sweep(regression.data, regression.kernels(), regression.workers());
        Exchanges check = new Exchanges(sweep, Rule.SHARP, SubsetFit.Factorization.QR, regression.run);
        Subsets.weights(claimed.rows(), check.fit.weights);
        boolean holds = check.refit()
                && check.fit.formulasHold(regression, claimed.rows())
                && check.scan.best(Long.MAX_VALUE) == null
                && !regression.run.wasStopped();
        return holds ? claimed : claimed.with(Certificate.Kind.NONE);
    }

    public long work() {
        return work + scan.work();
    }
}
