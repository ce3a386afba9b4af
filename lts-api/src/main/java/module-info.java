import org.jspecify.annotations.NullMarked;

/** Problems, settings, solutions and certificates; the service interfaces; and their discovery. */
@NullMarked
module lts.api {
    requires static org.jspecify;

    exports lts.api;
    exports lts.api.glm to
            lts.glm,
            lts.model;
    exports lts.api.syntax to
            lts.table;

    uses lts.api.Solver;
    uses lts.api.SubsetMinimizer;
    uses lts.api.StartKind;
    uses lts.api.RhoFamily;
    uses lts.api.CurveSolver;
    uses lts.api.CurveShape;
    uses lts.api.ResponseFamily;
}
