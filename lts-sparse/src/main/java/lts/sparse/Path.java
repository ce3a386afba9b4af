package lts.sparse;

import java.util.ArrayList;
import java.util.List;
import lts.search.step.Candidate;

/**
 * The best known fit at each of a falling sequence of penalties. Each begins from its neighbour's fit and from the lasso of
 * the {@link CentralRows}, and a better fit found anywhere is carried along in both directions.
 */
final class Path {
    /** The fit at one penalty. */
    record Point(double lambda, Candidate raw, ReweightedLasso reweighted) {}

    /** The ratio of neighbouring penalties: near enough for warm starts to need few steps, and for a smooth plot. */
    private static final double RATIO = 0.85;

    /**
     * Maximum number of penalties. They span eight powers of ten, beyond which a double cannot tell the fits from least
     * squares.
     */
    private static final int MOST_POINTS = 115;

    /** Number of points that fail to improve the BIC by 1, after which the path ends once the penalty is lost in the noise. */
    private static final int PATIENCE = 10;

    /** The path also ends with a fit that has {@value}k + {@value #SPARE_SLOPES} slopes, where the best by BIC has k. */
    private static final int OVERSHOOT = 3;

    private static final int SPARE_SLOPES = 50;

    /** But it goes on while one of the last {@value} fits has lowered the error of prediction by the share {@link #FALL}. */
    private static final int RECENT = 4;

    private static final double FALL = 0.01;

    /** Many true slopes may show only in crowded fits, so the path goes on to those unless the error is down to this share. */
    private static final double EXPLAINED = 0.5;

    /** With slopes for more than this share of its rows, a fit's residuals are under a quarter of its errors. */
    private static final double SATURATED = 0.75;

    /** Number of rows for each further point that goes without a fresh start: the more rows, the less the minima differ. */
    private static final int ROWS_FOR_STRIDE = 500;

    private static final int LONGEST_STRIDE = 5;

    /** A fit replaces another only if it gains this share of the cost: less would not change the reweighted fit. */
    private static final double WORTHWHILE = 1e-4;

    private final PenalisedSteps steps;
    private final CentralRows central;
    private final double[] given;
    private final double largest;
    private final List<Point> points = new ArrayList<>();
    private double[] centralFit;

    /** Takes the penalties in falling order, or none to go down from the one that selects nothing. */
    Path(PenalisedSteps steps, CentralRows central, double[] given) {
        this.steps = steps;
        this.given = given;
        this.central = central;
        this.largest = steps.lasso.largestLambda(central.rows());
        this.centralFit = new double[steps.rows().p()];
    }

    List<Point> points() {
        return points;
    }

    /** Follows the path until it ends or the run is stopped, and tells of each penalty. There is always a first point. */
    void extend(Runnable progress) {
        int known = points.size();
        int stride = Math.min(LONGEST_STRIDE, 1 + steps.n() / ROWS_FOR_STRIDE);
        while (points.isEmpty() || (!isComplete() && !steps.rows().shouldStop())) {
            int index = points.size();
            steps.at(lambda(index));
            Candidate best = index == 0
                    ? fromCentralRows()
                    : steps.refine(points.get(index - 1).raw());
            if (index > 0 && index % stride == 0) {
                Candidate afresh = fromCentralRows();
                best = afresh.cost() < best.cost() ? afresh : best;
            }
            points.add(point(best));
            progress.run();
        }
        boolean carried = false;
        for (int i = points.size() - 2; i >= 0 && !steps.rows().shouldStop(); i--) {
            carried = (carried || (i + 1 >= known && (i + 1) % stride == 0))
                    && improve(i, points.get(i + 1).raw());
        }
    }

    /**
     * Follows the path as the plain lasso of some rows. On long data the rows that a good fit accepts hardly depend on the penalty.
     */
    void extendOn(int[] accepted, Runnable progress) {
        double[] fit = centralFit;
        while (points.isEmpty() || (!isComplete() && !steps.rows().shouldStop())) {
            ReweightedLasso next = ReweightedLasso.fit(steps.at(lambda(points.size())), accepted, fit);
            fit = next.coefficients();
            points.add(new Point(steps.lambda(), Candidate.at(fit), next));
            progress.run();
        }
    }

