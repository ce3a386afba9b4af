import org.jspecify.annotations.NullMarked;

/**
 * The search that every estimator shares, its starts, and the toolkit for solver authors. Begin at {@link
 * lts.search.SearchSolver}.
 */
@NullMarked
module lts.search {
    requires static org.jspecify;
    requires transitive lts.api;
    requires lts.linalg;

    exports lts.search;
    exports lts.search.step;
    exports lts.search.border to
            lts.heuristics,
            lts.exact;
    exports lts.search.descent to
            lts.heuristics,
            lts.glm;
    exports lts.search.engine to
            lts.heuristics,
            lts.exact;
    exports lts.search.regression to
            lts.heuristics,
            lts.exact,
            lts.scale;
    exports lts.search.residuals to
            lts.heuristics,
            lts.scale;
    exports lts.search.shape to
            lts.heuristics;
    exports lts.search.trimming to
            lts.heuristics,
            lts.exact;

    provides lts.api.StartKind with
            lts.search.shape.PrincipalCuts,
            lts.search.shape.PursuitCuts,
            lts.search.shape.InnerBall,
            lts.search.shape.OuterShell,
            lts.search.shape.PenaYohai,
            lts.search.shape.DetMcd;
}
