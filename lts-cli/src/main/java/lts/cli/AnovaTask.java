package lts.cli;

import java.io.IOException;
import lts.api.Settings;
import lts.api.Solvers;
import lts.model.Anova;
import lts.model.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Test a reduced model against a full one, by the Wald and deviance tests.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lts anova stackloss.csv --formula 'stack.loss ~ .' --reduced 'stack.loss ~ Air.Flow'",
            "  lts anova data.csv --formula 'y ~ x * group' --reduced 'y ~ x + group' --format json"
        })
final class AnovaTask extends SearchTask {
    @Mixin
    private RegressionOptions model = new RegressionOptions();

    @Option(
            names = "--reduced",
            required = true,
            paramLabel = "FORMULA",
            order = 1,
            description = "The model to test: a special case of --formula.")
    private String reduced = "";

    @Mixin
    private EstimatorOptions estimator = new EstimatorOptions();

    @Mixin
    private FamilyOption family = new FamilyOption();

    @Override
    void run(Terminal terminal, Solvers solvers, Table table, Settings settings) throws IOException {
        Anova tests = family.apply(estimator.apply(model.regression(solvers, settings)))
                .anova(table, model.formula, reduced);
        terminal.warn(tests.warnings());
        format.write(tests, terminal.out);
    }
}
