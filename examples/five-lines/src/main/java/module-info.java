import org.jspecify.annotations.NullMarked;

/** A whole fit through lts-model. */
@NullMarked
module example.fit {
    requires static org.jspecify;
    requires lts.model;
}
