package lts.linalg.kernel;

/** Evaluates a curve at many residuals over one scale. An instance belongs to one thread. */
public interface CurveKernels {
    double sum(Curve curve, double[] residuals, int n, double scale);

    /** Adds each value to the output. */
    void add(Curve curve, double[] residuals, int n, double scale, double[] out);
}
