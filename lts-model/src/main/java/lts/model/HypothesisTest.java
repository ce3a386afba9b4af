package lts.model;

import java.util.List;
import lts.model.errors.TestResult;
import lts.model.errors.Wald;
import lts.model.pipeline.FitState;
import lts.model.text.Words;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** A test of q linear restrictions on the coefficients, whose statistic is &chi;&sup2; in a large sample. Immutable. */
public final class HypothesisTest {
    private final TestResult test;

    HypothesisTest(TestResult test) {
        this.test = test;
    }

    /** Returns the term that is tested or, in an {@link Anova}, the kind of test. */
    public String name() {
        return test.name();
    }

    /** Returns q, the number of restrictions. */
    public int degreesOfFreedom() {
        return test.q();
    }

    /** Returns the statistic, or NaN if it cannot be had. */
    public double statistic() {
        return test.statistic();
    }

    /** Returns the p-value of statistic/q under F, with the fit's degrees of freedom. A Wald test with q = 1 is the t test. */
    public double pValue() {
        return test.pValue();
    }

    /** Returns the large-sample p-value that R's robustbase gives. In a small sample it is too small. */
    public double chiSquaredPValue() {
        return Double.isNaN(statistic())
                ? Double.NaN
                : ChiSquaredDistribution.of(test.q()).survivalProbability(statistic());
    }

    /** Returns the name, q, the statistic and the p-value, as a row of a table. */
    List<String> cells() {
        return List.of(name(), Integer.toString(test.q()), Words.number(statistic(), 5), Words.pValue(pValue()));
    }

    @Override
    public String toString() {
        return Words.printable(name()) + ": " + Words.number(statistic()) + " on " + test.q() + " df, p-value "
                + Words.pValue(pValue());
    }

    static List<HypothesisTest> ofTerms(FitState fit) {
        return Wald.ofTerms(fit.finished(), fit.inference()).stream()
                .map(HypothesisTest::new)
                .toList();
    }
}
