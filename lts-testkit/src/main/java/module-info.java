import org.jspecify.annotations.NullMarked;

/** The conformance suite for any solver, and the papers' data generators. */
@NullMarked
module lts.testkit {
    requires static org.jspecify;
    requires transitive lts.api;
    requires transitive org.junit.jupiter.api;

    exports lts.testkit;
}
