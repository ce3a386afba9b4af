package lts.model.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lts.api.Column;
import lts.api.Remedy;
import lts.linalg.data.Sampling;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.formula.Expression;
import lts.model.formula.Formula;

/** Formulas that might cure a fault of a model. One is advised only after it has been tried. */
final class Rewrites {
    /** A logarithm is nearly straight unless a variable's largest value is some times its least. */
    private static final double WIDE_RANGE = 2;

    /** With so few values a variable is best taken as a factor. */
    private static final int FEW_VALUES = 4;

    private static final int SAMPLE = 200;

    /** The most variables whose logarithms are tried one at a time, as each trial is a whole fit. */
    private static final int MOST_ALONE = 4;

    private Rewrites() {}

    /** Returns the logarithm of the response, alone and with those of the variables that have one. */
    static List<Map<String, String>> logarithms(Design design) {
        Expression response = design.formula().response();
        boolean plain = design.kind().has(Diagnostic.OTHER_TERMS)
                && response instanceof Expression.Name
                && design.kind().has(Diagnostic.NORMAL_ERRORS)
                && design.formula().offsets().isEmpty()
                && !design.explainsDates();
        Optional<String> log = plain ? logarithm(response.label(), design.data().observed()) : Optional.empty();
        if (log.isEmpty()) {
            return List.of();
        }
        Map<String, String> all = new HashMap<>(Map.of(response.label(), log.get()));
        design.axes().forEach(axis -> logarithm(design, axis).ifPresent(each -> all.put(axis.label(), each)));
        return Stream.of(Map.of(response.label(), log.get()), all).distinct().toList();
    }

    /** Returns the logarithm of each variable that has one, and then of them all. */
    static List<Map<String, String>> logarithmsOfRegressors(Design design) {
        Map<String, String> all = new LinkedHashMap<>();
        design.axes().forEach(axis -> logarithm(design, axis).ifPresent(each -> all.put(axis.label(), each)));
        return Stream.concat(
                        all.keySet().stream()
                                .limit(MOST_ALONE)
                                .map(label -> Map.of(label, all.getOrDefault(label, label))),
                        Stream.of(all))
                .filter(rewrite -> !rewrite.isEmpty())
                .distinct()
                .toList();
    }

    /** Returns the first of some rewrites that cures a fault, if the rows of the trials show the fault at all. */
    static List<Remedy> first(Evidence evidence, List<Map<String, String>> rewrites, Predicate<Evidence> isCured) {
        Formula formula = evidence.design.formula();
        return rewrites.isEmpty()
                        || evidence.tried(formula.text()).filter(isCured).isPresent()
                ? List.of()
                : rewrites.stream()
                        .filter(rewrite -> evidence.tried(formula.text(rewrite))
                                .filter(isCured)
                                .isPresent())
                        .limit(1)
                        .map(rewrite -> Remedy.of("formula", typed(evidence.design, rewrite)))
                        .toList();
    }

    private static Optional<String> logarithm(Design design, Axis axis) {
        return axis.isColumn()
                        && axis.variables().cardinality() == 1
                        && !design.data().dates().containsAll(axis.columns())
                        && variable(design, axis).equals(axis.label())
                ? logarithm(axis.label(), axis.values()).filter(text -> text.startsWith("log("))
                : Optional.empty();
    }

    /** Counts, which may be 0, get 1 added. */
    private static Optional<String> logarithm(String label, Column values) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        boolean whole = true;
        for (int i = 0; i < values.size() && least >= 0; i++) {
            double value = values.get(i);
            least = value < least ? value : least;
            most = value > most ? value : most;
            whole = whole && value == Math.rint(value);
        }
        return least < 0 || most < WIDE_RANGE * least || (least == 0 && !whole)
                ? Optional.empty()
                : Optional.of((least == 0 ? "log1p(" : "log(") + label + ")");
    }

    private static String variable(Design design, Axis axis) {
        return design.formula().variables().get(axis.variables().nextSetBit(0)).label();
    }

    /** Returns ways to let the fit bend along a variable, the simplest first. */
    static List<Map<String, String>> bends(Design design, Axis axis) {
        List<String> shapes = new ArrayList<>();
        logarithm(design, axis).ifPresent(shapes::add);
        int[] sample = Sampling.fixed(design.n(), Math.min(design.n(), SAMPLE));
        if (Arrays.stream(sample).mapToDouble(axis.values()::get).distinct().count() <= FEW_VALUES) {
            shapes.add("factor(" + axis.label() + ")");
        } else {
            Stream.of(3, 5, 9).forEach(df -> shapes.add("ns(" + axis.label() + ", df = " + df + ")"));
            shapes.add("poly(" + axis.label() + ", 2)");
        }
        return shapes.stream()
                .map(shape -> axis.variables().stream()
                        .mapToObj(v -> design.formula().variables().get(v).label())
                        .collect(Collectors.toMap(label -> label, label -> shape)))
                .toList();
    }

    /**
     * Tries some rewrites in turn, and returns the one that cures a fault and leaves the fewest others, the earliest of equals.
     *
     * @param size the fault's size, which is 0 if there is none to speak of; halving it counts as a cure
     */
    static List<Remedy> best(Evidence evidence, List<Map<String, String>> rewrites, ToDoubleFunction<Evidence> size) {
        Design design = evidence.design;
        Map<String, String> best = null;
        int fewest = Integer.MAX_VALUE;
        for (Map<String, String> rewrite : rewrites) {
            // A further knot is no cure for other faults, so it is tried only while this one is left.
            boolean worthTrying = best == null
                    || (fewest > 0
                            && rewrite.containsKey(design.formula().response().label()));
            Evidence trial =
                    worthTrying ? evidence.tried(design.formula().text(rewrite)).orElse(null) : null;
            // A worse bend can pass for serial correlation, which hides it from its own test.
            if (trial != null
                    && (trial.lagOne.get().rho() == 0 || evidence.lagOne.get().rho() > 0)
                    && size.applyAsDouble(trial) <= size.applyAsDouble(evidence) / 2) {
                int faults = !design.kind().has(Diagnostic.NORMAL_ERRORS)
                        ? (Curvature.size(trial) > 0 ? 1 : 0)
                        : (int) DoubleStream.of(UnequalSpread.size(trial), Curvature.size(trial), Skew.size(trial))
                                .filter(each -> each > 0)
                                .count();
                best = faults < fewest ? rewrite : best;
                fewest = Math.min(fewest, faults);
            }
        }
        return best == null ? List.of() : List.of(Remedy.of("formula", typed(design, best)));
    }

    /** Keeps a dot, which may stand for hundreds of terms, unless many of them change. */
    private static String typed(Design design, Map<String, String> rewrite) {
        Formula formula = design.formula();
        String expanded = formula.text(rewrite);
        if (formula.swept().isEmpty() || formula.terms().stream().anyMatch(term -> term.cardinality() > 1)) {
            return expanded;
        }
        String response = formula.response().label();
        StringBuilder text = new StringBuilder(rewrite.getOrDefault(response, response))
                .append(" ~ ")
                .append(design.text()
                        .substring(design.text().lastIndexOf('~') + 1)
                        .strip());
        new TreeMap<>(rewrite)
                .forEach((from, to) -> text.append(from.equals(response) ? "" : " - " + from + " + " + to));
        return text.length() < expanded.length()
                        && design.text().indexOf('~') == design.text().lastIndexOf('~')
                ? text.toString()
                : expanded;
    }
}
