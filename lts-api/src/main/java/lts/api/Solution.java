package lts.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A solver's answer: coefficients, the estimator's objective at them, and a certificate. Immutable. */
public final class Solution {
    /** Filled before it is handed to the constructor, and never changed afterwards. */
    private static final class Extras {
        int[] subset = new int[0];

        @Nullable
        Estimate estimate;

        @Nullable
        Solution rival;

        Supplier<String> kernel = () -> "scalar";
        List<Notice> notices = List.of();
        Map<String, Double> details = Map.of();
        List<PathPoint> path = List.of();

        Extras copy() {
            Extras copy = new Extras();
            copy.subset = subset;
            copy.estimate = estimate;
            copy.rival = rival;
            copy.kernel = kernel;
            copy.notices = notices;
            copy.details = details;
            copy.path = path;
            return copy;
        }
    }

    private final double[] coefficients;
    private final double objective;
    private final Certificate certificate;
    private final Extras extras;

    private Solution(double[] coefficients, double objective, Certificate certificate, Extras extras) {
        if (!Double.isFinite(objective)) {
            throw new IllegalArgumentException("the objective must be finite, not " + objective);
        }
        this.coefficients = coefficients;
        this.objective = objective;
        this.certificate = Objects.requireNonNull(certificate);
        this.extras = extras;
    }

    /** Returns a solution. The objective must be the true cost of the coefficients. */
    public static Solution of(double[] coefficients, double objective, Certificate certificate) {
        return new Solution(finiteCopy(coefficients, "the solution"), objective, certificate, new Extras());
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

    private Solution with(Extras next) {
        return new Solution(coefficients, objective, certificate, next);
    }

    /** Returns this solution with another certificate. */
    public Solution withCertificate(Certificate value) {
        return new Solution(coefficients, objective, value, extras);
    }

    /** Returns this solution with another objective, and with no claim, as that was about the old one. */
    public Solution withObjective(double value) {
        return new Solution(
                coefficients,
                value,
                Certificate.of(Certificate.Kind.NONE).withStoppedEarly(certificate.stoppedEarly()),
                extras);
    }

    /** Returns this solution with the rows, counted from 0, that a trimmed estimator kept. */
    public Solution withSubset(int[] rows) {
        Extras next = extras.copy();
        next.subset = rows.clone();
        Arrays.sort(next.subset);
        return with(next);
    }

    /** Returns this solution with the estimator's own final estimate. */
    public Solution withEstimate(Estimate value) {
        Extras next = extras.copy();
        next.estimate = value;
        return with(next);
    }

    /** Returns this solution with another local minimum, which is nearly as good and calls other rows outliers. */
    public Solution withRival(Solution value) {
        Extras next = extras.copy();
        next.rival = Objects.requireNonNull(value);
        return with(next);
    }

    /** Returns this solution with the name of the kernels that computed it; {@code scalar} by default. */
    public Solution withKernel(String name) {
        Objects.requireNonNull(name);
        return withKernelFrom(() -> name);
    }

    /** Does the same with a name that is found only if somebody asks, as that may load the Vector API. */
    public Solution withKernelFrom(Supplier<String> name) {
        Extras next = extras.copy();
        next.kernel = Objects.requireNonNull(name);
        return with(next);
    }

    /** Returns this solution with one more warning for the user, as a notice with the code {@code solver}. */
    public Solution withWarning(String warning) {
        return withNotice(Notice.warning("solver", warning));
    }

    /** Returns this solution with one more notice, whose rows are the problem's. */
    public Solution withNotice(Notice notice) {
        List<Notice> all = new ArrayList<>(extras.notices);
        all.add(notice);
        Extras next = extras.copy();
        next.notices = List.copyOf(all);
        return with(next);
    }

    /** Returns this solution with a number that the solver reports by name, such as a penalty that it chose. */
    public Solution withDetail(String name, double value) {
        Map<String, Double> all = new LinkedHashMap<>(extras.details);
        all.put(name, value);
        Extras next = extras.copy();
        next.details = Collections.unmodifiableMap(all);
        return with(next);
    }

    /** Returns this solution with the fits among which its penalty was chosen, from the largest penalty down. */
    public Solution withPath(List<PathPoint> points) {
        Extras next = extras.copy();
        next.path = List.copyOf(points);
        return with(next);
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
        return extras.subset.clone();
    }

    /** Returns the estimator's own final estimate, if it has one. */
    public Optional<Estimate> estimate() {
        return Optional.ofNullable(extras.estimate);
    }

    /** Returns a minimum that is nearly as good and calls other rows outliers, if the search met one. */
    public Optional<Solution> rival() {
        return Optional.ofNullable(extras.rival);
    }

    /** Returns the name of the kernels that computed this solution. */
    public String kernel() {
        return extras.kernel.get();
    }

    /** Returns what the user should know, such as a refinement that did not converge. */
    public List<String> warnings() {
        return extras.notices.stream()
                .filter(Notice::isWarning)
                .map(Notice::text)
                .toList();
    }

    /** Returns the warnings and findings, with their codes. */
    public List<Notice> notices() {
        return extras.notices;
    }

    /** Returns the numbers that the solver reports by name, in its order. */
    public Map<String, Double> details() {
        return extras.details;
    }

    /** Returns the fits among which a penalty was chosen; empty if none was. */
    public List<PathPoint> path() {
        return extras.path;
    }

    @Override
    public String toString() {
        return "Solution[objective " + objective + ", " + certificate + ", coefficients " + Brief.of(coefficients)
                + "]";
    }
}
