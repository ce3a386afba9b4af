package lts.model.subset;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import lts.api.BadInputException;

/** An exponential sample. In the logarithm of the mean, every row's log-likelihood is concave. */
record ExponentialMean(double[] sample) implements ClosedForm {
    ExponentialMean {
        for (double value : sample) {
            if (!(value >= 0 && Double.isFinite(value))) {
                throw new BadInputException("an exponential sample cannot hold " + value);
            }
        }
    }

    @Override
    public int rows() {
        return sample.length;
    }

    @Override
    public double[] start() {
        return new double[] {Math.log(Arrays.stream(sample).average().orElse(1))};
    }

    @Override
    public double logLikelihood(int row, double[] theta) {
        return -theta[0] - sample[row] * Math.exp(-theta[0]);
    }

    @Override
    public void score(int row, double[] theta, double[] out) {
        out[0] = sample[row] * Math.exp(-theta[0]) - 1;
    }

    @Override
    public void addHessian(int row, double[] theta, double weight, double[][] sum) {
        sum[0][0] -= weight * sample[row] * Math.exp(-theta[0]);
    }

    @Override
    public IntToDoubleFunction displacementByAdding(int[] subset, double[] theta) {
        return row -> {
            double growth = (sample[row] * Math.exp(-theta[0]) - 1) / (subset.length + 1);
            return 2 * (Math.log1p(growth) - growth / (1 + growth)) * subset.length;
        };
    }
}
