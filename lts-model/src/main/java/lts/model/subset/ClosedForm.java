package lts.model.subset;

import java.util.function.IntToDoubleFunction;
import lts.api.BadInputException;

/** A likelihood for which the second stage needs no refit for each row. */
interface ClosedForm extends Likelihood {
    /** Returns, for any further row, how far adding it displaces the likelihood of a subset with maximum &theta;. */
    IntToDoubleFunction displacementByAdding(int[] subset, double[] theta);

    static double positive(double sigma) {
        if (!(sigma > 0 && Double.isFinite(sigma))) {
            throw new BadInputException("sigma must be a positive number, not " + sigma);
        }
        return sigma;
    }
}
