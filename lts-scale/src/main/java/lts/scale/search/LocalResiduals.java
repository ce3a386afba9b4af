package lts.scale.search;

import java.util.Arrays;
import java.util.List;
import lts.linalg.data.Sweep;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Curve;
import lts.linalg.kernel.CurveKernels;
import lts.linalg.order.Selection;
import lts.scale.steps.Residuals;

/** Residuals of rows in memory. An instance belongs to one thread. */
public final class LocalResiduals implements Residuals {
    final Sweep sweep;
    final double[] values;
    final double[] weights;
    private final CurveKernels curves;
    private final Selection selection;
    private final int n;
    private long work;

    public LocalResiduals(Sweep sweep) {
        this.sweep = sweep;
        this.n = sweep.data().rows();
        this.values = sweep.newColumn();
        this.weights = sweep.newColumn();
        this.curves = sweep.kernels().curves();
        this.selection = new Selection(sweep.kernels());
    }

    public Sweep sweep() {
        return sweep;
    }

    /** Returns the present residuals, followed by padding; not a copy. */
    public double[] values() {
        return values;
    }

    long work() {
        return work;
    }

    @Override
    public long rows() {
        return n;
    }

    @Override
    public void moveTo(double[] point) {
        sweep.residuals(point, values);
        work += n;
    }

    @Override
    public double kth(long k) {
        return selection.kth(values, n, (int) k);
    }

    @Override
    public double[] sums(double scale, Curve... wanted) {
        double[] sums = new double[wanted.length];
        for (int k = 0; k < sums.length; k++) {
            sums[k] = curves.sum(wanted[k], values, n, scale);
        }
        return sums;
    }

    /** Fills the weights. Residuals are clipped, as weight 0 times an infinite one would not be 0. */
    void weigh(double scale, List<Curve> parts) {
        Arrays.fill(weights, 0);
        for (Curve part : parts) {
            curves.add(part, values, n, scale, weights);
        }
        sweep.kernels().standardise(values, 0, n, 0, 1, 1e150);
        work += n;
    }

    /** Gives weight 1 to the better-fitted half of the rows. */
    double[] betterHalf() {
        selection.trim(values, n, Math.min(n, (n + sweep.data().columns()) / 2), weights);
        return weights;
    }

    @Override
    public double[] gram(double scale, List<Curve> parts) {
        weigh(scale, parts);
        return gramWith(values);
    }

    private double[] gramWith(double[] response) {
        double[] gram = new double[sweep.data().columns() * sweep.data().columns()];
        sweep.gram(weights, response, gram);
        return gram;
    }

    @Override
    public Qr factor(double scale, List<Curve> parts) {
        weigh(scale, parts);
        return sweep.factor(weights, values);
    }

    @Override
    public double[] moments(double[] otherPoint, RowFunction weight, RowFunction z) {
        double[] other = sweep.newColumn();
        sweep.residuals(otherPoint, other);
        for (int i = 0; i < n; i++) {
            weights[i] = weight.apply(values[i], other[i]);
            other[i] = z.apply(values[i], other[i]);
        }
        return gramWith(other);
    }
}
