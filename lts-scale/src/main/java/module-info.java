import org.jspecify.annotations.NullMarked;

/** S, tau, MM and SMDM regression. Users reach the solvers through {@link lts.api.Solvers}. */
@NullMarked
module lts.scale {
    requires static org.jspecify;
    requires lts.api;
    requires lts.search;
    requires lts.linalg;

    provides lts.api.Solver with
            lts.scale.ScaleSolver.FastS,
            lts.scale.ScaleSolver.Resampling,
            lts.scale.ScaleSolver.Surreal,
            lts.scale.ScaleSolver.IteratedS,
            lts.scale.ScaleSolver.FastTau,
            lts.scale.ScaleSolver.IteratedTau,
            lts.scale.ScaleSolver.Mm,
            lts.scale.ScaleSolver.Smdm;
    provides lts.api.RhoFamily with
            lts.scale.family.Bisquare,
            lts.scale.family.Optimal,
            lts.scale.family.Lqq,
            lts.scale.family.Hampel,
            lts.scale.family.Welsh,
            lts.scale.family.Ggw;
}
