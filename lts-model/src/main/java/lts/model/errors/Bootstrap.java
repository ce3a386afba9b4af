package lts.model.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Linearisation;
import lts.api.Notice;
import lts.api.Run;
import lts.api.Settings;
import lts.linalg.data.Workers;
import lts.model.design.Factor;
import lts.model.finish.Finished;
import lts.model.request.Admission;
import lts.model.statistics.Covariance;
import lts.model.text.Words;

/** The fast and robust bootstrap, from an estimate's {@link Linearisation}. It draws rows or, if there are any, whole clusters. */
public final class Bootstrap {
    /** The default of Salibian-Barrera and Zamar. A standard error from this many resamples varies by 2% with the seed. */
    private static final int RESAMPLES = 1000;

    /** From fewer resamples it would vary by more than 7%. */
    private static final int FEWEST_RESAMPLES = 100;

    /** Singular resamples beyond this share leave a selected rest, and are worth a warning. */
    private static final double FEW_SINGULAR = 0.01;

    private Bootstrap() {}

    /** Replaces an estimate's own errors, unless it has none or is exact. */
    public static Inference of(Finished fit, ErrorMethod own) {
        Inference plain = own.of(fit);
        Linearisation linear =
                Clustered.linearise(fit, own, plain, Admission.BOOTSTRAP).orElse(null);
        if (linear == null) {
            return plain;
        }
        Factor clusters = fit.design().data().clusters();
        List<Notice> warnings = new ArrayList<>();
        int n = fit.design().n();
        Inference resampled = clusters == null
                ? plain.with(
                        draw(fit, linear, IntStream.range(0, n).toArray(), n, 1, warnings),
                        Inference.Basis.RESAMPLES,
                        plain.degreesOfFreedom())
                : Clustered.replace(
                        plain,
                        fit,
                        clusters,
                        draw(
                                fit,
                                linear,
                                clusters.codes(),
                                clusters.levels().size(),
                                Clustered.factor(fit, clusters),
                                warnings));
        return resampled.with(warnings);
    }

    private static Covariance draw(
            Finished fit, Linearisation linear, int[] clusters, int count, double factor, List<Notice> warnings) {
        Settings settings = fit.design().request().settings();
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
            warnings.add(Notice.warning(
                    "bootstrap",
                    "the bootstrap was stopped after " + Words.count(drawn, "resample") + " of " + RESAMPLES));
        }
        if (drawn - usable.length > FEW_SINGULAR * drawn) {
            warnings.add(
                    Notice.warning(
                            "bootstrap",
                            (drawn - usable.length) + " of " + drawn
                                    + " bootstrap resamples did not determine the coefficients, and were skipped; rare levels or dummies cause this"));
        }
        if (usable.length < FEWEST_RESAMPLES) {
            warnings.add(Notice.warning(
                    "bootstrap", "there are no standard errors, as the bootstrap has too few resamples"));
            return Covariance.unknown(fit.design().p());
        }
        return Covariance.ofScatter(usable, factor / (usable.length - 1));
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
}
