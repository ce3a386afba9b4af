package lts.linalg.factor;

import java.util.ArrayList;
import java.util.List;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * The solution of a rank-deficient least-squares problem, by ojAlgo's singular value decomposition. Loading ojAlgo takes
 * as long as a small fit, so only singular problems come here.
 *
 * @param coefficients the shortest solution, in units of the columns' lengths
 * @param inverseGram a generalised inverse of X&prime;X, stored by rows
 * @param nullSpace the directions in which the coefficients can move without changing the fit
 */
public record PseudoInverse(double[] coefficients, double[] inverseGram, List<double[]> nullSpace) {

    /** Solves the problem that a factor with p coefficients stands for. */
    public static PseudoInverse of(Qr factor, int p) {
        double[] lengths = new double[p];
        R064Store scaled = R064Store.FACTORY.make(p, p);
        for (int j = 0; j < p; j++) {
            lengths[j] = factor.columnLength(j) > 0 ? factor.columnLength(j) : 1;
            for (int i = 0; i <= j; i++) {
                scaled.set(i, j, factor.get(i, j) / lengths[j]);
            }
        }
        SingularValue<Double> svd = SingularValue.R064.make(scaled);
        svd.decompose(scaled);
        MatrixStore<Double> left = svd.getU();
        MatrixStore<Double> right = svd.getV();
        MatrixStore<Double> values = svd.getS();
        double[] coefficients = new double[p];
        double[] inverse = new double[p * p];
        List<double[]> nullSpace = new ArrayList<>();
        for (int k = 0; k < p; k++) {
            double value = values.doubleValue(k, k);
            if (Rank.isNoise(value, 1)) {
                double[] direction = new double[p];
                for (int i = 0; i < p; i++) {
                    direction[i] = right.doubleValue(i, k) / lengths[i];
                }
                nullSpace.add(direction);
                continue;
            }
            double along = 0;
            for (int i = 0; i < p; i++) {
                along += left.doubleValue(i, k) * factor.get(i, p);
            }
            for (int i = 0; i < p; i++) {
                double entry = right.doubleValue(i, k) / lengths[i] / value;
                coefficients[i] += entry * along;

                for (int j = 0; j < p; j++) {
                    inverse[i * p + j] += entry * right.doubleValue(j, k) / lengths[j] / value;
                }
            }
        }
        return new PseudoInverse(coefficients, inverse, nullSpace);
    }
}
