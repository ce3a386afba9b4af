package lts.linalg.kernel;

import java.io.Serializable;

/**
 * A bounded, even function of a residual over its scale, such as a rho function or its weight. A {@link Polynomial} runs on
 * SIMD kernels, and any other curve value by value.
 */
public interface RhoCurve extends Serializable {
    /** Returns the value at u; NaN counts as infinitely far out. */
    double at(double u);

    /** Returns a multiple of this curve. */
    RhoCurve times(double factor);
}
