package lts.model;

import java.util.List;
import lts.model.text.Words;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;

/** A test of q linear restrictions on the coefficients, whose statistic is &chi;&sup2; in a large sample. Immutable. */
public final class HypothesisTest {
    private final String name;
    private final int restrictions;
    private final double statistic;
    private final int residualFreedom;

    HypothesisTest(String name, int restrictions, double statistic, int residualFreedom) {
        this.name = name;
        this.restrictions = restrictions;
        this.statistic = statistic;
        this.residualFreedom = residualFreedom;
    }

    /** Returns the term that is tested or, in an {@link Anova}, the kind of test. */
    public String name() {
        return name;
    }

    /** Returns q, the number of restrictions. */
    public int degreesOfFreedom() {
        return restrictions;
    }

    /** Returns the statistic, or NaN if it cannot be had. */
    public double statistic() {
        return statistic;
    }

    /** Returns the p-value of statistic/q under F, with the fit's degrees of freedom. A Wald test with q = 1 is the t test. */
    public double pValue() {
        return Double.isNaN(statistic) || residualFreedom < 1
                ? Double.NaN
                : FDistribution.of(restrictions, residualFreedom).survivalProbability(statistic / restrictions);
    }

    /** Returns the large-sample p-value that R's robustbase gives. In a small sample it is too small. */
    public double chiSquaredPValue() {
        return Double.isNaN(statistic)
                ? Double.NaN
                : ChiSquaredDistribution.of(restrictions).survivalProbability(statistic);
    }

    /** Returns the name, q, the statistic and the p-value, as a row of a table. */
    List<String> cells() {
        return List.of(name, Integer.toString(restrictions), Words.number(statistic, 5), Words.pValue(pValue()));
    }

    @Override
    public String toString() {
        return Words.printable(name) + ": " + Words.number(statistic) + " on " + restrictions + " df, p-value "
                + Words.pValue(pValue());
    }
}
