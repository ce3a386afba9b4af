package lts.cli;

import lts.api.BadInputException;
import lts.api.Settings;
import lts.api.Solvers;
import lts.model.RobustRegression;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what regression is wanted. */
final class RegressionOptions {
    @Option(
            names = "--formula",
            required = true,
            paramLabel = "FORMULA",
            order = 1,
            description = "The model in R's notation, such as 'y ~ .' or 'log(y) ~ x * factor(g)'.")
    String formula = "";

    @Option(names = "--weights", paramLabel = "COLUMN", order = 12, description = "A column of prior weights.")
    private @Nullable String weights;

    @Option(
            names = "--h",
            paramLabel = "N",
            order = 10,
            description = "How many rows LTS keeps. Default: (n + p + 1)/2.")
    private @Nullable Integer h;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            order = 11,
            description = "The share of rows that LTS keeps, from 0.5 to 1.")
    private @Nullable Double alpha;

    RobustRegression regression(Solvers solvers, Settings settings) {
        if (h != null && alpha != null) {
            throw new BadInputException("give --h or --alpha, not both");
        }
        RobustRegression regression = RobustRegression.using(solvers).withSettings(settings);
        regression = h == null ? regression : regression.withH(h);
        regression = alpha == null ? regression : regression.withAlpha(alpha);
        return weights == null ? regression : regression.withWeights(weights);
    }
}
