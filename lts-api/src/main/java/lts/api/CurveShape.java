package lts.api;

import java.util.List;

/** The service that supplies a named curve of one variable, which finds its own starts. Implementations are stateless. */
public interface CurveShape {
    /** Returns the name by which users choose it: lower-case letters, digits and hyphens. */
    String id();

    /** Returns one line on what it describes. */
    String description();

    /** Returns the names of the parameters, in the order of every array of them. */
    List<String> parameters();

    /** Returns the curve in R's arithmetic, of the parameters and {@code x}. */
    String formula();

    /**
     * Returns the curve at some finite values of x, one for each row.
     *
     * @throws BadInputException if the shape has no meaning at one of them
     */
    CurveModel model(Column x);

    /** Returns a few finite starts for some data, which may hold outliers; the most promising first. */
    List<double[]> starts(Column x, Column y);

    /** Returns true if a parameter is positive by its meaning, so that its interval must not reach 0. */
    default boolean isPositive(int parameter) {
        return false;
    }

    /** Returns the conventional parameters among those that give the same curve, and leaves the given ones unchanged. */
    default double[] canonical(double[] parameters) {
        return parameters;
    }

    /** Returns true if x is best drawn on a logarithmic axis. It may still be 0. */
    default boolean hasLogarithmicAxis() {
        return false;
    }
}
