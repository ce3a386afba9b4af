package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.CurveModel;
import lts.model.text.Words;

/**
 * How the free parameters of a fit give those of one curve for each level of a factor, or of a single curve. A parameter is
 * fixed, shared by the levels, or each level's own and then named as {@code vmax.treated} is. Immutable.
 */
public final class ParameterMap {
    private final List<String> ofCurve;
    private final List<String> names = new ArrayList<>();
    private final List<String> free;
    private final Map<String, Double> fixed;

    /** For each level and each of the curve's parameters, its place among the free ones; or else &minus;1 and its value. */
    private final int[][] places;

    private final double[][] values;

    /** Takes no levels for a single curve. The shared parameters include those that are fixed for all levels. */
    ParameterMap(List<String> ofCurve, List<String> levels, Collection<String> shared, Map<String, Double> fixed) {
        this.ofCurve = ofCurve;
        this.fixed = fixed;
        this.places = new int[Math.max(1, levels.size())][ofCurve.size()];
        this.values = new double[places.length][ofCurve.size()];
        Map<String, Integer> index = new LinkedHashMap<>();
        for (int j = 0; j < ofCurve.size(); j++) {
            boolean common = levels.isEmpty() || shared.contains(ofCurve.get(j));
            for (int level = 0; level < places.length; level++) {
                String name = ofCurve.get(j) + (common ? "" : "." + levels.get(level));
                if (level == 0 || !common) {
                    names.add(name);
                }
                values[level][j] = fixed.getOrDefault(name, Double.NaN);
                if (!fixed.containsKey(name)) {
                    index.putIfAbsent(name, index.size());
                }
                places[level][j] = index.getOrDefault(name, -1);
            }
        }
        this.free = List.copyOf(index.keySet());
        check();
    }

    private void check() {
        if (Set.copyOf(names).size() < names.size()) {
            throw new BadInputException(
                    "two of the parameters " + Words.list(names) + " have the same name; rename one");
        }
        for (String name : fixed.keySet()) {
            if (!names.contains(name)) {
                throw BadInputException.unknown("parameter", name, names);
            }
        }
        if (free.isEmpty()) {
            throw new BadInputException("every parameter is fixed, which leaves nothing to fit");
        }
    }

    /** Returns the names of all parameters, the fixed ones included. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    public List<String> free() {
        return free;
    }

    public Map<String, Double> fixed() {
        return fixed;
    }

    public int levels() {
        return places.length;
    }

    /** Returns the place among the free parameters that a level's j-th has, or &minus;1 if that is fixed. */
    public int place(int level, int j) {
        return places[level][j];
    }

    /** Returns the places, among the curve's parameters, of those that are free and the same for several levels. */
    public int[] shared() {
        return IntStream.range(0, ofCurve.size())
                .filter(j -> levels() > 1 && places[0][j] >= 0 && places[0][j] == places[1][j])
                .toArray();
    }

    /** Returns true if a free parameter belongs to one level alone. */
    public boolean isOwn(int level, int parameter) {
        return IntStream.range(0, levels())
                .allMatch(each -> Arrays.stream(places[each]).anyMatch(j -> j == parameter) == (each == level));
    }

    /** Returns true if a free parameter stands for one of the curve's that passes a test. */
    boolean standsFor(int parameter, IntPredicate test) {
        return Arrays.stream(places)
                .anyMatch(own -> IntStream.range(0, own.length).anyMatch(j -> own[j] == parameter && test.test(j)));
    }

    /** Returns the parameters of one level's curve. */
    public double[] ofLevel(int level, double[] point) {
        double[] own = values[level].clone();
        for (int j = 0; j < own.length; j++) {
            own[j] = places[level][j] < 0 ? own[j] : point[places[level][j]];
        }
        return own;
    }

    /** Returns the free parameters that come nearest to a curve for each level. A shared one is the levels' low median. */
    public double[] nearest(IntFunction<double[]> curveOfLevel) {
        List<double[]> curves =
                IntStream.range(0, levels()).mapToObj(curveOfLevel).toList();
        double[] point = new double[free.size()];
        for (int level = 0; level < levels(); level++) {
            for (int j = 0; j < ofCurve.size(); j++) {
                if (places[level][j] >= 0) {
                    point[places[level][j]] = curves.get(level)[j];
                }
            }
        }
        for (int j : shared()) {
            point[places[0][j]] =
                    curves.stream().mapToDouble(curve -> curve[j]).sorted().toArray()[(levels() - 1) / 2];
        }
        return point;
    }

    /** Returns a model in the free parameters, given that of the curve and each row's level. */
    CurveModel model(CurveModel curve, IntUnaryOperator levelOfRow) {
        return new CurveModel() {
            @Override
            public List<String> parameters() {
                return free;
            }

            @Override
            public double value(int row, double[] point) {
                return curve.value(row, ofLevel(levelOfRow.applyAsInt(row), point));
            }

            @Override
            public double value(int row, double[] point, double[] gradient) {
                int level = levelOfRow.applyAsInt(row);
                double[] own = new double[ofCurve.size()];
                double value = curve.value(row, ofLevel(level, point), own);
                Arrays.fill(gradient, 0, free.size(), 0);
                for (int j = 0; j < own.length; j++) {
                    if (places[level][j] >= 0) {
                        gradient[places[level][j]] = own[j];
                    }
                }
                return value;
            }

            @Override
            public boolean keepsSign(int parameter) {
                return standsFor(parameter, curve::keepsSign);
            }
        };
    }
}
