package lts.linalg.kernel;

/** The inner loops of the branch and bound over boxes of coefficients. An instance belongs to one thread. */
public interface IntervalKernels {
    /** Writes, for each row a, |a&middot;centre| and the least and greatest |a&middot;v| in the box centre &plusmn; half. */
    void ranges(Block block, double[] centre, double[] half, double[] middle, double[] low, double[] high);

    /**
     * Bounds min(r&sup2;, cap&sup2;) from below, for |r| between low and high, by its chord w r&sup2; + c.
     *
     * @param weights receives each w
     * @return the sum of the constants c
     */
    double chords(double[] low, double[] high, int n, double cap, double[] weights);
}
