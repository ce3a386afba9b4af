package lts.scale.family;

import lts.linalg.kernel.Polynomial;

/** Tukey's 1 &minus; (1 &minus; u&sup2;)&sup3;, up to u = 1. */
public final class Bisquare extends PolynomialFamily {
    private static final double FOR_BREAKDOWN = 1.54764;
    private static final double FOR_EFFICIENCY = 4.685061;
    private static final Adaptive ADAPTIVE = new Adaptive(0.9473684, 0.0900833, 0.8280907);
    private static final Polynomial SHAPE =
            Polynomial.zero(1).withShoulder(0, 3, -3, 1, 0).withTail(1);

    public Bisquare() {
        super("bisquare", "Tukey's biweight", FOR_BREAKDOWN, FOR_EFFICIENCY, ADAPTIVE, SHAPE);
    }
}
