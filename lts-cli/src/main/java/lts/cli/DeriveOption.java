package lts.cli;

import lts.model.RobustRegression;
import picocli.CommandLine.Option;

/** The option that asks for functions of the coefficients. */
final class DeriveOption {
    @Option(
            names = "--derive",
            paramLabel = "'NAME = ...'",
            order = 14,
            description =
                    "Estimate arithmetic in the coefficients, such as 'halfLife = log(2) / rate', with its interval. May be repeated.")
    private String[] definitions = {};

    RobustRegression apply(RobustRegression regression) {
        return regression.withDerived(definitions);
    }
}
