import org.jspecify.annotations.NullMarked;

/** From a table and a formula to a fitted model. Solvers are found at run time. */
@NullMarked
module lts.model {
    requires static org.jspecify;
    requires transitive lts.api;
    requires transitive lts.table;
    requires lts.linalg;
    requires org.apache.commons.statistics.distribution;

    exports lts.model;
    exports lts.model.subset;
    exports lts.model.verdict to
            lts.io;

    uses lts.api.glm.GlmSolver;

    provides lts.model.access.Opener with
            lts.model.records.ModelOpener;
}
