import org.jspecify.annotations.NullMarked;

/** A kind of start, as a plugin for lts. It exports nothing. */
@NullMarked
module example.start {
    requires static org.jspecify;
    requires lts.api;

    provides lts.api.StartKind with
            example.start.ColumnCuts;
}