    private double lambda(int index) {
        return given.length > 0 ? given[index] : largest * Math.pow(RATIO, index);
    }

    private Candidate fromCentralRows() {
        centralFit = steps.lasso.fit(central.rows(), steps.lambda(), centralFit);
        return steps.refine(Candidate.at(centralFit));
    }

    private Point point(Candidate raw) {
        return new Point(steps.lambda(), raw, ReweightedLasso.of(steps, central, raw.coefficients()));
    }

    /** A raw fit of lower cost need not lead to a better final one. */
    private void replace(int index, Candidate raw) {
        Point next = point(raw);
        points.set(
                index,
                new Point(
                        next.lambda(),
                        raw,
                        next.reweighted().or(points.get(index).reweighted())));
    }

    private boolean isComplete() {
        if (given.length > 0) {
            return points.size() == given.length;
        }
        Point last = points.get(points.size() - 1);
        int leader = 0;
        int predictor = 0;
        for (int i = 1; i < points.size(); i++) {
            leader = bic(i) < bic(leader) - 1 ? i : leader;
            predictor = error(i) < (1 - FALL) * error(predictor) ? i : predictor;
        }
        boolean inNoise =
                last.lambda() * Math.sqrt(steps.h()) <= last.reweighted().scale();
        if (points.size() == MOST_POINTS || largest == 0 || isSaturated(last)) {
            return true;
        }
        boolean isSpent = isCrowded(last) || (inNoise && points.size() - leader > PATIENCE);
        boolean mayYetFall = canBeCrowded() && selected(last) < regressors() && error(predictor) > EXPLAINED * error(0);
        return points.size() - predictor > RECENT
                && (selected(last) > OVERSHOOT * selected(points.get(leader)) + SPARE_SLOPES
                        || (isSpent && !mayYetFall));
    }

    int regressors() {
        return steps.rows().p() - steps.penalty.first();
    }

    boolean canBeCrowded() {
        return 2 * regressors() > steps.h();
    }

    /** Returns the error of prediction without slopes, or NaN if the penalties were given and so may all select some. */
    double nullError() {
        return given.length == 0 ? error(0) : Double.NaN;
    }

    double error(int index) {
        return points.get(index).reweighted().error();
    }

    double bic(int index) {
        return points.get(index).reweighted().bic();
    }

    int selected(Point point) {
        return steps.penalty.selected(point.reweighted().coefficients());
    }

    /** With more slopes than half the kept rows, a fit's scale collapses, and BIC cannot judge it. */
    boolean isCrowded(Point point) {
        return 2 * selected(point) > steps.h();
    }

    /** A fit that all but interpolates its rows can be judged by no criterion. */
    boolean isSaturated(Point point) {
        return selected(point) > SATURATED * point.reweighted().accepted().length;
    }

    /** Puts the answer in the place of its point, and leaves the others as they were judged. */
    void show(int index, double[] raw) {
        steps.at(points.get(index).lambda());
        replace(index, Candidate.at(raw, steps.cost(raw)));
    }

    /** Takes a start for one penalty. */
    void offer(int index, Candidate start) {
        if (!improve(index, start)) {
            return;
        }
        for (int direction : new int[] {-1, 1}) {
            int next = index + direction;
            while (next >= 0
                    && next < points.size()
                    && improve(next, points.get(next - direction).raw())) {
                next += direction;
            }
        }
    }

    private boolean improve(int index, Candidate start) {
        Point known = points.get(index);
        Candidate refined = steps.at(known.lambda()).refine(start);
        boolean better = refined.cost() < known.raw().cost() * (1 - WORTHWHILE);
        if (better) {
            replace(index, refined);
        }
        return better;
    }
}
