package lts.search.step;

/**
 * SIMD arithmetic on the first entries of any arrays. An instance belongs to the thread of its {@link Rows}. Only lts
 * implements this, and may add to it.
 */
public interface Vectors {
    /** Returns the name of the kernels, for {@link lts.api.Solution#withKernel}. */
    String name();

    /** Returns the inner product, added up in a fixed order. */
    double dot(double[] a, double[] b, int length);

    /** Adds a multiple of a to b. */
    void addScaled(double factor, double[] a, double[] b, int length);
}
