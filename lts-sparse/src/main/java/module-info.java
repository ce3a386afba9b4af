import org.jspecify.annotations.NullMarked;

/** Sparse LTS. It uses only what is exported to everyone, as a third party's solver would. */
@NullMarked
module lts.sparse {
    requires static org.jspecify;
    requires lts.search;
    requires org.apache.commons.statistics.distribution;

    provides lts.api.Solver with
            lts.sparse.SparseLts;
}
