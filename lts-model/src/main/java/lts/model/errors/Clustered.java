package lts.model.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lts.api.Estimate;
import lts.api.Linearisation;
import lts.api.Notice;
import lts.model.design.Factor;
import lts.model.finish.Finished;
import lts.model.request.Admission;
import lts.model.statistics.Covariance;

/** Errors for correlated rows: G/(G &minus; 1) times the sum of the G clusters' squared influences. */
public final class Clustered {
    /** Below this many clusters, tests reject markedly too often. */
    private static final int FEW_CLUSTERS = 30;

    private Clustered() {}

    /** Replaces an estimate's own errors, unless it has none or is exact. */
    public static Inference of(Finished fit, ErrorMethod own) {
        Inference plain = own.of(fit);
        Factor clusters = Objects.requireNonNull(fit.design().data().clusters());
        return linearise(fit, plain, Admission.CLUSTERS)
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
    static Optional<Linearisation> linearise(Finished fit, Inference plain, Admission rule) {
        Optional<Estimate> estimate = fit.solved().solution().estimate();
        if (estimate.isPresent() && (fit.scale() == 0 || !plain.covariance().isKnown())) {
            return Optional.empty();
        }
        return Optional.of(estimate.flatMap(Estimate::linearise)
                .orElseThrow(() -> rule.refusal(fit.solved().solver())));
    }

    /** Returns the multiple of the clusters' scatter that is the covariance. */
    static double factor(Finished fit, Factor clusters) {
        double count = clusters.levels().size();
        return count / (count - 1) * fit.design().structure().shrinkage(clusters);
    }

    /** Returns the inference with a covariance that was made from the clusters. */
    static Inference replace(Inference plain, Finished fit, Factor clusters, Covariance covariance) {
        int count = clusters.levels().size();
        List<Notice> notices = new ArrayList<>();
        if (count < FEW_CLUSTERS) {
            notices.add(Notice.warning(
                    "few-clusters", "with only " + count + " clusters, the standard errors tend to be too small"));
        }
        return plain.with(covariance, Inference.Basis.CLUSTERS, Math.min(plain.degreesOfFreedom(), count - 1))
                .with(notices);
    }
}
