package lts.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Problem;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;
import lts.model.finish.Finished;
import lts.model.text.Words;

/**
 * How well random elemental fits suit a set of inliers (Mount et al. 2016, section 2). Immutable. The measures are those of
 * the design as it stands, so they change with its units and origin.
 */
public final class Conditioning {

    /** This number of elemental sets places a quantile of their condition to about half a percentage point. */
    private static final int SAMPLES = 10_000;

    private final double gamma;
    private final double lambda;
    private final double share;
    private final int p;

    private Conditioning(double gamma, double lambda, double share, int p) {
        this.gamma = gamma;
        this.lambda = lambda;
        this.share = share;
        this.p = p;
    }

    /** Measures a fit's subset or, if it has none, the rows that are no outliers. */
    static Conditioning of(Finished fit) {
        int[] subset = fit.solved().solution().subset();
        return of(
                fit.rows().nonlinear().isPresent()
                        ? fit.rows().problem()
                        : fit.design().problem(),
                subset.length > 0
                        ? subset
                        : IntStream.range(0, fit.design().n())
                                .filter(i -> fit.accepted()[i] > 0)
                                .toArray(),
                fit.design().request().settings().seed());
    }

    /** Measures the given rows of a problem, of which there must be at least p. */
    public static Conditioning of(Problem problem, int[] inliers, long seed) {
        int p = problem.p();
        if (inliers.length < p) {
            throw new BadInputException("an elemental fit needs " + p + " inliers, but there are " + inliers.length);
        }
        double[][] rows = new double[inliers.length][p + 1];
        double[] norms = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < p; j++) {
                rows[i][j] = problem.get(inliers[i], j);
                norms[i] += rows[i][j] * rows[i][j];
            }
        }
        SplittableRandom random = new SplittableRandom(seed);
        double[] conditions = new double[SAMPLES];
        Arrays.setAll(conditions, k -> elementalCondition(rows, p, random));
        return new Conditioning(
                median(conditions),
                Math.sqrt(Arrays.stream(norms).sum() / norms.length / median(norms)),
                (double) rows.length / problem.n(),
                p);
    }

    /** Shuffles p random rows to the front, and returns their Frobenius condition number. */
    private static double elementalCondition(double[][] rows, int p, SplittableRandom random) {
        Qr factor = new Qr(p, Kernels.scalar());
        double squares = 0;
        for (int k = 0; k < p; k++) {
            Collections.swap(Arrays.asList(rows), k, random.nextInt(k, rows.length));
            factor.insert(rows[k]);
            squares += Kernels.scalar().dot(rows[k], 0, rows[k], 0, p);
        }
        return factor.hasFullRank()
                ? Math.sqrt(squares
                        * Arrays.stream(factor.whitener(p)).map(v -> v * v).sum())
                : Double.POSITIVE_INFINITY;
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
    }

    /** Returns &gamma;, the median condition number of 10,000 random elemental sets; infinite if most are singular. */
    public double gamma() {
        return gamma;
    }

    /** Returns &lambda;, the root of the mean over the median of the rows' squared norms. */
    public double lambda() {
        return lambda;
    }

    /** Returns 1 + &radic;2&gamma;&lambda;, the factor of Theorem 1 on the root of the LTS objective. */
    public double approximationFactor() {
        return 1 + Math.sqrt(2) * gamma * lambda;
    }

    /** Returns 4(2n/h)<sup>p</sup> ln(1/risk): the number of elemental fits that reach that factor, except with that risk. */
    public double elementalFits(double risk) {
        if (!(risk > 0 && risk < 1)) {
            throw new BadInputException("a risk must be between 0 and 1, not " + risk);
        }
        return Math.ceil(-4 * Math.pow(2 / share, p) * Math.log(risk));
    }

    @Override
    public String toString() {
        return "Conditioning[gamma=" + Words.number(gamma) + ", lambda=" + Words.number(lambda) + "]";
    }
}
