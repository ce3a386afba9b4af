package lts.model.statistics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lts.linalg.data.Frame;
import lts.linalg.factor.PseudoInverse;
import lts.linalg.factor.Qr;
import lts.model.design.Design;

/**
 * Finds the coefficients that the weighted rows do not determine, or determine by one row alone, and makes their
 * covariance say so. It looks at the design's numbers, so a factor's level and a numeric dummy are treated alike.
 */
final class Support {
    /** A row of this leverage has a residual near 0 whatever its error, so no residual shows that error. */
    private static final double SOLE_LEVERAGE = 0.99;

    /** A coefficient rests on a row that accounts for more than this share of its variance. */
    private static final double MOST_OF_VARIANCE = 0.25;

    /** A standardised direction moves a row, or a coefficient, if by more than this share of its length. */
    private static final double FELT = 1e-6;

    /** Rounds of keeping the rows of least leverage; those off a crowded subspace go in the first or second. */
    private static final int PEELINGS = 4;

    private static final int MOST_NAMED = 5;

    private final Design design;
    private final LeastSquares rows;
    private final double[][] covariance;
    private final List<String> warnings;
    private final int n;
    private final int p;

    /** Takes the covariance and the warnings to amend. */
    Support(Design design, LeastSquares rows, double[][] covariance, List<String> warnings) {
        this.design = design;
        this.rows = rows;
        this.covariance = covariance;
        this.warnings = warnings;
        this.n = rows.problem().n();
        this.p = rows.problem().p();
    }

    /**
     * Checks a fit.
     *
     * @param factor that of the weighted rows
     * @param unseenScale the scale of the errors, if the covariance was estimated from each row's own residual; else 0
     */
    void check(double[] weights, Qr factor, boolean exact, double unseenScale) {
        BitSet open = new BitSet();
        if (exact || !factor.hasFullRank()) {
            Qr crowded = exact ? mostCrowded(weights, factor) : factor;
            for (double[] direction : crowded.hasFullRank()
                    ? List.<double[]>of()
                    : PseudoInverse.of(crowded, p).nullSpace()) {
                if (isDisputed(direction, weights)) {
                    open.or(moved(direction));
                }
            }
        }
        if (!open.isEmpty()) {
            warnings.add(names(open) + " not identified: the rows that the fit keeps suit any value equally well");
            forget(open);
        } else if (factor.hasFullRank()) {
            checkSoleRows(weights, factor, exact, unseenScale);
        }
    }

    /** An exact fit needs only h rows, which may lie in a subspace although all the rows on the fit do not. */
    private Qr mostCrowded(double[] weights, Qr all) {
        Qr factor = all;
        double[] fewer = rows.newColumn();
        int h = Math.min(rows.problem().h(), n - rows.kernels().count(weights, n, 0));
        for (int round = 0; round < PEELINGS && factor.hasFullRank(); round++) {
            double[] leverages = rows.leverages(factor);
            for (int i = 0; i < n; i++) {
                leverages[i] = weights[i] > 0 ? leverages[i] : Double.POSITIVE_INFINITY;
            }
            rows.sweep().newSelection().trim(leverages, n, h, fewer);
            factor = rows.factor(fewer);
        }
        return factor;
    }

    /** Tells whether no majority of the rows that a direction moves is on the fit. */
    private boolean isDisputed(double[] direction, double[] weights) {
        double[] effects = rows.times(direction);
        double least = FELT * length(direction);
        int balance = 0;
        for (int i = 0; i < n; i++) {
            balance += Math.abs(effects[i]) > least ? (weights[i] > 0 ? 1 : -1) : 0;
        }
        return balance <= 0;
    }

    private double length(double[] vector) {
        return Math.sqrt(rows.kernels().dot(vector, 0, vector, 0, p));
    }

    private BitSet moved(double[] direction) {
        Frame frame = rows.frame();
        double[] change = frame.changeToOriginal(direction);
        BitSet moved = new BitSet();
        for (int j = 0; j < p; j++) {
            moved.set(j, Math.abs(change[j]) * frame.unit(j) > FELT * frame.unit(p) * length(direction));
        }
        return moved;
    }

    private void checkSoleRows(double[] weights, Qr factor, boolean exact, double unseenScale) {
        double[] leverages = rows.leverages(factor);
        double[][] ordinary = new double[0][];
        BitSet resting = new BitSet();
        List<String> numbers = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            if (weights[i] * leverages[i] > SOLE_LEVERAGE) {
                ordinary = ordinary.length > 0 ? ordinary : rows.covariance(factor, 1);
                double[] influence = rows.influence(factor, i, weights[i]);
                for (int j = 0; j < p; j++) {
                    if (influence[j] * influence[j] > MOST_OF_VARIANCE * weights[i] * ordinary[j][j]) {
                        resting.set(j);
                    }
                    rows.kernels()
                            .addScaled(unseenScale * influence[j] * unseenScale, influence, 0, covariance[j], 0, p);
                }
                numbers.add(Integer.toString(design.rows.inTable(i) + 1));
            }
        }
        if (!resting.isEmpty()) {
            warnings.add(names(resting) + " estimated from one row" + (numbers.size() > 1 ? " each (rows " : " (row ")
                    + listed(numbers) + "), whose error no other row can check");
            if (exact) {
                forget(resting);
            }
        }
    }

    private void forget(BitSet coefficients) {
        coefficients.stream().forEach(j -> {
            for (int k = 0; k < p; k++) {
                covariance[j][k] = Double.NaN;
                covariance[k][j] = Double.NaN;
            }
        });
    }

    private String names(BitSet coefficients) {
        List<String> present = IntStream.range(0, design.names.size())
                .filter(j -> !design.aliased.get(j))
                .mapToObj(design.names::get)
                .toList();
        String all = listed(coefficients.stream().mapToObj(present::get).toList());
        return coefficients.cardinality() == 1
                ? "the coefficient of " + all + " is"
                : "the coefficients of " + all + " are";
    }

    private static String listed(List<String> words) {
        return String.join(", ", words.subList(0, Math.min(MOST_NAMED, words.size())))
                + (words.size() > MOST_NAMED ? " and " + (words.size() - MOST_NAMED) + " more" : "");
    }
}
