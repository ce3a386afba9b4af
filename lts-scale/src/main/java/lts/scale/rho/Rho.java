package lts.scale.rho;

import java.io.Serializable;
import lts.linalg.kernel.Curve;

/**
 * A rho function, scaled to rise from 0 to 1, with the derivatives that the steps need.
 *
 * @param c its tuning constant, by which it is wider than its family's own member
 * @param value &rho;(u)
 * @param weight &rho;&prime;(u)/u
 * @param moment u&rho;&prime;(u)
 * @param curvature &rho;&Prime;(u)
 */
public record Rho(double c, Curve value, Curve weight, Curve moment, Curve curvature) implements Serializable {}
