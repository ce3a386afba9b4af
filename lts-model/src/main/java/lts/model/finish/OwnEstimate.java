package lts.model.finish;

import java.util.Arrays;
import java.util.List;
import lts.api.Estimate;
import lts.model.solve.Solved;

/** Takes the estimate that came with the solution, as those of S, tau, MM and sparse LTS do. */
public final class OwnEstimate implements Finish {
    @Override
    public Finished of(Solved solved) {
        Estimate own = solved.solution().estimate().orElseThrow();
        double[] residuals = solved.rows().newColumn();
        solved.rows().residuals(own.coefficients(), residuals);
        Finished fit = Finished.of(solved, own.coefficients(), own.scale(), own.scale(), residuals, List.of());
        double[] weights = own.rowWeights();
        return weights.length == solved.design().n() && own.scale() > 0
                ? fit.withWeights(Arrays.copyOf(weights, residuals.length))
                : fit;
    }
}
