package lts.api;

import java.util.List;

/**
 * A function of named parameters, with a value for each row of some data that it holds itself. Implementations are safe to
 * share between threads, and neither keep nor change the parameters that they are given.
 */
public interface CurveModel {
    /** A model's value alone, for {@link #of}. */
    @FunctionalInterface
    interface Values {
        /** Returns the value in a row, counted from 0. */
        double at(int row, double[] parameters);
    }

    /** Returns a model that is differentiated numerically, to about ten digits. */
    static CurveModel of(List<String> parameters, Values values) {
        List<String> names = List.copyOf(parameters);
        return new CurveModel() {
            @Override
            public List<String> parameters() {
                return names;
            }

            @Override
            public double value(int row, double[] at) {
                return values.at(row, at);
            }
        };
    }

    /** Returns the names of the parameters, in the order of every array of them. */
    List<String> parameters();

    /** Returns the value in a row, counted from 0; NaN or an infinity where it is undefined. */
    double value(int row, double[] parameters);

    /** Returns the same value, and writes its derivative in each parameter. By default those are central differences. */
    default double value(int row, double[] parameters, double[] gradient) {
        double value = value(row, parameters);
        for (int j = 0; j < parameters.length; j++) {
            gradient[j] = Differences.derivative(this, row, parameters, j, value);
        }
        return value;
    }

    /** Returns true if a parameter is best searched by the logarithm of its size, so that a step never takes it through 0. */
    default boolean keepsSign(int parameter) {
        return false;
    }
}
