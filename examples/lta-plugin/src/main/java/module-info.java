import org.jspecify.annotations.NullMarked;

/** Least trimmed absolute deviations, as a plugin for lts. It exports nothing. */
@NullMarked
module example.lta {
    requires static org.jspecify;
    requires lts.search;

    provides lts.api.Solver with
            example.lta.LeastTrimmedAbsolute;
}
