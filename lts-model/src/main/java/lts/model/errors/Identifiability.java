package lts.model.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.linalg.data.Frame;
import lts.linalg.factor.PseudoInverse;
import lts.linalg.factor.Qr;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.finish.Finished;
import lts.model.statistics.Covariance;
import lts.model.statistics.LeastSquares;

/**
 * Finds the coefficients that the weighted rows do not determine, or determine by one row alone, and makes their
 * covariance say so. It looks at the design's numbers, so a factor's level and a numeric dummy are treated alike.
 */
public final class Identifiability {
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
    private final Finished fit;
    private final Inference inference;
    private final int n;
    private final int p;

    private Identifiability(Finished fit, Inference inference) {
        this.fit = fit;
        this.inference = inference;
        this.design = fit.design();
        this.rows = fit.rows();
        this.n = design.n();
        this.p = design.p();
    }

    /** Returns the inference with what the rows do not support taken out, and warnings of it. */
    public static Inference checked(Finished fit, Inference inference) {
        return !fit.design().kind().has(Diagnostic.IDENTIFIABILITY)
                ? inference
                : new Identifiability(fit, inference).check(fit.weights(), fit.factor(), fit.scale() == 0);
    }

    private Inference check(double[] weights, Qr factor, boolean exact) {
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
            return amended(
                    inference.covariance().without(open),
                    about(
                            open,
                            "not-identified",
                            " not identified: the rows that the fit keeps suit any value equally well"));
        }
        return factor.hasFullRank() ? checkSoleRows(weights, factor, exact) : inference;
    }

    private Inference amended(Covariance covariance, Notice... notices) {
        return inference
                .with(covariance, inference.basis(), inference.degreesOfFreedom())
                .with(List.of(notices));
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

    /** A covariance that is made of each row's own residual has not seen the error of such a row, and gets it added. */
    private Inference checkSoleRows(double[] weights, Qr factor, boolean exact) {
        double[] leverages = fit.leverages();
        double[][] ordinary = new double[0][];
        BitSet resting = new BitSet();
        List<double[]> unseen = new ArrayList<>();
        IntStream.Builder sole = IntStream.builder();
        for (int i = 0; i < n; i++) {
            if (weights[i] * leverages[i] > SOLE_LEVERAGE) {
                ordinary = ordinary.length > 0
                        ? ordinary
                        : rows.covariance(factor, 1).matrix();
                double spread = fit.scale() * fit.spread(i);
                double[] influence = rows.influence(factor, i, weights[i]);
                for (int j = 0; j < p; j++) {
                    if (influence[j] * influence[j] > MOST_OF_VARIANCE * weights[i] * ordinary[j][j]) {
                        resting.set(j);
                    }
                }
                unseen.add(Arrays.stream(influence).map(value -> value * spread).toArray());
                sole.add(design.rows().inTable(i));
            }
        }
        Covariance covariance = inference.basis() == Inference.Basis.POOLED || unseen.isEmpty()
                ? inference.covariance()
                : inference.covariance().plus(unseen);
        if (resting.isEmpty()) {
            return amended(covariance);
        }
        int[] found = sole.build().toArray();
        List<String> numbers = Arrays.stream(found)
                .mapToObj(row -> design.table().hasIndex()
                        ? design.table().rowName(row)
                        : Integer.toString(design.table().sourceRow(row) + 1))
                .toList();
        return amended(
                exact ? covariance.without(resting) : covariance,
                about(
                                resting,
                                "one-row",
                                " estimated from one row" + (found.length > 1 ? " each (rows " : " (row ")
                                        + listed(numbers) + "), whose error no other row can check")
                        .withRows(found));
    }

    private Notice about(BitSet coefficients, String code, String predicate) {
        List<String> names =
                coefficients.stream().mapToObj(design.estimated()::get).toList();
        return Notice.warning(
                        code,
                        (names.size() == 1
                                        ? "the coefficient of " + listed(names) + " is"
                                        : "the coefficients of " + listed(names) + " are")
                                + predicate)
                .withColumns(names);
    }

    private static String listed(List<String> words) {
        return String.join(", ", words.subList(0, Math.min(MOST_NAMED, words.size())))
                + (words.size() > MOST_NAMED ? " and " + (words.size() - MOST_NAMED) + " more" : "");
    }
}
