package lts.model.mcd;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.linalg.data.Sweep;
import lts.model.statistics.Consistency;
import lts.model.statistics.FalseDiscoveries;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;

/**
 * The test of Cerioli (2010) of each row of an MCD. It reweights the raw estimate with a cutoff that holds in small samples,
 * and then takes the k rows that it kept for a normal sample. With D the squared distance from those, Dk/(k &minus; 1)&sup2; is
 * Beta(p/2, (k &minus; p &minus; 1)/2) for one of them, and Dk(k &minus; p)/((k&sup2; &minus; 1)p) is F(p, k &minus; p) for another.
 */
public final class DistanceTest {
    private static final double KEPT = 0.975;

    private final int p;
    private final int k;
    private final double[] kept;
    private final double[] squares;

    private DistanceTest(int p, int k, double[] kept, double[] squares) {
        this.p = p;
        this.k = k;
        this.kept = kept;
        this.squares = squares;
    }

    /** Tests the rows against a raw estimate, whose covariance a factor makes consistent. Empty if there are too few. */
    static Optional<DistanceTest> of(StandardisedPoints points, Sweep sweep, Ellipsoid raw, double rawFactor) {
        int n = points.rows();
        int p = points.p;
        double m = wishartFreedom(n, p, (double) raw.count() / n);
        if (!(m > p - 1)) {
            return Optional.empty();
        }
        double cutoff = p * m / (m - p + 1) * FDistribution.of(p, m - p + 1).inverseCumulativeProbability(KEPT);
        double[] squares = sweep.newColumn();
        double[] kept = sweep.newColumn();
        raw.squaredDistances(rawFactor, squares);
        sweep.kernels().trim(squares, n, cutoff, kept);
        Ellipsoid reweighted = new Ellipsoid(points, sweep, kept);
        if (reweighted.count() <= p + 1 || !reweighted.equations().isEmpty()) {
            return Optional.empty();
        }
        reweighted.squaredDistances(Consistency.factor(p, KEPT), squares);
        return Optional.of(new DistanceTest(p, reweighted.count(), kept, squares));
    }

    /**
     * Returns the degrees of freedom of the Wishart matrix that resembles the raw covariance of the share a of n rows: the
     * asymptotic value of Hardin and Rocke (2005), with Green and Martin's correction for small samples.
     */
    public static double wishartFreedom(int n, int p, double a) {
        if (a >= 1) {
            return n - 1;
        }
        double q = Consistency.quantile(p, a);
        double p2 = ChiSquaredDistribution.of(p + 2).cumulativeProbability(q);
        double p4 = ChiSquaredDistribution.of(p + 4).cumulativeProbability(q);
        double c = a / p2;
        double b1 = p4 / p2;
        double b2 = 0.5 - (p4 + q * (a - p2) / p) / (2 * p2);
        double z = b1 - p * b2;
        double v = a * b1 * b1 * ((1 - a) * Math.pow(c * q / p - 1, 2) - 1)
                + p4 * c * c * (3 * z * z + (p + 2) * b2 * (b1 + z));
        return 2
                * n
                * Math.pow(a * b1 * z, 2)
                / v
                * Math.exp((12.745653 - 14.545559 * a + 0.1274 * p) / Math.pow(n, 0.559217 + 0.14904 * a));
    }

    /** Returns the chance that a row of a normal sample lies as far out as this one. */
    public double pValue(int row) {
        double d = squares[row];
        if (!(d < Double.MAX_VALUE / k / k)) {
            return 0;
        }
        return kept[row] > 0
                ? BetaDistribution.of(p / 2.0, (k - p - 1) / 2.0).survivalProbability(d * k / (k - 1.0) / (k - 1.0))
                : FDistribution.of(p, k - p).survivalProbability(d * k * (k - p) / (((double) k * k - 1) * p));
    }

    /** Returns the rows, of the first n, that the rule of Benjamini and Hochberg rejects. */
    public int[] rejected(int n, double rate) {
        // The kept rows have the shorter tail, so no row that is nearer than their quantile needs its p-value.
        double near = BetaDistribution.of(p / 2.0, (k - p - 1) / 2.0).inverseSurvivalProbability(rate)
                * (k - 1.0)
                * (k - 1.0)
                / k;
        int[] far = IntStream.range(0, n).filter(row -> !(squares[row] < near)).toArray();
        double[] pValues = Arrays.stream(far).mapToDouble(this::pValue).toArray();
        double threshold = FalseDiscoveries.threshold(pValues, n, rate);
        return IntStream.range(0, far.length)
                .filter(i -> pValues[i] <= threshold)
                .map(i -> far[i])
                .toArray();
    }
}
