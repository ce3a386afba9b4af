package lts.search.residuals;

import java.io.Serializable;
import java.util.List;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.RhoCurve;

/**
 * The residuals r of one fit at a time, in standardised units, seen only through sums. The steps of all estimators are
 * written against this, so that the rows may be in memory or on a cluster.
 */
public interface Residuals extends ResidualSums {
    /** A function of a row's residuals under the present fit and under another. */
    interface RowFunction extends Serializable {
        double apply(double residual, double otherResidual);
    }

    void moveTo(double[] point);

    /** Keeps the h rows of least |r|, and returns the sum of their squares. */
    double trim(long h);

    /** Returns the factor of [X r] on the rows that were kept. */
    Qr keptFactor();

    /** Returns the upper triangle of the Gram matrix of [X r], with the curves' total at r/scale as the weights. */
    double[] gram(double scale, List<RhoCurve> weights);

    /** Returns the factor of the same weighted [X r]; the weights must not be negative. */
    Qr factor(double scale, List<RhoCurve> weights);

    /** Returns the upper triangle of the Gram matrix of [X z], for any weights and any bounded z. */
    double[] moments(double[] otherPoint, RowFunction weight, RowFunction z);
}
