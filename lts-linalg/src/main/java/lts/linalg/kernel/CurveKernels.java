package lts.linalg.kernel;

/** Evaluates a curve at many residuals over one scale. An instance belongs to one thread. */
public interface CurveKernels {
    double sum(RhoCurve curve, double[] residuals, int n, double scale);

    /** Adds each value to the output. */
    void add(RhoCurve curve, double[] residuals, int n, double scale, double[] out);
}
