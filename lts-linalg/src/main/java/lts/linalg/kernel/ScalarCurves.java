package lts.linalg.kernel;

/** The curve kernels in plain Java. */
final class ScalarCurves implements CurveKernels {
    private final double[] sums = new double[Strands.COUNT];

    @Override
    public double sum(RhoCurve curve, double[] residuals, int n, double scale) {
        if (!(curve instanceof Polynomial polynomial)) {
            return sumAny(curve, residuals, n, scale);
        }
        double factor = 1 / (scale * polynomial.reach());
        int whole = Strands.whole(n);
        for (int strand = 0; strand < Strands.COUNT; strand++) {
            sums[strand] = sum(polynomial, residuals, strand, whole, Strands.COUNT, factor);
        }
        return Strands.join(sums, 0) + sum(polynomial, residuals, whole, n, 1, factor);
    }

    static double sumAny(RhoCurve curve, double[] residuals, int n, double scale) {
        double factor = 1 / scale;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += curve.at(residuals[i] * factor);
        }
        return sum;
    }

    static double sum(Polynomial curve, double[] residuals, int from, int to, int step, double factor) {
        double sum = 0;
        for (int i = from; i < to; i += step) {
            double ratio = residuals[i] * factor;
            sum += curve.atSquare(ratio * ratio);
        }
        return sum;
    }

    @Override
    public void add(RhoCurve curve, double[] residuals, int n, double scale, double[] out) {
        if (curve instanceof Polynomial polynomial) {
            add(polynomial, residuals, 0, n, 1 / (scale * polynomial.reach()), out);
        } else {
            addAny(curve, residuals, n, scale, out);
        }
    }

    static void addAny(RhoCurve curve, double[] residuals, int n, double scale, double[] out) {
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

    @Override
    public void exp(double[] values, int at, int n) {
        Exponential.apply(values, at, at + n);
    }
}
