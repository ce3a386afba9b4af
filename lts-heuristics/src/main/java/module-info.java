import org.jspecify.annotations.NullMarked;

/** The multistart search and the LTS heuristics. Users reach them through {@link lts.api.Solvers}. */
@NullMarked
module lts.heuristics {
    requires static org.jspecify;
    requires lts.api;
    requires lts.linalg;

    exports lts.heuristics.search to
            lts.exact,
            lts.scale;
    exports lts.heuristics.regression to
            lts.exact,
            lts.scale;
    exports lts.heuristics.trimming to
            lts.exact,
            lts.scale;

    provides lts.api.Solver with
            lts.heuristics.FastLts;
}
