package lts.model.anomaly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lts.linalg.data.Rounding;
import lts.model.design.Design;
import lts.model.statistics.LeastSquares;

/** One round of the outlier test on all the rows: least squares on those that are in, and each row's t. docs/verdict.md has the formulas. */
final class Studentiser {
    /** A row of this leverage has a residual near 0 whatever its error. */
    private static final double SOLE_LEVERAGE = 0.999;

    private final TestedRows tested;
    private final Design design;
    private final LeastSquares whole;
    private final int n;
    private final double[] common;

    /** Takes the rows, and the responses that most rows of the robust fit share, to which the scale must not shrink. */
    Studentiser(TestedRows tested, LeastSquares whole, double[] common) {
        this.tested = tested;
        this.design = tested.design();
        this.whole = whole;
        this.n = design.n();
        this.common = common;
    }

    /** Returns a residual enlarged or shrunk to the spread of an error: the fit follows its own rows, and misses the others. */
    static double corrected(double residual, double leverage, boolean fitted) {
        if (fitted) {
            return leverage < SOLE_LEVERAGE ? residual / Math.sqrt(1 - leverage) : Double.NaN;
        }
        double corrected = residual / Math.sqrt(1 + leverage);
        return Double.isNaN(corrected) ? Double.POSITIVE_INFINITY : corrected;
    }

    /** Returns the t of a corrected residual over its spread, given the fit's sum of squares. A row of the fit is tested against the others. */
    static double t(double u, boolean fitted, double squares, int freedom) {
        return u / Math.sqrt(fitted ? Math.max(0, squares - u * u) / (freedom - 1) : squares / freedom);
    }

    /**
     * Returns those of a row's t, given those of the scale. The estimate of the row's spread limits them, but by Satterthwaite's
     * rule only through its share of the residual's variance, which is small where the fit is extrapolated.
     */
    static double degreesOfFreedom(VarianceFunction spread, int row, double leverage, boolean fitted, int ofScale) {
        int most = fitted ? ofScale - 1 : ofScale;
        if (spread.isEqual()) {
            return most;
        }
        double inflation = fitted || !(leverage > 0) ? 1 : 1 + leverage / (spread.at(row) * spread.at(row));
        return Math.min(most, spread.degreesOfFreedom().applyAsDouble(row) * inflation * inflation);
    }

    /** Returns 0 for the rows that are outside, and otherwise 1 over the square of the spread. */
    double[] weights(BitSet outside, VarianceFunction spread) {
        double[] weights = whole.newColumn();
        Arrays.fill(weights, 0, n, 1);
        for (int i = 0; i < n && !spread.isEqual(); i++) {
            weights[i] = 1 / (spread.at(i) * spread.at(i));
        }
        for (int i = outside.nextSetBit(0); i >= 0; i = outside.nextSetBit(i + 1)) {
            weights[i] = 0;
        }
        return weights;
    }

    /** Refits a test without the rows that are outside. The result has those as its anomalies, unless it is exact or tests nothing. */
    OutlierTest refit(OutlierTest last, BitSet outside, VarianceFunction spread, double truncation) {
        double[] weights = weights(outside, spread);
        if (freedom(outside, weights) < 2) {
            return untested(last, weights);
        }
        double[] residuals = whole.newColumn();
        LeastSquares.Refit refit = design.refit(whole, last.coefficients(), weights, residuals);
        return of(refit, residuals, weights, outside, spread, truncation);
    }

    private int freedom(BitSet outside, double[] weights) {
        return design.degreesOfFreedom() - outside.cardinality() + design.kind().emptyLevels(weights);
    }

    /** Does the same, given the fit and its residuals. */
    OutlierTest of(
            LeastSquares.Refit refit,
            double[] residuals,
            double[] weights,
            BitSet outside,
            VarianceFunction spread,
            double truncation) {
        LeastSquares rows = refit.rows();
        int kept = n - outside.cardinality();
        Rounding rounding = rows.rounding(refit.coefficients(), residuals, kept);
        if (rounding.isExactFit()) {
            return exact(
                    OutlierTest.before(tested, rows, refit.coefficients(), residuals),
                    weights,
                    spread,
                    rounding::isZero);
        }
        double[] leverages = rows.leverages(refit.factor());
        rows.correctLeverages(weights, spread::at, leverages);
        design.kind().addLeverages(weights, spread::at, leverages);
        Leverages all = new Leverages(refit.factor(), leverages);

        double squares = rows.sumOfSquares(residuals, weights);
        int before = freedom(outside, weights);
        int pinned = Math.min(
                before - 2,
                rows.sweep().count(leverages, n, 0) == 0
                        ? 0
                        : (int) IntStream.range(0, n)
                                .filter(i -> weights[i] > 0 && all.isPinned(i, residuals))
                                .count());
        int freedom = before - pinned;
        double total = Math.max(squares, (kept - pinned) * meanSquareOfOthers(residuals, weights))
                * (kept == n ? 1 : truncation);
        double[] t = rows.newColumn();
        OutlierTest test = new OutlierTest(
                tested,
                rows,
                refit.coefficients(),
                residuals,
                weights,
                spread,
                Math.sqrt(squares / freedom),
                freedom,
                all,
                t,
                outside,
                new BitSet());
        rows.sweep().columns().sum(n, (kernels, at, size) -> {
            for (int i = at; i < at + size; i++) {
                t[i] = t(test.corrected(i) / spread.at(i), weights[i] > 0, total, freedom);
            }
            return 0;
        });
        return test;
    }

    /** Returns that of the fitted rows which do not have a common response, on the side of the fit where no bound cuts their errors short; 0 if there is none. */
    private double meanSquareOfOthers(double[] residuals, double[] weights) {
        Ties ties = tested.ties();
        int side = ties.openSide();
        return hasPlainScale()
                ? 0
                : IntStream.range(0, n)
                        .filter(i -> weights[i] > 0
                                && side * residuals[i] >= 0
                                && !ties.isAtBound(i)
                                && !Ties.hasOneOf(common, design, i))
                        .mapToDouble(i -> weights[i] * residuals[i] * residuals[i])
                        .average()
                        .orElse(0);
    }

    /** Returns true if a fit's scale is the root of its mean square, whatever the responses. */
    boolean hasPlainScale() {
        return common.length == 0 && !tested.ties().hasBound();
    }

    /** Returns the test of a fit that passes through some rows, in which all others are anomalies. */
    static OutlierTest exact(OutlierTest fit, double[] weights, VarianceFunction spread, IntPredicate isOnIt) {
        int n = fit.design().n();
        double[] t = fit.rows().newColumn();
        BitSet off = new BitSet();
        for (int i = 0; i < n; i++) {
            off.set(i, !isOnIt.test(i));
            t[i] = off.get(i) ? Math.copySign(Double.POSITIVE_INFINITY, fit.residuals()[i]) : 0;
        }
        return new OutlierTest(
                fit.tested(),
                fit.rows(),
                fit.coefficients(),
                fit.residuals(),
                weights,
                spread,
                0,
                n,
                null,
                t,
                off,
                new BitSet());
    }

    /** Returns the test of a fit that leaves too few degrees of freedom for any. */
    static OutlierTest untested(OutlierTest fit, double[] weights) {
        double[] t = fit.rows().newColumn();
        Arrays.fill(t, Double.NaN);
        return new OutlierTest(
                fit.tested(),
                fit.rows(),
                fit.coefficients(),
                fit.residuals(),
                weights,
                VarianceFunction.EQUAL,
                Double.NaN,
                0,
                null,
                t,
                new BitSet(),
                new BitSet());
    }
}
