package lts.model.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import lts.api.BadInputException;
import lts.api.Estimate;
import lts.api.Linearisation;
import lts.api.Run;
import lts.api.Settings;
import lts.linalg.data.Workers;
import lts.model.design.Design;
import lts.model.design.Factor;
import lts.model.text.Words;

/**
 * Bootstrap and clustered errors, from an estimate's {@link Linearisation}. The bootstrap draws rows or, if there are any,
 * whole clusters. Without it, the covariance is G/(G &minus; 1) times the sum of the G clusters' squared influences.
 */
public record ResampledErrors(double[][] covariance, int degreesOfFreedom) {
    /** The default of Salibian-Barrera and Zamar. A standard error from this many resamples varies by 2% with the seed. */
    private static final int RESAMPLES = 1000;

    /** From fewer resamples it would vary by more than 7%. */
    private static final int FEWEST_RESAMPLES = 100;

    /** Singular resamples beyond this share leave a selected rest, and are worth a warning. */
    private static final double FEW_SINGULAR = 0.01;

    /** Below this many clusters, tests reject markedly too often. */
    private static final int FEW_CLUSTERS = 30;

    /** Returns the error of an estimator that has no such errors. */
    public static BadInputException refusal(boolean bootstrap) {
        return new BadInputException(
                "this estimator has no " + (bootstrap ? "bootstrap" : "clustered") + " errors; use s, tau, mm or smdm");
    }

    /**
     * Replaces an estimate's own errors, unless it has none or is exact.
     *
     * @throws BadInputException if the estimator cannot be linearised
     */
    ResampledErrors replaced(Design design, Estimate own, boolean bootstrap, Settings settings, List<String> warnings) {
        if (own.scale() == 0 || own.covariance().isEmpty()) {
            return this;
        }
        Linearisation linear = own.linearise().orElseThrow(() -> refusal(bootstrap));
        Factor clusters = design.clusters;
        if (clusters == null) {
            int[] rows = new int[design.problem.n()];
            Arrays.setAll(rows, row -> row);
            return new ResampledErrors(bootstrap(linear, rows, rows.length, 1, settings, warnings), degreesOfFreedom);
        }
        int count = clusters.levels().size();
        if (count < FEW_CLUSTERS) {
            warnings.add("with only " + count + " clusters, the standard errors tend to be too small");
        }
        double factor = count / (count - 1.0) * (design.absorbed == null ? 1 : design.absorbed.shrinkage(clusters));
        return new ResampledErrors(
                bootstrap
                        ? bootstrap(linear, clusters.codes(), count, factor, settings, warnings)
                        : scatter(linear.influences(clusters.codes(), count), factor),
                Math.min(degreesOfFreedom, count - 1));
    }

    private double[][] bootstrap(
            Linearisation linear, int[] clusters, int count, double factor, Settings settings, List<String> warnings) {
        Run run = settings.start();
        long[] seeds = new SplittableRandom(settings.seed()).longs(RESAMPLES).toArray();
        double[][] changes = new double[RESAMPLES][];
        new Workers(settings.threads()).run(RESAMPLES, (worker, k) -> {
            if (!run.shouldStop()) {
                changes[k] = linear.change(frequencies(clusters, count, new SplittableRandom(seeds[k])))
                        .orElse(new double[0]);
            }
        });
        long drawn = Arrays.stream(changes).filter(Objects::nonNull).count();
        double[][] usable = Arrays.stream(changes)
                .filter(change -> change != null && change.length > 0)
                .toArray(double[][]::new);
        if (drawn < RESAMPLES) {
            warnings.add("the bootstrap was stopped after " + Words.count(drawn, "resample") + " of " + RESAMPLES);
        }
        if (drawn - usable.length > FEW_SINGULAR * drawn) {
            warnings.add(
                    (drawn - usable.length) + " of " + drawn
                            + " bootstrap resamples did not determine the coefficients, and were skipped; rare levels or dummies cause this");
        }
        if (usable.length < FEWEST_RESAMPLES) {
            warnings.add("there are no standard errors, as the bootstrap has too few resamples");
            return Inference.unknown(covariance.length);
        }
        return scatter(usable, factor / (usable.length - 1));
    }

    private static double[] frequencies(int[] clusters, int count, SplittableRandom random) {
        int[] draws = new int[count];
        for (int k = 0; k < count; k++) {
            draws[random.nextInt(count)]++;
        }
        double[] frequencies = new double[clusters.length];
        for (int i = 0; i < clusters.length; i++) {
            frequencies[i] = draws[clusters[i]];
        }
        return frequencies;
    }

    /** Returns a multiple of the sum of squares and products about the mean. */
    private static double[][] scatter(double[][] vectors, double factor) {
        int p = vectors[0].length;
        double[] mean = new double[p];
        for (double[] vector : vectors) {
            for (int j = 0; j < p; j++) {
                mean[j] += vector[j] / vectors.length;
            }
        }
        double[][] sums = new double[p][p];
        for (double[] vector : vectors) {
            for (int j = 0; j < p; j++) {
                for (int k = 0; k < p; k++) {
                    sums[j][k] += factor * ((vector[j] - mean[j]) * (vector[k] - mean[k]));
                }
            }
        }
        return sums;
    }
}
