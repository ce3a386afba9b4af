package lts.api;

/**
 * The service that fits curves. Implementations are stateless and safe to share between threads.
 *
 * <p>Each answer has the parameters as its coefficients, in a shape's {@linkplain CurveShape#canonical canonical} form. Its
 * certificate is {@code step-stable} if the steps converged. If not, it is {@code none}, and either says that the run was
 * stopped early or comes with a warning in plain words. Each method throws {@link BadInputException} if the model is
 * undefined at the start in rows that it cannot do without.
 */
public interface CurveSolver {
    /** Describes this solver, with the parameters of {@link #solve}. */
    SolverInfo info();

    /** Minimises the sum of the h least squared residuals, and returns those rows as the subset. */
    Solution solve(CurveProblem problem, Settings settings);

    /**
     * Descends from a start to a local minimum of the weighted sum of all squared residuals, which is the objective. Of the
     * settings only the limits count.
     *
     * @param rowWeights one for each row, which multiplies its prior weight; 0 drops the row
     * @param held the indices of parameters that keep their start; if there are any, the form is not made canonical
     */
    Solution leastSquares(CurveProblem problem, double[] rowWeights, double[] start, Settings settings, int... held);

    /**
     * Finishes a trimmed fit by MM with the bisquare: an S-scale of breakdown point 0.5, then an M-step of efficiency 0.95.
     * Of the settings only the limits count.
     *
     * @return the S-estimate, with its scale as the objective. Its {@link Estimate} is the MM-estimate, with row weights
     *     and, if it converged and is no exact fit, a pooled covariance
     */
    Solution mm(CurveProblem problem, double[] start, Settings settings);
}
