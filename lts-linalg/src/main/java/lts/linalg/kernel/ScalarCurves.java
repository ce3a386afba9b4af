package lts.linalg.kernel;

/** The curve kernels in plain Java. */
final class ScalarCurves implements CurveKernels {
    @Override
    public double sum(Curve curve, double[] residuals, int n, double scale) {
        return sum(curve, residuals, 0, n, 1 / (scale * curve.reach()));
    }

    static double sum(Curve curve, double[] residuals, int from, int to, double factor) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double ratio = residuals[i] * factor;
            sum += curve.atSquare(ratio * ratio);
        }
        return sum;
    }

    @Override
    public void add(Curve curve, double[] residuals, int n, double scale, double[] out) {
        add(curve, residuals, 0, n, 1 / (scale * curve.reach()), out);
    }

    static void add(Curve curve, double[] residuals, int from, int to, double factor, double[] out) {
        for (int i = from; i < to; i++) {
            double ratio = residuals[i] * factor;
            out[i] += curve.atSquare(ratio * ratio);
        }
    }
}
