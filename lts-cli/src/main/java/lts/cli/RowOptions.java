package lts.cli;

import lts.api.Settings;
import lts.api.Solvers;
import lts.model.RobustRegression;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which rows count in a regression, and how much. */
final class RowOptions {
    @Option(
            names = "--weights",
            paramLabel = "EXPRESSION",
            order = 12,
            description = "Prior weights: a column, or arithmetic such as '1 / x^2'.")
    private @Nullable String weights;

    @Mixin
    private WhereOption where = new WhereOption();

    @Mixin
    private CoverageOptions coverage = new CoverageOptions();

    RobustRegression regression(Solvers solvers, Settings settings) {
        RobustRegression regression = coverage.apply(
                where.apply(RobustRegression.using(solvers).withSettings(settings), RobustRegression::withWhere),
                RobustRegression::withH,
                RobustRegression::withAlpha);
        return weights == null ? regression : regression.withWeights(weights);
    }
}
