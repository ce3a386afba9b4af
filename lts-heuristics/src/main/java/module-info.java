import org.jspecify.annotations.NullMarked;

/** The LTS heuristics and the subset minimizers. Users reach them through {@link lts.api.Solvers}. */
@NullMarked
module lts.heuristics {
    requires static org.jspecify;
    requires lts.api;
    requires lts.linalg;
    requires lts.search;

    provides lts.api.Solver with
            lts.heuristics.IteratedLts,
            lts.heuristics.FastLts,
            lts.heuristics.SamplingSolver.Random,
            lts.heuristics.SamplingSolver.Resampling,
            lts.heuristics.SamplingSolver.RandomBorders,
            lts.heuristics.ExchangeSolver.Fsa,
            lts.heuristics.ExchangeSolver.Oea,
            lts.heuristics.ExchangeSolver.Moea,
            lts.heuristics.ExchangeSolver.Mmea,
            lts.heuristics.ExchangeSolver.FastLtsMoea,
            lts.heuristics.ExchangeSolver.FastLtsMmea,
            lts.heuristics.Relaxation.ForLts;
    provides lts.api.SubsetMinimizer with
            lts.heuristics.IteratedSubsets,
            lts.heuristics.Relaxation;
}
