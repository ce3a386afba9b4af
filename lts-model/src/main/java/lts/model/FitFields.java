package lts.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.PathPoint;
import lts.api.Trait;
import lts.model.derived.Quantity;
import lts.model.pipeline.FitState;
import lts.model.request.Choice;
import lts.model.statistics.Student;
import lts.model.table.Table;
import lts.model.text.Members;
import lts.model.text.Notices;
import org.jspecify.annotations.Nullable;

/** A fit as fields for programs: those of its map and of the JSON. */
final class FitFields {
    private FitFields() {}

    static Map<String, @Nullable Object> of(FitState fit, Diagnostics rows) {
        Table table = fit.design().table();
        Members out = new Members()
                .with("estimator", fit.estimator())
                .with("solver", fit.solved().solver().id())
                .with("parameters", fit.design().request().settings().parameters())
                .with("seed", fit.design().request().settings().seed())
                .with("kernel", fit.solution().kernel())
                .with("formula", fit.design().written())
                .with("n", fit.design().n())
                .with("p", fit.design().p())
                .with("h", fit.solved().coverage().h())
                .with(
                        "absorbed",
                        AbsorbedFactor.all(fit.finished()).stream()
                                .map(factor -> new Members()
                                        .with("column", factor.column())
                                        .with("levels", factor.levels())
                                        .with("oneRowLevels", factor.oneRowLevels())
                                        .map())
                                .toList())
                .with("where", fit.design().data().selection().condition())
                .with("filteredRows", fit.design().data().selection().filtered())
                .with("missingRows", fit.design().data().incomplete())
                .with("weightlessRows", fit.design().data().weightless())
                .with("objective", fit.solution().objective())
                .with("details", fit.solution().details())
                .with("rawCoefficients", each(fit, Coefficient::raw))
                .with("subset", numbers(fit.solved().subset(), table))
                .with("certificate", Members.of(fit.solution().certificate()))
                .with("rawScale", fit.finished().rawScale())
                .with("scale", fit.finished().scale())
                .with("coefficients", each(fit, Coefficient::estimate));
        if (fit.finished().rows().nonlinear().isPresent()) {
            CurveSummary.fields(fit, out);
        }
        if (fit.solved().solver().has(Trait.SHRINKS)) {
            selection(fit, out);
        } else {
            inference(fit, out);
        }
        derived(fit, out);
        family(fit, out);
        out.with("rSquared", fit.inference().rSquared().plain())
                .with("adjustedRSquared", fit.inference().rSquared().adjusted())
                .with("outliers", numbers(fit.finished().outliers(), table));
        table.labels()
                .ifPresent(labels -> out.with(
                        "outlierLabels",
                        Arrays.stream(fit.finished().outliers())
                                .mapToObj(labels::text)
                                .toList()));
        int[] anomalies = new Anomalies(fit.outlierTest()).rows();
        out.with("fdr", new Anomalies(fit.outlierTest()).falseDiscoveryRate())
                .with("anomalies", numbers(anomalies, table));
        table.labels()
                .ifPresent(labels -> out.with(
                        "anomalyLabels",
                        Arrays.stream(anomalies).mapToObj(labels::text).toList()));

        out.with("verticalOutliers", numbers(rows.rows(RowClass.VERTICAL_OUTLIER), table))
                .with("badLeverage", numbers(rows.rows(RowClass.BAD_LEVERAGE), table))
                .with("goodLeverage", numbers(rows.rows(RowClass.GOOD_LEVERAGE), table))
                .with("whyNoDistances", rows.whyNoDistances().orElse(null))
                .with("exactFit", fit.finished().isExact());
        Optional.ofNullable(fit.rival()).ifPresent(rival -> out.with("rival", rival(rival)));
        return out.with("warnings", Notices.warnings(fit.notices()))
                .with("notices", Notices.fields(fit.notices(), concerned -> numbers(concerned, table)))
                .with("solveSeconds", fit.seconds())
                .map();
    }

    private static void family(FitState fit, Members out) {
        FittedFamily family = new FittedFamily(fit);
        int freedom = fit.inference().degreesOfFreedom();
        out.with("family", family.id())
                .with("link", family.link())
                .with("yes", family.yes().orElse(null))
                .with("dispersion", family.dispersion())
                .with("deviance", family.deviance())
                .with("statistic", freedom == Student.INFINITE ? "z" : "t")
                .with(
                        "degreesOfFreedom",
                        freedom == Student.INFINITE ? fit.finished().degreesOfFreedom() : freedom);
    }

    private static void derived(FitState fit, Members out) {
        if (fit.design().request().has(Choice.DERIVED)) {
            out.with("derived", Quantity.fields(Quantity.all(fit)));
        }
    }

    private static Map<String, @Nullable Object> rival(FitState rival) {
        return new Members()
                .with("objective", rival.solution().objective())
                .with("rawCoefficients", each(rival, Coefficient::raw))
                .with("coefficients", each(rival, Coefficient::estimate))
                .with("scale", rival.finished().scale())
                .with(
                        "outliers",
                        numbers(rival.finished().outliers(), rival.design().table()))
                .map();
    }

    private static void inference(FitState fit, Members out) {
        // The aliased coefficients have a row and a column too, so that places match those of the names.
        List<Coefficient> all = Coefficient.all(fit);
        List<List<Double>> covariance =
                all.stream().map(c -> all.stream().map(c::covariance).toList()).toList();
        out.with("errors", fit.errors())
                .with("cluster", fit.design().data().clusterColumn().orElse(null))
                .with("stdErrors", each(fit, Coefficient::standardError))
                .with("tValues", each(fit, Coefficient::t))
                .with("pValues", each(fit, Coefficient::pValue))
                .with("lower95", each(fit, c -> c.lower(0.95)))
                .with("upper95", each(fit, c -> c.upper(0.95)))
                .with("leastSquares", each(fit, Coefficient::leastSquares))
                .with("covariance", covariance)
                .with(
                        "terms",
                        HypothesisTest.ofTerms(fit).stream()
                                .map(test -> new Members()
                                        .with("term", test.name())
                                        .with("df", test.degreesOfFreedom())
                                        .with("wald", test.statistic())
                                        .with("pValue", test.pValue())
                                        .map())
                                .toList());
    }

    private static void selection(FitState fit, Members out) {
        List<Object> path = new ArrayList<>();
        for (PathPoint point : fit.solution().path()) {
            Members chosen = new Members();
            double[] values = point.coefficients();
            IntStream.range(0, values.length)
                    .filter(j -> values[j] != 0)
                    .forEach(j -> chosen.with(fit.design().names().get(j), values[j]));
            path.add(new Members()
                    .with("lambda", point.lambda())
                    .with("score", point.score())
                    .with("coefficients", chosen.map())
                    .map());
        }
        out.with(
                        "selected",
                        Coefficient.selected(fit).stream()
                                .map(Coefficient::name)
                                .toList())
                .with("path", path);
    }

    private static Map<String, Double> each(FitState fit, ToDoubleFunction<Coefficient> value) {
        Map<String, Double> values = new LinkedHashMap<>();
        Coefficient.all(fit).forEach(c -> values.put(c.name(), value.applyAsDouble(c)));
        return values;
    }

    private static List<Integer> numbers(int[] rows, Table table) {
        return Members.rows(rows, table::sourceRow);
    }
}
