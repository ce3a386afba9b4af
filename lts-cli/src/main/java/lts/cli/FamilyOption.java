package lts.cli;

import lts.model.RobustRegression;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that gives the law of the response. */
final class FamilyOption {
    @Option(
            names = "--family",
            paramLabel = "ID",
            order = 1,
            description =
                    "gaussian, binomial, poisson, negative-binomial, gamma, or a plugin's. Default: binomial for two words, cbind(yes, no) and, in regress, 0 and 1; otherwise gaussian.")
    private @Nullable String family;

    RobustRegression apply(RobustRegression regression) {
        return family == null ? regression : regression.withFamily(family);
    }
}
