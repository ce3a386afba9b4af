package lts.model.saved;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.linalg.kernel.Kernels;
import lts.model.design.Absorbed;
import lts.model.design.Design;
import lts.model.design.Encoding;
import lts.model.design.Factor;
import lts.model.design.UsedRows;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A change of the coefficients and effects, aliased ones included, that changes no fitted value. It is a random one among all
 * such, so a new row's prediction is determined just if it does not change that either.
 *
 * @param tolerance what rounding leaves of it in the fitted rows, with room to spare
 */
public record Undetermined(Map<String, Double> coefficients, Effects effects, double tolerance) {
    /** The change moves an undetermined row by about 1, and columns are aliased to within about a hundredth of this. */
    private static final double LEAST_TOLERANCE = 1e-5;

    /** A row far beyond the fitted ones magnifies the error of the change; this share of its terms allows for that. */
    private static final double ROUNDING = 1e-12;

    /** Returns that of a design, or null if the rows determine every prediction. */
    static @Nullable Undetermined of(Design design) {
        List<Factor> factors = design.kind().absorbed();
        if (design.aliased().isEmpty() && factors.size() < 2) {
            return null;
        }
        SplittableRandom random = new SplittableRandom(1);
        double[][] effects = factors.stream()
                .map(factor -> random.doubles(factor.levels().size()).toArray())
                .toArray(double[][]::new);
        double[] moved = Absorbed.sums(factors, effects, design.n());
        Map<String, Double> change = new LinkedHashMap<>();
        for (Encoding.Regressor aliased : design.aliased()) {
            java.util.DoubleSummaryStatistics range =
                    Arrays.stream(aliased.values().toArray()).summaryStatistics();
            double unit = range.getMax() > range.getMin() ? range.getMax() - range.getMin() : Math.abs(range.getMax());
            add(aliased, random.nextDouble(1, 2) / (unit > 0 ? unit : 1), change, moved);
        }
        if (!design.aliased().isEmpty()) {
            double[] back = design.express(Column.of(moved));
            int constant = design.hasIntercept() ? 1 : 0;
            for (int j = constant; j < back.length; j++) {
                add(design.regressors().get(j - constant), -back[j], change, moved);
            }
            if (constant == 1) {
                change.put(Encoding.INTERCEPT, -back[0]);
                Arrays.setAll(moved, i -> moved[i] - back[0]);
            }
        }
        double[] ones = new double[design.n()];
        Arrays.fill(ones, 1);
        double[][] taken = design.kind().effectsIn(moved, ones);
        double[] explained = Absorbed.sums(factors, taken, moved.length);
        double tolerance = IntStream.range(0, moved.length)
                .mapToDouble(i -> 2 * Math.abs(moved[i] - explained[i]))
                .reduce(LEAST_TOLERANCE, Math::max);
        boolean linked = change.isEmpty();
        for (int f = 0; f < effects.length; f++) {
            Kernels.scalar().addScaled(-1, taken[f], 0, effects[f], 0, effects[f].length);
            double first = effects[f][0];
            linked &= Arrays.stream(effects[f]).allMatch(effect -> Math.abs(effect - first) <= tolerance);
        }
        return linked || !Double.isFinite(tolerance)
                ? null
                : new Undetermined(change, Effects.of(factors, effects), tolerance);
    }

    private static void add(
            Encoding.Regressor regressor, double coefficient, Map<String, Double> change, double[] moved) {
        change.put(regressor.name(), coefficient);
        Arrays.setAll(moved, i -> moved[i] + coefficient * regressor.values().get(i));
    }

    static Undetermined read(Fields fields) {
        return new Undetermined(
                fields.each("coefficients", Fields::number), Effects.read(fields), fields.number("tolerance"));
    }

    Map<String, Object> write() {
        return new TreeMap<>(
                Map.of("coefficients", coefficients, "effects", effects.byColumn(), "tolerance", tolerance));
    }

    /** Tells which of some coded rows the change moves. */
    IntPredicate moves(List<Encoding.Regressor> regressors, Table table, UsedRows rows) {
        double[] sums = new double[rows.count()];
        double[] sizes = new double[rows.count()];
        Arrays.fill(sums, coefficients.getOrDefault(Encoding.INTERCEPT, 0.0));
        effects.addTo(sums, table, rows);
        for (Encoding.Regressor regressor : regressors) {
            double coefficient = coefficients.getOrDefault(regressor.name(), 0.0);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += coefficient * regressor.values().get(i);
                sizes[i] += Math.abs(coefficient * regressor.values().get(i));
            }
        }
        return i -> Math.abs(sums[i]) > tolerance + ROUNDING * sizes[i];
    }
}
