package lts.model.errors;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lts.linalg.factor.Cholesky;
import lts.model.design.Design;
import lts.model.finish.Finished;

/** The Wald statistic d&prime;V<sup>&minus;1</sup>d, which is NaN if V is unknown or singular. */
public final class Wald {
    private Wald() {}

    /** Tests each term of a fit, given all the others. */
    public static List<TestResult> ofTerms(Finished fit, Inference inference) {
        Design design = fit.design();
        double[][] covariance = inference.covariance().matrix();
        List<TestResult> tests = new ArrayList<>();
        int constant = design.hasIntercept() ? 1 : 0;
        int to = 0;
        for (BitSet term :
                covariance.length == 0 ? List.<BitSet>of() : design.kind().terms(design.formula())) {
            int from = to;
            while (to < design.regressors().size()
                    && design.regressors().get(to).term().equals(term)) {
                to++;
            }
            double wald =
                    to == from ? Double.NaN : ofRange(fit.coefficients(), covariance, constant + from, constant + to);
            tests.add(test(design.formula().label(term), to - from, wald, inference));
        }
        return tests;
    }

    /** Gives a statistic its p-value. A covariance from G clusters is that of G vectors, so W is Hotelling's T&sup2;. */
    public static TestResult test(String name, int q, double statistic, Inference inference) {
        int freedom = inference.degreesOfFreedom();
        if (inference.basis() != Inference.Basis.CLUSTERS) {
            return TestResult.of(name, q, statistic, freedom);
        }
        int left = freedom + 1 - q;
        return new TestResult(
                name,
                q,
                left < 1 ? Double.NaN : statistic,
                TestResult.of(name, q, statistic * left / freedom, left).pValue());
    }

    /** Tests that the coefficients from one index up to another are 0. */
    private static double ofRange(double[] coefficients, double[][] covariance, int from, int to) {
        int q = to - from;
        double[] departures = new double[q];
        double[] block = new double[q * q];
        for (int j = 0; j < q; j++) {
            departures[j] = coefficients[from + j];
            System.arraycopy(covariance[from + j], from, block, j * q, q);
        }
        return of(departures, block);
    }

    /** Tests that each of some linear combinations of a vector is 0. */
    public static double ofContrasts(double[] vector, double[][] covariance, double[][] contrasts) {
        int q = contrasts.length;
        double[] departures = new double[q];
        double[] block = new double[q * q];
        double[] product = new double[vector.length];
        for (int j = 0; j < q; j++) {
            departures[j] = dot(contrasts[j], vector);
            for (int k = 0; k < product.length; k++) {
                product[k] = dot(contrasts[j], covariance[k]);
            }
            for (int k = 0; k < q; k++) {
                block[j * q + k] = dot(contrasts[k], product);
            }
        }
        return of(departures, block);
    }

    /** A coefficient that a contrast leaves out may have an unknown variance. */
    private static double dot(double[] contrast, double[] values) {
        double sum = 0;
        for (int j = 0; j < contrast.length; j++) {
            sum += contrast[j] == 0 ? 0 : contrast[j] * values[j];
        }
        return sum;
    }

    private static double of(double[] departures, double[] covariance) {
        int q = departures.length;
        Cholesky factor = new Cholesky(q);
        if (!factor.factor(covariance, q)) {
            return Double.NaN;
        }
        double[] solved = departures.clone();
        factor.solve(solved);
        return Math.max(0, dot(departures, solved));
    }
}
