import org.jspecify.annotations.NullMarked;

/** The search that every estimator shares, its starts, and the toolkit for solver authors. */
@NullMarked
module lts.search {
    requires static org.jspecify;
    requires transitive lts.api;
    requires lts.linalg;

    exports lts.search.engine to
            lts.heuristics,
            lts.exact,
            lts.scale;
    exports lts.search.regression to
            lts.heuristics,
            lts.exact,
            lts.scale;
    exports lts.search.trimming to
            lts.heuristics,
            lts.exact;
    exports lts.search.border to
            lts.heuristics,
            lts.exact;
}
