import org.jspecify.annotations.NullMarked;

/** LTS solvers that prove their answer, or bound the optimum. Users reach them through {@link lts.api.Solvers}. */
@NullMarked
module lts.exact {
    requires static org.jspecify;
    requires lts.api;
    requires lts.linalg;
    requires lts.search;

    provides lts.api.Solver with
            lts.exact.ProvingSolver.Exact,
            lts.exact.ProvingSolver.Exhaustive,
            lts.exact.ProvingSolver.Bab,
            lts.exact.ProvingSolver.Bsa,
            lts.exact.ProvingSolver.Cells,
            lts.exact.Adaptive;
}
