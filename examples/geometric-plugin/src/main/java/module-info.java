import org.jspecify.annotations.NullMarked;

/** Geometric counts, as a plugin for lts. It exports nothing. */
@NullMarked
module example.geometric {
    requires static org.jspecify;
    requires lts.api;

    provides lts.api.ResponseFamily with
            example.geometric.Geometric;
}
