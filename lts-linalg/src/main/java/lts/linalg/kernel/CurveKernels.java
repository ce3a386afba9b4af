package lts.linalg.kernel;

/** Evaluates a curve at many residuals over one scale. An instance belongs to one thread. */
public interface CurveKernels {
    double sum(RhoCurve curve, double[] residuals, int n, double scale);

    /** Adds each value to the output. */
    void add(RhoCurve curve, double[] residuals, int n, double scale, double[] out);

    /** Replaces some values, each within &plusmn;700, by their exponentials, to within two units in the last place. */
    void exp(double[] values, int at, int n);
}
