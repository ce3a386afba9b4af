import org.jspecify.annotations.NullMarked;

/** Least median of squares, as a plugin for lts. It exports nothing. */
@NullMarked
module example.lms {
    requires static org.jspecify;
    requires lts.api;

    provides lts.api.Solver with
            example.lms.LeastMedian;
}
