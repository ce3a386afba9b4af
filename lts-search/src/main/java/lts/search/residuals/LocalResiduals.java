package lts.search.residuals;

import java.util.Arrays;
import java.util.List;
import lts.linalg.data.Frame;
import lts.linalg.data.Sweep;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.CurveKernels;
import lts.linalg.kernel.RhoCurve;
import lts.linalg.order.KthSelector;

/** Residuals of rows in memory. An instance belongs to one thread. */
public final class LocalResiduals implements Residuals {
    private final Sweep sweep;
    private final double[] values;
    private final double[] weights;
    private final CurveKernels curves;
    private final KthSelector selection;
    private final int n;
    private long work;

    public LocalResiduals(Sweep sweep) {
        this.sweep = sweep;
        this.n = sweep.data().rows();
        this.values = sweep.newColumn();
        this.weights = sweep.newColumn();
        this.curves = sweep.kernels().curves();
        this.selection = sweep.newSelection();
    }

    public Sweep sweep() {
        return sweep;
    }

    /** Returns the present residuals, followed by padding; not a copy. */
    public double[] values() {
        return values;
    }

    /** Returns the weights that were filled last; not a copy. */
    public double[] weights() {
        return weights;
    }

    /** Returns the rows visited since the last call. */
    public long takeWork() {
        long done = work;
        work = 0;
        return done;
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
    public double[] sums(double scale, RhoCurve... wanted) {
        double[] sums = new double[wanted.length];
        for (int k = 0; k < sums.length; k++) {
            sums[k] = curves.sum(wanted[k], values, n, scale);
        }
        return sums;
    }

    /** Fills the weights. Residuals are clipped, as weight 0 times an infinite one would not be 0. */
    public void weigh(double scale, List<RhoCurve> parts) {
        Arrays.fill(weights, 0);
        for (RhoCurve part : parts) {
            curves.add(part, values, n, scale, weights);
        }
        sweep.kernels().standardise(values, 0, n, 0, 1, Frame.SQUARABLE);
        work += n;
    }

    @Override
    public double trim(long h) {
        return selection.trim(values, n, (int) h, weights);
    }

    @Override
    public Qr keptFactor() {
        sweep.kernels().standardise(values, 0, n, 0, 1, Frame.CLIP);
        return sweep.factor(weights, values);
    }

    @Override
    public double[] gram(double scale, List<RhoCurve> parts) {
        weigh(scale, parts);
        return gramWith(values);
    }

    private double[] gramWith(double[] response) {
        double[] gram = new double[sweep.data().columns() * sweep.data().columns()];
        sweep.gram(weights, response, gram);
        return gram;
    }

    @Override
    public Qr factor(double scale, List<RhoCurve> parts) {
        weigh(scale, parts);
        return sweep.factor(weights, values);
    }

    @Override
    public double[] moments(double[] otherPoint, RowFunction weight, RowFunction z) {
        double[] other = sweep.newColumn();
        sweep.residuals(otherPoint, other);
        sweep.columns().sum(n, (kernels, at, size) -> {
            for (int i = at; i < at + size; i++) {
                weights[i] = weight.apply(values[i], other[i]);
                other[i] = z.apply(values[i], other[i]);
            }
            return 0;
        });
        return gramWith(other);
    }
}
