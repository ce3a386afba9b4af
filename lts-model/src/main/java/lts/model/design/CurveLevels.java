package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.CurveProblem;
import lts.api.Remedy;
import lts.model.formula.Expression;
import lts.model.request.Choice;
import lts.model.table.Table;

/** The levels of a design that has a curve for each. */
public final class CurveLevels {
    private final Design design;
    private final String column;
    private final Factor factor;

    public CurveLevels(Design design) {
        this.design = design;
        this.column = ((CurveForm.Each) design.kind().predictor().orElseThrow()).column();
        this.factor = CurveForm.Each.levels(design.formula(), design.table(), design.rows(), design.coding());
    }

    public String column() {
        return column;
    }

    public List<String> names() {
        return factor.levels();
    }

    /** Returns the level of the i-th row that is used. */
    public int of(int i) {
        return factor.codes()[i];
    }

    /** Returns the table's rows that are used and have one of some levels. */
    public int[] rows(List<String> levels) {
        return design.rows()
                .inTable(IntStream.range(0, design.n())
                        .filter(i -> levels.contains(names().get(of(i))))
                        .toArray());
    }

    /** Returns the weighted sum of squares of a curve about its mean, under row weights besides the prior ones. */
    public double variation(double[] weights, double[] parameters) {
        CurveProblem problem = CurveDesigner.problem(design);
        double total = 0;
        double mean = 0;
        double squares = 0;
        for (int i = 0; i < design.n(); i++) {
            if (weights[i] > 0) {
                double weight = weights[i] * Math.pow(problem.weighted(i, 1), 2);
                double step = problem.model().value(i, parameters) - mean;
                squares += weight * total / (total + weight) * step * step;
                total += weight;
                mean += weight / total * step;
            }
        }
        return squares;
    }

    /** Returns the advice to leave some levels out. */
    public Remedy remedy(List<String> levels) {
        return Remedy.of("where", condition(levels));
    }

    private String condition(List<String> levels) {
        List<String> parts = new ArrayList<>();
        design.request().get(Choice.WHERE).ifPresent(where -> parts.add("(" + where + ")"));
        boolean numeric = Arrays.stream(rows(levels)).noneMatch(design.table().get(column)::isWord)
                && !design.table().get(column).isDate();
        levels.forEach(level -> parts.add(
                new Expression.Name(column).label() + " != " + (numeric ? level : new Expression.Word(level).label())));
        return String.join(" & ", parts);
    }

    /**
     * Returns the design without the rows of some levels.
     *
     * @throws BadInputException if the request names a parameter of theirs, or too few rows are left
     */
    public Design without(List<String> levels) {
        Table table = design.table();
        Table selected = Selection.of(table, design.request()).table();
        BitSet met = new BitSet();
        IntStream.range(0, selected.rows()).map(selected::sourceRow).forEach(met::set);
        Arrays.stream(rows(levels)).map(table::sourceRow).forEach(met::clear);
        Design rest = CurveDesigner.design(
                table,
                design.text(),
                design.request().with(Choice.WHERE, condition(levels)).with(Choice.MET, met));
        CoefficientFormula.of(rest);
        return rest;
    }
}
