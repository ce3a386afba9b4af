package example.fit;

import java.util.Arrays;
import lts.model.Fit;
import lts.model.RobustRegression;

/** Fits a line to eight points, one of them wrong. */
public final class FiveLines {
    private FiveLines() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        double[][] x = {{1}, {2}, {3}, {4}, {5}, {6}, {7}, {8}};
        double[] y = {2.1, 3.9, 6.2, 7.9, 10.1, 11.8, 99, 16.1};
        Fit fit = RobustRegression.create().fit(x, y);
        fit.coefficients().forEach(each -> System.out.println(each.name() + " " + each.estimate()));
        System.out.println("outliers " + Arrays.toString(fit.outliers()));
    }
}
