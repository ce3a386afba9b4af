package lts.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lts.model.design.Design;
import lts.model.statistics.Inference;
import lts.model.statistics.Wald;

/** A Wald test for each term of a fit. */
final class TermTests {
    private TermTests() {}

    static List<HypothesisTest> of(Design design, double[] coefficients, Inference inference) {
        List<HypothesisTest> tests = new ArrayList<>();
        if (inference.covariance().length == 0) {
            return tests;
        }
        int constant = design.hasIntercept() ? 1 : 0;
        int to = 0;
        for (BitSet term : design.formula.terms()) {
            int from = to;
            while (to < design.regressors.size()
                    && design.regressors.get(to).term().equals(term)) {
                to++;
            }
            double wald = to == from
                    ? Double.NaN
                    : Wald.ofRange(coefficients, inference.covariance(), constant + from, constant + to);
            tests.add(new HypothesisTest(design.formula.label(term), to - from, wald, inference.degreesOfFreedom()));
        }
        return tests;
    }
}
