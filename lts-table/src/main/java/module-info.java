import org.jspecify.annotations.NullMarked;

/** Tables, the formulas that compute from them, and the wording of numbers and summaries. */
@NullMarked
module lts.table {
    requires static org.jspecify;
    requires transitive lts.api;

    exports lts.model.table;
    exports lts.model.access to
            lts.model;
    exports lts.model.formula to
            lts.model;
    exports lts.model.text to
            lts.model,
            lts.io,
            lts.cli;

    uses lts.model.access.Opener;
}
