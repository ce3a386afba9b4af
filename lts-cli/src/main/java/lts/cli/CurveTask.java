package lts.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.api.Solvers;
import lts.model.Curve;
import lts.model.RobustRegression;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Fit a robust nonlinear curve: a named shape, or any formula.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lts curve assay.csv --formula 'signal ~ dose' --shape dose-response",
            "  lts curve plate.csv --formula 'signal ~ dose' --shape dose-response --by drug --report plate.html",
            "  lts curve decay.csv --formula 'y ~ a * exp(-k * x)' --start a=5,k=0.1"
        })
final class CurveTask extends SearchTask {
    @Option(
            names = "--formula",
            required = true,
            paramLabel = "FORMULA",
            order = 0,
            description =
                    "Arithmetic in columns and parameters, such as 'y ~ a * exp(-k * x)'; for a shape, just 'y ~ x'.")
    private String formula = "";

    @Option(
            names = "--start",
            paramLabel = "A=1[,B=2]",
            split = ",",
            hideParamSyntax = true,
            order = 1,
            description = "Each parameter of the formula, with a rough value.")
    private String[] starts = {};

    @Option(
            names = "--shape",
            paramLabel = "NAME",
            order = 2,
            description =
                    "A curve that needs no start: dose-response, dose-response-5, sigmoid, michaelis-menten, exponential, biexponential, logistic, gompertz, peak, or a plugin's.")
    private @Nullable String shape;

    @Option(
            names = "--estimator",
            paramLabel = "ID",
            order = 3,
            description = "auto, lts or mm. Default: auto. With --alpha 1, lts is least squares.")
    private String estimator = "auto";

    @Option(
            names = "--by",
            paramLabel = "COLUMN",
            order = 13,
            description = "Fit a curve to each group of rows, and compare them.")
    private @Nullable String by;

    @Option(
            names = "--fix",
            paramLabel = "A=1[,B=2]",
            split = ",",
            hideParamSyntax = true,
            order = 4,
            description = "Hold parameters at values, as in bottom=0.")
    private String[] fixed = {};

    @Option(
            names = "--each",
            paramLabel = "COLUMN",
            order = 5,
            description = "Give each level its own curve, in one fit with one scale.")
    private @Nullable String each;

    @Option(
            names = "--share",
            paramLabel = "A[,B]",
            split = ",",
            hideParamSyntax = true,
            order = 6,
            description = "The parameters that the curves of --each have in common; that is tested.")
    private String[] shared = {};

    @Mixin
    private DeriveOption derive = new DeriveOption();

    @Mixin
    private ErrorOptions errors = new ErrorOptions();

    @Mixin
    private RowOptions rows = new RowOptions();

    @Mixin
    private LabelOption label = new LabelOption();

    @Mixin
    private FitFiles files = new FitFiles();

    @Override
    List<@Nullable Path> outputs() {
        return files.paths();
    }

    private Curve curve() {
        if (shape == null && starts.length == 0) {
            throw new BadInputException(
                    "give each parameter of the formula a start, as in --start a=5,k=0.1, or name a --shape");
        }
        Curve curve = shape == null ? Curve.of(formula) : Curve.ofShape(formula, shape);
        if (each == null && shared.length > 0) {
            throw new BadInputException("--share needs --each, with the column whose levels have a curve each");
        }
        curve = assigned(assigned(curve, "--start", starts, Curve::withStart), "--fix", fixed, Curve::withFixed);
        return each == null
                ? curve
                : curve.withEach(each, Arrays.stream(shared).map(String::strip).toArray(String[]::new));
    }

    private interface Assignment {
        Curve apply(Curve curve, String parameter, double value);
    }

    private static Curve assigned(Curve given, String flag, String[] pairs, Assignment assignment) {
        Curve curve = given;
        for (String pair : pairs) {
            int sign = pair.lastIndexOf('=');
            try {
                if (sign < 1) {
                    throw new NumberFormatException("no name");
                }
                curve = assignment.apply(
                        curve,
                        pair.substring(0, sign).strip(),
                        new BigDecimal(pair.substring(sign + 1).strip()).doubleValue());
            } catch (NumberFormatException malformed) {
                throw new BadInputException(
                        flag + " takes names with numbers, as in a=5,k=0.1, not '" + pair + "'", malformed);
            }
        }
        return curve;
    }

    @Override
    void run(Terminal terminal, Solvers solvers, Table table, Settings settings) throws IOException {
        RobustRegression regression = derive.apply(errors.apply(rows.regression(solvers, settings)))
                .withEstimator(estimator)
                .withDiagnostics();
        if (by == null) {
            files.write(regression.fit(label.apply(table), curve()), format, terminal);
        } else {
            files.write(regression.fitBy(label.apply(table), curve(), by), format, terminal);
        }
    }
}
