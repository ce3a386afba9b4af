package lts.linalg.kernel;

/** The inner loops of the branch and bound over boxes of coefficients. An instance belongs to one thread. */
public interface IntervalKernels {
    /** Writes, for each row a, a&middot;centre and the least and greatest |a&middot;v| in the box centre &plusmn; half. */
    void ranges(Block block, double[] centre, double[] half, double[] middle, double[] low, double[] high);

    /**
     * Finds the {@link Parabolas} of n rows from their {@link #ranges}, and returns the sum of their values at the middles.
     *
     * @param doubt each value is lowered by this share of the radius times the parabola's greatest slope
     */
    double parabolas(double[] middle, double[] high, int n, double cap, double doubt, Parabolas out);
}
