package lts.scale.rho;

import java.io.Serializable;
import java.util.List;
import lts.linalg.kernel.RhoCurve;
import lts.search.residuals.Rho;

/** The &psi; of an estimating equation: share &times; &rho;&#8321;&prime; + &rho;&#8322;&prime;. Only tau has a share. */
public record Score(double share, Rho first, Rho second) implements Serializable {
    public static Score of(Rho rho) {
        return new Score(0, rho, rho);
    }

    /** Returns curves that add up to &psi;(u)/u. */
    public List<RhoCurve> weights() {
        return share == 0 ? List.of(second.weight()) : List.of(first.weight().times(share), second.weight());
    }

    /** Returns curves that add up to &psi;&prime;(u). */
    public List<RhoCurve> curvatures() {
        return share == 0
                ? List.of(second.curvature())
                : List.of(first.curvature().times(share), second.curvature());
    }

    public double weight(double u) {
        return (share == 0 ? 0 : share * first.weight().at(u)) + second.weight().at(u);
    }

    public double psi(double u) {
        double weight = weight(u);
        return weight == 0 ? 0 : u * weight;
    }

    public double curvature(double u) {
        return (share == 0 ? 0 : share * first.curvature().at(u))
                + second.curvature().at(u);
    }
}
