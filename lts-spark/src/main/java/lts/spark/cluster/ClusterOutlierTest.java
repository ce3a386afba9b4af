package lts.spark.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lts.linalg.data.Frame;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;
import lts.model.anomaly.OutlierRounds;
import lts.model.statistics.LeastSquares;
import lts.search.residuals.LocalResiduals;
import lts.search.residuals.Refiner;
import lts.search.residuals.Residuals;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/** The {@link OutlierRounds} of rows on a cluster, each divided by its spread, in two passes a round. For one use. */
final class ClusterOutlierTest implements OutlierRounds.Rows {
    /** The rule runs on a histogram of ln |t|, whose bins are a fifth of a per cent wide. No rate rejects a row below the first. */
    private static final int BINS = 4096;

    private static final double LEAST = 0.5;
    private static final double STEP = 0.002;

    private final Passes passes;
    private final DriverSample sample;
    private final double rate;
    private final Frame frame;
    private final SampledSpread spread;
    private final int p;
    private double[] point = new double[0];
    private double[] whitener = new double[0];
    /** The largest corrected residual of a row that is in. */
    private double limit;

    private long anomalies = -1;
    private @Nullable RowTest test;

    private ClusterOutlierTest(Passes passes, DriverSample sample, double rate, SampledSpread spread) {
        boolean equal = spread.function().isEqual();
        this.frame = equal ? sample.frame : sample.frameUnder(spread.function());
        this.passes = equal ? passes : passes.dividedBy(spread.function(), frame);
        this.sample = sample;
        this.rate = rate;
        this.spread = spread;
        this.p = sample.columns.length - 1;
    }

    /** Begins with a robust fit and its scale, in the sample's frame. */
    static RowTest of(Passes passes, DriverSample sample, Refiner.Finished fit, double rate) {
        double[] coefficients = sample.frame.toOriginal(fit.point());
        if (fit.scale() == 0) {
            return RowTest.without(sample.widen(coefficients, 0), 0);
        }
        SampledSpread spread = sample.spread()
                .orElse(new SampledSpread(
                        RowSpread.EQUAL,
                        fit.scale() * sample.frame.unit(coefficients.length),
                        Double.POSITIVE_INFINITY));
        return new ClusterOutlierTest(passes, sample, rate, spread)
                .from(coefficients)
                .orElse(RowTest.without(sample.widen(coefficients, 0), Double.NaN));
    }

    private Optional<RowTest> from(double[] coefficients) {
        point = frame.fromOriginal(coefficients);
        Residuals residuals = new ClusterResiduals(query -> passes.answer(List.of(query))[0], sample.rows);
        residuals.moveTo(point);
        OutlierRounds.firstBand(
                        within -> ClusterReweighting.within(residuals, within),
                        spread.scale() / frame.unit(p),
                        sample.rows,
                        p)
                .ifPresent(band -> {
                    limit = band.limit();
                    new OutlierRounds(this, sample.rows, rate, false).settle(band.reach());
                });
        return Optional.ofNullable(test);
    }

    @Override
    public OutlierRounds.Round next(double truncation, boolean onlyAcquit) {
        long n = sample.rows;
        double[][] answers = passes.answer(keeping(point, whitener, limit));
        Qr factor = Qr.of(answers[0], Kernels.scalar());
        long kept = (long) answers[1][0];
        if (kept - p < 2 || !(factor.rss() > 0)) {
            test = null;
            return new OutlierRounds.Round(0, 0);
        }
        Kernels.scalar().addScaled(1, factor.leastSquares(), 0, point, 0, p);
        whitener = LeastSquares.whitener(factor, p, Kernels.scalar());
        double scale = Math.sqrt(factor.rss() / (kept - p) * (kept == n ? 1 : truncation));
        double freedom = Math.min((double) (kept - p), spread.degreesOfFreedom());
        TDistribution student = TDistribution.of(freedom);
        long rejected = Math.min(
                onlyAcquit ? n - kept : n,
                rejected(passes.answer(List.of(histogram(point, whitener, scale)))[0], student));
        double threshold = rate * Math.max(1, rejected) / n;
        test = new RowTest(
                original(point), roots(whitener), scale * frame.unit(p), freedom, threshold, spread.function());
        limit = scale * student.inverseSurvivalProbability(threshold / 2);
        // The histogram's bins can keep the two counts a row apart for ever.
        long changed = rejected == anomalies ? 0 : Math.abs(n - kept - rejected);
        anomalies = rejected;
        return new OutlierRounds.Round(rejected, changed);
    }

    /** Returns the greatest j for which j rows have p-values of at most Qj/n. */
    private long rejected(double[] counts, TDistribution student) {
        long beyond = 0;
        long rejected = 0;
        for (int bin = BINS - 1; bin >= 0; bin--) {
            beyond += (long) counts[bin];
            if (counts[bin] > 0
                    && 2 * student.survivalProbability(LEAST * Math.exp(bin * STEP)) <= rate * beyond / sample.rows) {
                rejected = beyond;
            }
        }
        return rejected;
    }

    /** Asks for the factor of the rows whose corrected residuals are within a limit, and for their number. */
    private static List<Query> keeping(double[] point, double[] whitener, double limit) {
        return List.of(
                new Query(
                        point,
                        rows -> {
                            double[] weights = rows.sweep().newColumn();
                            rows.sweep().kernels().trim(corrected(rows, whitener), (int) rows.rows(), limit, weights);
                            rows.sweep().kernels().standardise(rows.values(), 0, (int) rows.rows(), 0, 1, Frame.CLIP);
                            return rows.sweep().factor(weights, rows.values()).toArray();
                        },
                        Query.Merge.FACTOR),
                new Query(
                        point,
                        rows -> new double[] {rows.sweep().count(corrected(rows, whitener), (int) rows.rows(), limit)},
                        Query.Merge.SUM));
    }

    private static Query histogram(double[] point, double[] whitener, double scale) {
        return new Query(
                point,
                rows -> {
                    double[] corrected = corrected(rows, whitener);
                    double[] counts = new double[BINS];
                    for (int i = 0; i < rows.rows(); i++) {
                        double size = Math.abs(corrected[i]) / scale / LEAST;
                        if (size >= 1) {
                            counts[(int) Math.min(BINS - 1, Math.log(size) / STEP)]++;
                        }
                    }
                    return counts;
                },
                Query.Merge.SUM);
    }

    /** Returns each residual over the root of 1 + l; as it is if there is no whitener yet. */
    private static double[] corrected(LocalResiduals rows, double[] whitener) {
        double[] corrected = rows.sweep().newColumn();
        if (whitener.length > 0) {
            rows.sweep().squaredNorms(whitener, rows.sweep().data().columns() - 1, corrected);
        }
        for (int i = 0; i < rows.rows(); i++) {
            corrected[i] = rows.values()[i] / Math.sqrt(1 + corrected[i]);
        }
        return corrected;
    }

    private double[] original(double[] point) {
        return sample.widen(frame.toOriginal(point), 0);
    }

    private double[][] roots(double[] whitener) {
        double[][] roots = new double[p][];
        for (int j = 0; j < p; j++) {
            double[] root = frame.changeToOriginal(Arrays.copyOfRange(whitener, j * p, (j + 1) * p));
            roots[j] = sample.widen(
                    Arrays.stream(root).map(entry -> entry / frame.unit(p)).toArray(), 0);
        }
        return roots;
    }
}
