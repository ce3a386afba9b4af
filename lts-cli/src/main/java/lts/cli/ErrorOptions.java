package lts.cli;

import lts.model.Errors;
import lts.model.RobustRegression;
import org.jspecify.annotations.Nullable;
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

    @Option(
            names = "--fdr",
            paramLabel = "Q",
            order = 9,
            description = "The false discovery rate of the anomalies. Default: 0.01.")
    private @Nullable Double rate;

    RobustRegression apply(RobustRegression regression) {
        RobustRegression chosen = cluster == null ? regression : regression.withCluster(cluster);
        chosen = spread == null ? chosen : chosen.withSpread(spread);
        chosen = time == null ? chosen : chosen.withTime(time);
        chosen = rate == null ? chosen : chosen.withFalseDiscoveryRate(rate);
        return chosen.withErrors(errors);
    }
}
