import org.jspecify.annotations.NullMarked;

/** Knows only the interfaces. The solvers are whatever lies on the module path at run time. */
@NullMarked
module example.application {
    requires static org.jspecify;
    requires lts.api;
}
