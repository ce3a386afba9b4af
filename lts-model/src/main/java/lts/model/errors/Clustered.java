package lts.model.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.Linearisation;
import lts.api.Notice;
import lts.linalg.factor.Qr;
import lts.model.design.Factor;
import lts.model.finish.Finished;
import lts.model.request.Admission;
import lts.model.statistics.Covariance;
import lts.model.statistics.LeastSquares;
import lts.model.text.Words;

/** Errors for correlated rows: G/(G &minus; 1) times the sum of the G clusters' squared influences. */
public final class Clustered {
    /** Below this many clusters, tests reject markedly too often. */
    private static final int FEW_CLUSTERS = 30;

    /** With fewer effective clusters than this, a 5% test rejects about a tenth of true hypotheses, and with one most of them. */
    private static final int FEW_EFFECTIVE = 8;

    private Clustered() {}

    /** Replaces an estimate's own errors, unless it has none or is exact. */
    public static Inference of(Finished fit, ErrorMethod own) {
        Inference plain = own.of(fit);
        Factor clusters = Objects.requireNonNull(fit.design().data().clusters());
        return linearise(fit, own, plain, Admission.CLUSTERS)
                .map(linear -> replace(
                        plain,
                        fit,
                        clusters,
                        Covariance.ofScatter(
                                linear.influences(
                                        clusters.codes(), clusters.levels().size()),
                                factor(fit, clusters))))
                .orElse(plain);
    }

    /** Linearises a fit, unless it has no errors or is exact; a solver that cannot is refused by the given rule. */
    static Optional<Linearisation> linearise(Finished fit, ErrorMethod own, Inference plain, Admission rule) {
        if (fit.scale() == 0 || !plain.covariance().isKnown()) {
            return Optional.empty();
        }
        return Optional.of(
                own.linearise(fit).orElseThrow(() -> rule.refusal(fit.solved().solver())));
    }

    /** Returns the multiple of the clusters' scatter that is the covariance. */
    static double factor(Finished fit, Factor clusters) {
        double count = clusters.levels().size();
        return count / (count - 1) * fit.design().kind().shrinkage(clusters);
    }

    /** Returns the inference with a covariance that was made from the clusters. */
    static Inference replace(Inference plain, Finished fit, Factor clusters, Covariance covariance) {
        int count = clusters.levels().size();
        List<Notice> notices = new ArrayList<>();
        if (count < FEW_CLUSTERS) {
            notices.add(Notice.warning(
                    "few-clusters", "with only " + count + " clusters, the standard errors tend to be too small"));
        }
        double[] effective = effectiveClusters(fit, clusters);
        // A normal regressor that varies only between clusters has a third of their number.
        int[] thin = IntStream.range(0, effective.length)
                .filter(j -> effective[j] < Math.min(FEW_EFFECTIVE, count / 4.0))
                .toArray();
        if (thin.length > 0) {
            List<String> names =
                    Arrays.stream(thin).mapToObj(fit.design().estimated()::get).toList();
            double least =
                    Arrays.stream(thin).mapToDouble(j -> effective[j]).min().orElseThrow();
            notices.add(Notice.warning(
                            "few-clusters",
                            "in effect as few as " + Words.number(least, 2) + " of the " + count
                                    + " clusters determine " + Words.list(names)
                                    + ", so clustered errors and p-values can be far too small there")
                    .withColumns(names));
        }
        return plain.with(covariance, Inference.Basis.CLUSTERS, Math.min(plain.degreesOfFreedom(), count - 1))
                .with(notices);
    }

    /**
     * Returns each coefficient's effective number of clusters (Carter, Schnepel and Steigerwald 2017): (&Sigma;&gamma;)&sup2; over
     * &Sigma;&gamma;&sup2;, where &gamma; is a cluster's part of its variance if the errors are independent.
     */
    private static double[] effectiveClusters(Finished fit, Factor clusters) {
        LeastSquares rows = fit.design().kind().linearUnder(fit.weights(), fit.rows());
        Qr factor = rows.factor(fit.weights());
        double[] effective = new double[factor.hasFullRank() ? fit.design().p() : 0];
        double[][] pulls = effective.length == 0 ? new double[0][] : rows.pulls(factor);
        for (int j = 0; j < effective.length; j++) {
            double[] influences = rows.times(pulls[j]);
            double[] parts = new double[clusters.levels().size()];
            for (int i = 0; i < fit.design().n(); i++) {
                parts[clusters.codes()[i]] += fit.weights()[i] > 0 ? Math.pow(fit.weights()[i] * influences[i], 2) : 0;
            }
            double total = Arrays.stream(parts).sum();
            effective[j] = 1
                    / Arrays.stream(parts)
                            .map(part -> Math.pow(part / total, 2))
                            .sum();
        }
        return effective;
    }
}
