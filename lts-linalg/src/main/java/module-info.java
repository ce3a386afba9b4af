import org.jspecify.annotations.NullMarked;

/** Kernels, SIMD and scalar, and the factorisations built on them. Internal: nothing here is promised to users. */
@NullMarked
module lts.linalg {
    requires static org.jspecify;
    requires jdk.management;
    requires ojalgo;

    exports lts.linalg.kernel to
            lts.search,
            lts.heuristics,
            lts.exact,
            lts.scale,
            lts.glm,
            lts.model;
    exports lts.linalg.factor to
            lts.search,
            lts.heuristics,
            lts.exact,
            lts.scale,
            lts.glm,
            lts.model;
    exports lts.linalg.order to
            lts.search,
            lts.heuristics,
            lts.exact,
            lts.scale,
            lts.glm,
            lts.model;
    exports lts.linalg.panel to
            lts.scale,
            lts.model;
    exports lts.linalg.data to
            lts.search,
            lts.heuristics,
            lts.exact,
            lts.scale,
            lts.glm,
            lts.model,
            lts.io;
}
