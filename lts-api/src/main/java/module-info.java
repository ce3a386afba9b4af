import org.jspecify.annotations.NullMarked;

/** Problems, settings, solutions and certificates; the two service interfaces; and their discovery. */
@NullMarked
module lts.api {
    requires static org.jspecify;

    exports lts.api;

    uses lts.api.Solver;
    uses lts.api.SubsetMinimizer;
}
