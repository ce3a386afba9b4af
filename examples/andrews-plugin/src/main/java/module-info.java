import org.jspecify.annotations.NullMarked;

/** Andrews's sine, as a plugin for lts. It exports nothing. */
@NullMarked
module example.andrews {
    requires static org.jspecify;
    requires lts.api;

    provides lts.api.RhoFamily with
            example.andrews.Andrews;
}
