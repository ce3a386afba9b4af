import org.jspecify.annotations.NullMarked;

/** Robust generalised linear models. Its families use only what is exported to everyone, as a third party's would. */
@NullMarked
module lts.glm {
    requires static org.jspecify;
    requires lts.linalg;
    requires lts.search;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.statistics.distribution;

    provides lts.api.glm.GlmSolver with
            lts.glm.MixtureGlm;
    provides lts.api.ResponseFamily with
            lts.glm.family.Binomial,
            lts.glm.family.Poisson,
            lts.glm.family.NegativeBinomial,
            lts.glm.family.Gamma;
}
