package lts.linalg.kernel;

/** The curve kernels in plain Java. */
final class ScalarCurves implements CurveKernels {
    @Override
    public double sum(Curve curve, double[] residuals, int n, double scale) {
        return curve instanceof Polynomial polynomial
                ? sum(polynomial, residuals, 0, n, 1 / (scale * polynomial.reach()))
                : sumAny(curve, residuals, n, scale);
    }

    static double sumAny(Curve curve, double[] residuals, int n, double scale) {
        double factor = 1 / scale;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += curve.at(residuals[i] * factor);
        }
        return sum;
    }

    static double sum(Polynomial curve, double[] residuals, int from, int to, double factor) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double ratio = residuals[i] * factor;
            sum += curve.atSquare(ratio * ratio);
        }
        return sum;
    }

    @Override
    public void add(Curve curve, double[] residuals, int n, double scale, double[] out) {
        if (curve instanceof Polynomial polynomial) {
            add(polynomial, residuals, 0, n, 1 / (scale * polynomial.reach()), out);
        } else {
            addAny(curve, residuals, n, scale, out);
        }
    }

    static void addAny(Curve curve, double[] residuals, int n, double scale, double[] out) {
        double factor = 1 / scale;
        for (int i = 0; i < n; i++) {
            out[i] += curve.at(residuals[i] * factor);
        }
    }

    static void add(Polynomial curve, double[] residuals, int from, int to, double factor, double[] out) {
        for (int i = from; i < to; i++) {
            double ratio = residuals[i] * factor;
            out[i] += curve.atSquare(ratio * ratio);
        }
    }
}
