package lts.io.json;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lts.api.PathPoint;
import lts.model.AbsorbedFactor;
import lts.model.Anova;
import lts.model.Coefficient;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.HypothesisTest;
import lts.model.RowClass;
import lts.model.TermSelection;

/** A fit as JSON. */
public final class FitJson {
    private FitJson() {}

    public static void write(JsonOut json, Fit fit) throws IOException {
        json.beginObject();
        members(json, fit);
        json.endObject();
    }

    /** Writes an array with an object for each group: its fit, or the reason why it has none. */
    public static void write(JsonOut json, GroupedFit groups) throws IOException {
        json.beginArray();
        for (String group : groups.groups()) {
            json.beginObject();
            json.key("group").value(group);
            Fit fit = groups.fits().get(group);
            if (fit != null) {
                members(json, fit);
            } else {
                json.key("error").value(groups.failures().get(group));
            }
            json.endObject();
        }
        json.endArray();
    }

    /** Writes the chosen fit, with the path that led to it. */
    public static void write(JsonOut json, TermSelection selection) throws IOException {
        json.beginObject();
        members(json, selection.fit());
        json.key("path").beginArray();
        for (TermSelection.Step step : selection.path()) {
            json.beginObject();
            json.key("dropped").value(step.dropped().orElse(null));
            json.key("formula").value(step.formula());
            json.key("p").value(step.p());
            json.key("rfpe").value(step.predictionError());
            json.endObject();
        }
        json.endArray();
        json.endObject();
    }

    public static void write(JsonOut json, Anova tests) throws IOException {
        json.beginObject();
        json.key("estimator").value(tests.full().solver().estimator());
        json.key("formula").value(tests.full().formula());
        json.key("reduced").value(tests.reducedFormula());
        json.key("n").value(tests.full().n());
        json.key("df").value(tests.wald().degreesOfFreedom());
        test(json, "wald", tests.wald());
        test(json, "deviance", tests.deviance());
        json.key("warnings").value(tests.warnings());
        json.endObject();
    }

    private static void test(JsonOut json, String name, HypothesisTest test) throws IOException {
        json.key(name).value(test.statistic());
        json.key(name + "PValue").value(test.pValue());
        json.key(name + "ChiSquaredPValue").value(test.chiSquaredPValue());
    }

    /** Writes a row and a column for each coefficient, the aliased ones too, so that places match those of the names. */
    private static void covariance(JsonOut json, Fit fit) throws IOException {
        double[][] covariance = fit.covariance();
        json.beginArray();
        int j = 0;
        for (Coefficient row : fit.coefficients()) {
            json.beginArray();
            int k = 0;
            for (Coefficient column : fit.coefficients()) {
                json.value(row.isAliased() || column.isAliased() ? Double.NaN : covariance[j][k++]);
            }
            json.endArray();
            j += row.isAliased() ? 0 : 1;
        }
        json.endArray();
    }

    private static void terms(JsonOut json, Fit fit) throws IOException {
        json.beginArray();
        for (HypothesisTest test : fit.terms()) {
            json.beginObject();
            json.key("term").value(test.name());
            json.key("df").value(test.degreesOfFreedom());
            json.key("wald").value(test.statistic());
            json.key("pValue").value(test.pValue());
            json.endObject();
        }
        json.endArray();
    }

