package lts.cli;

import lts.model.RobustRegression;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a regression and its errors are estimated. */
final class EstimatorOptions {
    @Option(
            names = "--estimator",
            paramLabel = "ID",
            order = 2,
            description =
                    "lts, auto, s, tau, mm, smdm, sparse-lts, or a plugin's. Default: lts for fit, otherwise mm; regress is always auto.")
    @Nullable
    String estimator;

    @Option(
            names = "--solver",
            paramLabel = "ID",
            order = 3,
            description = "One of 'lts solvers'. Default: the best heuristic, then a proof if one is cheap.")
    private @Nullable String solver;

    @Option(
            names = "--absorb",
            paramLabel = "A[,B]",
            split = ",",
            hideParamSyntax = true,
            order = 6,
            description =
                    "Give each level of these columns an effect, without dummies. For auto, smdm and mm, which is then the default of fit.")
    private String[] absorbed = {};

    @Mixin
    private ErrorOptions errors = new ErrorOptions();

    RobustRegression apply(RobustRegression regression) {
        RobustRegression chosen = estimator == null ? regression : regression.withEstimator(estimator);
        return errors.apply(solver == null ? chosen : chosen.withSolver(solver)).withAbsorbed(absorbed);
    }
}
