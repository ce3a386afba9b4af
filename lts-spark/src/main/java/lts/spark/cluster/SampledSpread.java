package lts.spark.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import lts.linalg.data.Sampling;
import lts.model.anomaly.OutlierTest;
import lts.model.anomaly.VarianceFunction;
import lts.model.anomaly.VarianceTerm;
import lts.model.pipeline.Pipeline;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.statistics.Ranks;
import lts.model.table.Table;
import lts.model.table.Variable;

/**
 * The variance function that the test in memory finds in a part of the driver's sample.
 *
 * @param scale the standard deviation at the typical spread
 * @param degreesOfFreedom those that the estimate is worth in the median row
 */
record SampledSpread(RowSpread function, double scale, double degreesOfFreedom) {
    /** The most rows at which the test in memory looks. */
    private static final int ROWS = 10_000;

    private static final String WEIGHT = "weight";
    private static final String FEATURE = "feature";

    /**
     * Returns it, unless the variance is equal.
     *
     * @param rows those of [X y], times the roots of their weights
     * @param columns those that are not aliased, y last
     */
    static Optional<SampledSpread> of(List<double[]> rows, int[] columns, ClusterRequest request) {
        List<double[]> part = Arrays.stream(Sampling.fixed(
                        rows.size(),
                        Math.min(rows.size(), Math.max(ROWS, DriverSample.ROWS_FOR_EACH * columns.length))))
                .mapToObj(rows::get)
                .toList();
        boolean intercept = request.intercept() && columns[0] == 0;
        ToDoubleFunction<double[]> root = row -> intercept ? row[0] : 1;
        List<Variable> variables = new ArrayList<>();
        for (int k = intercept ? 1 : 0; k < columns.length; k++) {
            int j = columns[k];
            variables.add(Variable.ofNumbers(
                    FEATURE + j,
                    part.stream()
                            .mapToDouble(row -> row[j] / root.applyAsDouble(row))
                            .toArray()));
        }
        String formula = variables.get(variables.size() - 1).name()
                + (intercept ? " ~ 1" : " ~ 0")
                + variables.stream()
                        .limit(variables.size() - 1L)
                        .map(each -> " + " + each.name())
                        .collect(Collectors.joining());
        variables.add(Variable.ofNumbers(
                WEIGHT,
                part.stream()
                        .mapToDouble(row -> Math.pow(root.applyAsDouble(row), 2))
                        .toArray()));
        Pipeline pipeline = Pipeline.admit(new Request(request.settings().solvers(), request.settings(), Map.of())
                .with(Choice.SOLVER, request.solver().info().id())
                .with(Choice.WEIGHTS, request.weighted() ? WEIGHT : null)
                .with(Choice.FDR, request.falseDiscoveryRate().orElseThrow()));
        OutlierTest test = pipeline.finish(pipeline.design(Table.of(variables), formula))
                .outlierTest()
                .get();
        VarianceFunction found = test.spread();
        return found.isEqual() || !(test.scale() > 0)
                ? Optional.empty()
                : Optional.of(new SampledSpread(
                        portable(test, columns[columns.length - 1], intercept),
                        test.scale(),
                        Ranks.median(Arrays.stream(test.sample())
                                .mapToDouble(found.degreesOfFreedom())
                                .toArray())));
    }

    private static RowSpread portable(OutlierTest test, int width, boolean intercept) {
        List<VarianceTerm> terms = test.spread().terms();
        double[][] directions = new double[terms.size()][width];
        List<String> names = test.design().estimated();
        for (int k = 0; k < directions.length; k++) {
            if (terms.get(k).terms().isEmpty()) {
                for (int j = 0; j < names.size(); j++) {
                    directions[k][column(names.get(j))] = test.coefficients()[j];
                }
            } else {
                directions[k][column(terms.get(k).column())] = 1;
            }
        }
        return new RowSpread(
                directions,
                terms.stream().map(term -> term.line().knots()).toArray(double[][]::new),
                terms.stream().map(term -> term.line().heights()).toArray(double[][]::new),
                intercept);
    }

    private static int column(String name) {
        return name.startsWith(FEATURE) ? Integer.parseInt(name.substring(FEATURE.length())) : 0;
    }
}