    private static void members(JsonOut json, Fit fit) throws IOException {
        json.key("estimator").value(fit.solver().estimator());
        json.key("solver").value(fit.solver().id());
        json.key("parameters").value(fit.settings().parameters());
        json.key("seed").value(fit.settings().seed());
        json.key("kernel").value(fit.kernel());
        json.key("formula").value(fit.formula());
        json.key("n").value(fit.n());
        json.key("p").value(fit.p());
        json.key("h").value(fit.h());
        json.key("absorbed").beginArray();
        for (AbsorbedFactor factor : fit.absorbed()) {
            json.beginObject();
            json.key("column").value(factor.column());
            json.key("levels").value(factor.levels());
            json.key("oneRowLevels").value(factor.oneRowLevels());
            json.endObject();
        }
        json.endArray();
        json.key("missingRows").value(fit.missingRows());
        json.key("weightlessRows").value(fit.weightlessRows());
        json.key("objective").value(fit.objective());
        json.key("details").beginObject();
        for (Map.Entry<String, Double> detail : fit.details().entrySet()) {
            json.key(detail.getKey()).value(detail.getValue().doubleValue());
        }
        json.endObject();
        perCoefficient(json.key("rawCoefficients"), fit, Coefficient::raw);
        json.key("subset").rows(fit.subset(), fit.table());
        SolverJson.certificate(json, fit.certificate());
        json.key("rawScale").value(fit.rawScale());
        json.key("scale").value(fit.scale());
        perCoefficient(json.key("coefficients"), fit, Coefficient::estimate);
        if (fit.solver().isPenalised()) {
            selection(json, fit);
        } else {
            inference(json, fit);
        }
        json.key("degreesOfFreedom").value(fit.degreesOfFreedom());
        json.key("rSquared").value(fit.rSquared());
        json.key("adjustedRSquared").value(fit.adjustedRSquared());
        json.key("outliers").rows(fit.outliers(), fit.table());
        json.labels("outlierLabels", fit.outliers(), fit.table());
        json.key("verticalOutliers").rows(fit.diagnostics().rows(RowClass.VERTICAL_OUTLIER), fit.table());
        json.key("badLeverage").rows(fit.diagnostics().rows(RowClass.BAD_LEVERAGE), fit.table());
        json.key("goodLeverage").rows(fit.diagnostics().rows(RowClass.GOOD_LEVERAGE), fit.table());
        json.key("whyNoDistances").value(fit.diagnostics().whyNoDistances().orElse(null));
        json.key("exactFit").value(fit.isExactFit());
        if (fit.rival().isPresent()) {
            rival(json.key("rival"), fit.rival().get());
        }
        json.key("warnings").value(fit.warnings());
        json.key("solveSeconds").value(fit.solveSeconds());
    }

    private static void inference(JsonOut json, Fit fit) throws IOException {
        json.key("errors").value(fit.errors().name().toLowerCase(Locale.ROOT));
        json.key("cluster").value(fit.clusterColumn().orElse(null));
        perCoefficient(json.key("stdErrors"), fit, Coefficient::standardError);
        perCoefficient(json.key("tValues"), fit, Coefficient::t);
        perCoefficient(json.key("pValues"), fit, Coefficient::pValue);
        perCoefficient(json.key("lower95"), fit, c -> c.estimate() - c.margin(0.95));
        perCoefficient(json.key("upper95"), fit, c -> c.estimate() + c.margin(0.95));
        perCoefficient(json.key("leastSquares"), fit, Coefficient::leastSquares);
        covariance(json.key("covariance"), fit);
        terms(json.key("terms"), fit);
    }

    private static void rival(JsonOut json, Fit rival) throws IOException {
        json.beginObject();
        json.key("objective").value(rival.objective());
        perCoefficient(json.key("rawCoefficients"), rival, Coefficient::raw);
        perCoefficient(json.key("coefficients"), rival, Coefficient::estimate);
        json.key("scale").value(rival.scale());
        json.key("outliers").rows(rival.outliers(), rival.table());
        json.endObject();
    }

    private static void selection(JsonOut json, Fit fit) throws IOException {
        json.key("selected")
                .value(fit.selected().stream().map(Coefficient::name).toList());
        json.key("path").beginArray();
        for (PathPoint point : fit.path()) {
            json.beginObject();
            json.key("lambda").value(point.lambda());
            json.key("score").value(point.score());
            json.key("coefficients").beginObject();
            double[] values = point.coefficients();
            for (int j = 0; j < values.length; j++) {
                if (values[j] != 0) {
                    json.key(fit.coefficients().get(j).name()).value(values[j]);
                }
            }
            json.endObject();
            json.endObject();
        }
        json.endArray();
    }

    private static void perCoefficient(JsonOut json, Fit fit, ToDoubleFunction<Coefficient> value) throws IOException {
        json.beginObject();
        for (Coefficient coefficient : fit.coefficients()) {
            json.key(coefficient.name()).value(value.applyAsDouble(coefficient));
        }
        json.endObject();
    }
}
