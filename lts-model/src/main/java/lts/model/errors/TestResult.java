package lts.model.errors;

import lts.model.statistics.Student;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;

/** A test of q linear restrictions, whose statistic is &chi;&sup2; in a large sample; NaN if there is none. */
public record TestResult(String name, int q, double statistic, double pValue) {
    /** Refers statistic/q to F. */
    public static TestResult of(String name, int q, double statistic, int freedom) {
        return new TestResult(
                name,
                q,
                statistic,
                Double.isNaN(statistic) || freedom < 1
                        ? Double.NaN
                        : freedom == Student.INFINITE
                                ? ChiSquaredDistribution.of(q).survivalProbability(statistic)
                                : FDistribution.of(q, freedom).survivalProbability(statistic / q));
    }
}
