package lts.scale.family;

import lts.search.residuals.Rho;

/** Tukey's 1 &minus; (1 &minus; u&sup2;)&sup3;, up to u = 1. */
public final class Bisquare extends PolynomialFamily {
    private static final Adaptive ADAPTIVE = new Adaptive(0.9473684, 0.0900833, 0.8280907);

    public Bisquare() {
        super(
                "bisquare",
                "Tukey's biweight",
                Rho.BISQUARE_FOR_BREAKDOWN,
                Rho.BISQUARE_FOR_EFFICIENCY,
                ADAPTIVE,
                Rho.BISQUARE);
    }
}
