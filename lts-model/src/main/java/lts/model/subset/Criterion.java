package lts.model.subset;

import java.util.function.IntToDoubleFunction;
import lts.api.SubsetFunction;

/** A subset function with a second stage: how much each deleted row matters when it alone is put back. */
interface Criterion extends SubsetFunction {
    /** Converts the minimised value to the criterion as the paper states it. */
    double stated(double value);

    /** Returns &delta; for the rows outside a subset. */
    IntToDoubleFunction deltas(int[] subset);
}
