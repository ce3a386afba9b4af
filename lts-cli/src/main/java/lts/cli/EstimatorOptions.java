package lts.cli;

import lts.model.Errors;
import lts.model.RobustRegression;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a regression and its errors are estimated. */
final class EstimatorOptions {
    @Option(
            names = "--estimator",
            paramLabel = "ID",
            order = 2,
            description = "lts, s, tau, mm, smdm, or a plugin's. Default: lts for fit, otherwise mm.")
    @Nullable
    String estimator;

    @Option(
            names = "--solver",
            paramLabel = "ID",
            order = 3,
            description = "One of 'lts solvers'. Default: the best heuristic, then a proof if one is cheap.")
    private @Nullable String solver;

    @Option(
            names = "--errors",
            paramLabel = "KIND",
            order = 4,
            description =
                    "The standard errors: default; bootstrap, for s, tau, mm and smdm; or naive, as robustbase gives LTS.")
    private Errors errors = Errors.DEFAULT;

    @Option(
            names = "--cluster",
            paramLabel = "COLUMN",
            order = 5,
            description = "Allow for errors that are correlated within this column's groups.")
    private @Nullable String cluster;

    @Option(
            names = "--absorb",
            paramLabel = "A[,B]",
            split = ",",
            hideParamSyntax = true,
            order = 6,
            description =
                    "Give each level of these columns an effect, without dummies. For mm, then the default, and smdm.")
    private String[] absorbed = {};

    RobustRegression apply(RobustRegression regression) {
        RobustRegression chosen = estimator == null ? regression : regression.withEstimator(estimator);
        chosen = cluster == null ? chosen : chosen.withCluster(cluster);
        return (solver == null ? chosen : chosen.withSolver(solver))
                .withErrors(errors)
                .withAbsorbed(absorbed);
    }
}
