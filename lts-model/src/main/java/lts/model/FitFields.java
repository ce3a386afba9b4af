package lts.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.PathPoint;
import lts.api.Trait;
import lts.model.table.Table;
import lts.model.text.Members;
import lts.model.text.Notices;
import org.jspecify.annotations.Nullable;

/** A fit as fields for programs: those of {@link Fit#toMap} and of the JSON. */
final class FitFields {
    private FitFields() {}

    static Map<String, @Nullable Object> of(Fit fit) {
        Table table = fit.table();
        Members out = new Members()
                .with("estimator", fit.estimator())
                .with("solver", fit.solver().id())
                .with("parameters", fit.settings().parameters())
                .with("seed", fit.settings().seed())
                .with("kernel", fit.kernel())
                .with("formula", fit.formula())
                .with("n", fit.n())
                .with("p", fit.p())
                .with("h", fit.h())
                .with(
                        "absorbed",
                        fit.absorbed().stream()
                                .map(factor -> new Members()
                                        .with("column", factor.column())
                                        .with("levels", factor.levels())
                                        .with("oneRowLevels", factor.oneRowLevels())
                                        .map())
                                .toList())
                .with("where", fit.design().data().selection().condition())
                .with("filteredRows", fit.filteredRows())
                .with("missingRows", fit.missingRows())
                .with("weightlessRows", fit.weightlessRows())
                .with("objective", fit.objective())
                .with("details", fit.details())
                .with("rawCoefficients", each(fit, Coefficient::raw))
                .with("subset", numbers(fit.subset(), table))
                .with("certificate", Members.of(fit.certificate()))
                .with("rawScale", fit.rawScale())
                .with("scale", fit.scale())
                .with("coefficients", each(fit, Coefficient::estimate));
        if (fit.isCurve()) {
            CurveSummary.fields(fit, out);
        }
        if (fit.solver().has(Trait.SHRINKS)) {
            selection(fit, out);
        } else {
            inference(fit, out);
        }
        out.with("degreesOfFreedom", fit.degreesOfFreedom())
                .with("rSquared", fit.rSquared())
                .with("adjustedRSquared", fit.adjustedRSquared())
                .with("outliers", numbers(fit.outliers(), table));
        table.labels()
                .ifPresent(labels -> out.with(
                        "outlierLabels",
                        Arrays.stream(fit.outliers()).mapToObj(labels::text).toList()));
        int[] anomalies = fit.anomalies().rows();
        out.with("fdr", fit.anomalies().falseDiscoveryRate()).with("anomalies", numbers(anomalies, table));
        table.labels()
                .ifPresent(labels -> out.with(
                        "anomalyLabels",
                        Arrays.stream(anomalies).mapToObj(labels::text).toList()));
        Diagnostics rows = fit.diagnostics();
        out.with("verticalOutliers", numbers(rows.rows(RowClass.VERTICAL_OUTLIER), table))
                .with("badLeverage", numbers(rows.rows(RowClass.BAD_LEVERAGE), table))
                .with("goodLeverage", numbers(rows.rows(RowClass.GOOD_LEVERAGE), table))
                .with("whyNoDistances", rows.whyNoDistances().orElse(null))
                .with("exactFit", fit.isExactFit());
        fit.rival()
                .ifPresent(rival -> out.with(
                        "rival",
                        new Members()
                                .with("objective", rival.objective())
                                .with("rawCoefficients", each(rival, Coefficient::raw))
                                .with("coefficients", each(rival, Coefficient::estimate))
                                .with("scale", rival.scale())
                                .with("outliers", numbers(rival.outliers(), table))
                                .map()));
        return out.with("warnings", fit.warnings())
                .with("notices", Notices.fields(fit.notices(), concerned -> numbers(concerned, table)))
                .with("solveSeconds", fit.solveSeconds())
                .map();
    }

    private static void inference(Fit fit, Members out) {
        // The aliased coefficients have a row and a column too, so that places match those of the names.
        Iterator<double[]> rows = Arrays.asList(fit.covariance()).iterator();
        List<List<Double>> covariance = fit.coefficients().stream()
                .map(c -> c.isAliased()
                        ? Collections.nCopies(fit.coefficients().size(), Double.NaN)
                        : Arrays.stream(fit.design().withAliased(rows.next()))
                                .boxed()
                                .toList())
                .toList();
        out.with("errors", fit.errors().id())
                .with("cluster", fit.clusterColumn().orElse(null))
                .with("stdErrors", each(fit, Coefficient::standardError))
                .with("tValues", each(fit, Coefficient::t))
                .with("pValues", each(fit, Coefficient::pValue))
                .with("lower95", each(fit, c -> c.lower(0.95)))
                .with("upper95", each(fit, c -> c.upper(0.95)))
                .with("leastSquares", each(fit, Coefficient::leastSquares))
                .with("covariance", covariance)
                .with(
                        "terms",
                        fit.terms().stream()
                                .map(test -> new Members()
                                        .with("term", test.name())
                                        .with("df", test.degreesOfFreedom())
                                        .with("wald", test.statistic())
                                        .with("pValue", test.pValue())
                                        .map())
                                .toList());
    }

    private static void selection(Fit fit, Members out) {
        List<Object> path = new ArrayList<>();
        for (PathPoint point : fit.path()) {
            Members chosen = new Members();
            double[] values = point.coefficients();
            IntStream.range(0, values.length)
                    .filter(j -> values[j] != 0)
                    .forEach(j -> chosen.with(fit.coefficients().get(j).name(), values[j]));
            path.add(new Members()
                    .with("lambda", point.lambda())
                    .with("score", point.score())
                    .with("coefficients", chosen.map())
                    .map());
        }
        out.with("selected", fit.selected().stream().map(Coefficient::name).toList())
                .with("path", path);
    }

    private static Map<String, Double> each(Fit fit, ToDoubleFunction<Coefficient> value) {
        Map<String, Double> values = new LinkedHashMap<>();
        fit.coefficients().forEach(c -> values.put(c.name(), value.applyAsDouble(c)));
        return values;
    }

    private static List<Integer> numbers(int[] rows, Table table) {
        return Members.rows(rows, table::sourceRow);
    }
}
