package lts.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import lts.model.design.Design;
import lts.model.pipeline.FitState;
import lts.model.statistics.Student;
import lts.model.text.Words;

/** One line of a fit's summary. Immutable. Whatever cannot be had, as for an aliased column, is NaN. */
public final class Coefficient {
    private final String name;
    private final double estimate;
    private final double raw;
    private final FitState fit;
    /** Its place among the coefficients that are not aliased; &minus;1 if it is fixed. */
    private final int index;

    private Coefficient(String name, double estimate, double raw, FitState fit, int index) {
        this.name = name;
        this.estimate = estimate;
        this.raw = raw;
        this.fit = fit;
        this.index = index;
    }

    /** Returns those of a fit, in the formula's order. */
    static List<Coefficient> all(FitState fit) {
        Design design = fit.design();
        double[] estimates = design.withAliased(fit.finished().coefficients());
        double[] raw = design.withAliased(fit.solution().coefficients());
        List<Coefficient> all = new ArrayList<>();
        for (int j = 0, index = 0; j < estimates.length; index += Double.isNaN(estimates[j]) ? 0 : 1, j++) {
            all.add(new Coefficient(design.names().get(j), estimates[j], raw[j], fit, index));
        }
        design.kind()
                .parameterMap()
                .ifPresent(map -> IntStream.range(0, map.names().size()).forEach(j -> {
                    Double value = map.fixed().get(map.names().get(j));
                    if (value != null) {
                        all.add(j, new Coefficient(map.names().get(j), value, value, fit, -1));
                    }
                }));
        return Collections.unmodifiableList(all);
    }

    /** Returns those, other than the intercept, that are neither 0 nor aliased. */
    static List<Coefficient> selected(FitState fit) {
        return all(fit).stream()
                .skip(fit.design().hasIntercept() ? 1 : 0)
                .filter(c -> c.estimate != 0 && !c.isAliased())
                .toList();
    }

    /** Returns the name that R would use, such as {@code (Intercept)}, {@code log(x)} or {@code Speciesvirginica}. */
    public String name() {
        return name;
    }

    /** Tells whether the column was dropped because the earlier ones determine it. */
    public boolean isAliased() {
        return Double.isNaN(estimate);
    }

    /** Tells whether it is a curve's parameter that was {@linkplain Curve#withFixed held} at its value. */
    public boolean isFixed() {
        return index < 0;
    }

    private boolean isEstimated() {
        return !isAliased() && !isFixed();
    }

    /** Returns its covariance with one of the same fit: 0 if either is fixed, and NaN if it cannot be had. */
    double covariance(Coefficient other) {
        double[][] matrix = fit.inference().covariance().matrix();
        if (isAliased() || other.isAliased() || matrix.length == 0) {
            return Double.NaN;
        }
        return isFixed() || other.isFixed() ? 0 : matrix[index][other.index];
    }

    /** Returns the final estimate. */
    public double estimate() {
        return estimate;
    }

    /** Returns the solver's own answer, before reweighting or the M-step. */
    public double raw() {
        return raw;
    }

    /** Returns what ordinary least squares, or a family's maximum likelihood, gives on all the rows, for comparison; NaN if that cannot be had. */
    public double leastSquares() {
        return !isEstimated() ? estimate : fit.leastSquares().get()[index];
    }

    /** Returns the standard error of the final estimate. */
    public double standardError() {
        return !isEstimated() ? Double.NaN : fit.inference().standardError(index);
    }

    /** Returns the estimate over its standard error. */
    public double t() {
        return standardError() > 0 ? estimate / standardError() : Double.NaN;
    }

    /** Returns the two-sided p-value of t. */
    public double pValue() {
        return Student.pValue(t(), fit.inference().degreesOfFreedom());
    }

    /**
     * Returns the lower end of the confidence interval at a level such as 0.95. That is the estimate less its {@link #margin},
     * unless a curve is too far from linear for that; then it comes from the profile of the sum of squares, and may be infinite.
     */
    public double lower(double level) {
        return !isEstimated() ? Double.NaN : fit.intervals().of(index, level).lower();
    }

    /** Returns the upper end. */
    public double upper(double level) {
        return !isEstimated() ? Double.NaN : fit.intervals().of(index, level).upper();
    }

    /** Tells whether the interval at a level comes from the profile, and so is not symmetric. */
    public boolean isProfiled(double level) {
        return isEstimated() && fit.intervals().of(index, level).profiled();
    }

    /** Returns the half-width of the symmetric confidence interval at a level such as 0.95. */
    public double margin(double level) {
        return standardError() * Student.quantile(level, fit.inference().degreesOfFreedom());
    }

    @Override
    public String toString() {
        return Words.printable(name)
                + (isAliased()
                        ? " is aliased"
                        : " = " + Words.number(estimate) + " (standard error " + Words.number(standardError(), 4)
                                + ")");
    }
}
