package lts.cli;

import lts.model.Errors;
import lts.model.RobustRegression;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how the errors of a fit behave, and how its rows are tested. */
final class ErrorOptions {
    @Option(
            names = "--errors",
            paramLabel = "KIND",
            order = 4,
            description =
                    "The standard errors: default; bootstrap; hac, for serial correlation; or naive, as robustbase gives LTS.")
    private Errors errors = Errors.DEFAULT;

    @Option(
            names = "--cluster",
            paramLabel = "COLUMN",
            order = 5,
            description = "Allow for errors that are correlated within this column's groups.")
    private @Nullable String cluster;

    @Option(
            names = "--spread",
            paramLabel = "TERMS",
            order = 7,
            description =
                    "For auto, the terms of the logarithm of the spread, as in 'log(x)'. Default: they are found.")
    private @Nullable String spread;

    @Option(
            names = "--time",
            paramLabel = "COLUMN",
            order = 8,
            description = "The order of the rows, for --errors hac and the check of serial correlation.")
    private @Nullable String time;

    @Mixin
    private RateOption rate = new RateOption();

    RobustRegression apply(RobustRegression regression) {
        RobustRegression chosen = cluster == null ? regression : regression.withCluster(cluster);
        chosen = spread == null ? chosen : chosen.withSpread(spread);
        chosen = time == null ? chosen : chosen.withTime(time);
        return rate.apply(chosen, RobustRegression::withFalseDiscoveryRate).withErrors(errors);
    }
}
