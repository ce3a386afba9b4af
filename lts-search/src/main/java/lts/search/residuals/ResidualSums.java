package lts.search.residuals;

import lts.linalg.kernel.RhoCurve;

/** What an {@link MScale} needs of the residuals r, which need not be those of a linear model. */
public interface ResidualSums {
    long rows();

    /** Returns the k-th smallest |r|. */
    double kth(long k);

    /** Returns, for each curve, the sum of its values at r/scale. */
    double[] sums(double scale, RhoCurve... curves);
}
