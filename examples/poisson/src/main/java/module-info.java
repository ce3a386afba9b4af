import org.jspecify.annotations.NullMarked;

/** A trimmed Poisson regression on arrays. */
@NullMarked
module example.poisson {
    requires static org.jspecify;
    requires transitive lts.search;

    exports example.poisson;
}
