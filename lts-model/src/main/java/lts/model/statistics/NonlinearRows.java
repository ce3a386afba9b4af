package lts.model.statistics;

import java.util.List;
import java.util.Optional;
import lts.api.CurveShape;
import lts.api.Solution;

/** A model's own sum of squares, where that is not the quadratic of its linearisation. Profile intervals follow it. */
public interface NonlinearRows {
    /** Returns the weighted sum of squares at some parameters; infinite if the model is undefined there. */
    double squares(double[] weights, double[] parameters);

    /** Descends to the minimum with some parameters held; empty if the rows are too few, or undefined at the start. */
    Optional<Solution> descend(double[] weights, double[] start, int... held);

    /** Returns new copies of the points from which a descent may begin afresh. */
    List<double[]> starts();

    /** Returns the named shape, which says what parameters are positive and which are equivalent. */
    Optional<CurveShape> shape();
}
