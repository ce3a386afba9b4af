package lts.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solver's answer: coefficients, the estimator's objective at them, and a certificate. Immutable. */
public final class Solution {
    private final double[] coefficients;
    private final double objective;
    private final Certificate certificate;
    private final int[] subset;
    private final @Nullable Estimate estimate;
    private final String kernel;
    private final List<String> warnings;

    private Solution(
            double[] coefficients,
            double objective,
            Certificate certificate,
            int[] subset,
            @Nullable Estimate estimate,
            String kernel,
            List<String> warnings) {
        if (!Double.isFinite(objective)) {
            throw new IllegalArgumentException("the objective must be finite, not " + objective);
        }
        this.coefficients = coefficients;
        this.objective = objective;
        this.certificate = Objects.requireNonNull(certificate);
        this.subset = subset;
        this.estimate = estimate;
        this.kernel = Objects.requireNonNull(kernel);
        this.warnings = warnings;
    }

    /** Returns a solution. The objective must be the true cost of the coefficients. */
    public static Solution of(double[] coefficients, double objective, Certificate certificate) {
        return new Solution(
                finiteCopy(coefficients, "the solution"),
                objective,
                certificate,
                new int[0],
                null,
                "scalar",
                List.of());
    }

    static double[] finiteCopy(double[] coefficients, String owner) {
        double[] copy = coefficients.clone();
        for (double value : copy) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(owner + " has a coefficient that is " + value);
            }
        }
        return copy;
    }

    /** Returns this solution with another certificate. */
    public Solution withCertificate(Certificate value) {
        return new Solution(coefficients, objective, value, subset, estimate, kernel, warnings);
    }

    /** Returns this solution with the rows, counted from 0, that a trimmed estimator kept. */
    public Solution withSubset(int[] rows) {
        int[] sorted = rows.clone();
        Arrays.sort(sorted);
        return new Solution(coefficients, objective, certificate, sorted, estimate, kernel, warnings);
    }

    /** Returns this solution with the estimator's own final estimate. */
    public Solution withEstimate(Estimate value) {
        return new Solution(coefficients, objective, certificate, subset, value, kernel, warnings);
    }

    /** Returns this solution with the name of the kernels that computed it; {@code scalar} by default. */
    public Solution withKernel(String name) {
        return new Solution(coefficients, objective, certificate, subset, estimate, name, warnings);
    }

    /** Returns this solution with one more warning for the user. */
    public Solution withWarning(String warning) {
        List<String> all = new ArrayList<>(warnings);
        all.add(warning);
        return new Solution(coefficients, objective, certificate, subset, estimate, kernel, List.copyOf(all));
    }

    /** Returns a copy of the coefficients at which the objective was evaluated. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** Returns the estimator's objective: for LTS, the sum of the h smallest squared residuals. */
    public double objective() {
        return objective;
    }

    /** Returns what is known about the quality of this solution. */
    public Certificate certificate() {
        return certificate;
    }

    /** Returns a copy of the kept rows in ascending order; empty if the estimator keeps no subset. */
    public int[] subset() {
        return subset.clone();
    }

    /** Returns the estimator's own final estimate, if it has one. */
    public Optional<Estimate> estimate() {
        return Optional.ofNullable(estimate);
    }

    /** Returns the name of the kernels that computed this solution. */
    public String kernel() {
        return kernel;
    }

    /** Returns what the user should know, such as a refinement that did not converge. */
    public List<String> warnings() {
        return warnings;
    }
}
