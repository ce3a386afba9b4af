package lts.model.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.table.Table;
import lts.model.text.Notices;
import lts.model.text.Words;

/** The stage that turns a table and a formula into a {@link Design}. */
public final class Designer {
    /** A fit that is not wide needs several matrices of this size squared. */
    private static final int MOST_COEFFICIENTS = 5000;

    private Designer() {}

    /** Builds a design; a wide one takes any columns, and any number of them. */
    public static Design design(Table table, String formula, Request request, boolean wide) {
        return design(
                table,
                Selection.of(table, request),
                Words.composed(formula),
                dot(table, request),
                request,
                wide,
                new BitSet());
    }

    /** Returns the columns for which a dot may stand. */
    static List<String> dot(Table table, Request request) {
        List<String> dot = new ArrayList<>(table.names());
        dot.removeIf(table::namesRows);
        Stream.concat(Observations.otherColumns(request, table).stream(), request.get(Choice.BY).stream())
                .forEach(name -> dot.remove(table.get(name).name()));
        return dot;
    }

    /**
     * Returns the design of another formula on just the same rows. The table stays whole, so that both learn the same knots.
     *
     * @throws BadInputException if that formula cannot use them all
     */
    public static Design onSameRows(Design full, String formula) {
        Design other = design(
                full.table(),
                full.data().selection(),
                Words.composed(formula),
                new ArrayList<>(full.dot()),
                full.request(),
                false,
                full.data().selected().unused());
        if (other.n() < full.n()) {
            throw new BadInputException(
                    "the reduced model is not nested in the full one: it reads other columns, which have missing values");
        }
        return other;
    }

    private static Design design(
            Table table,
            Selection selection,
            String text,
            List<String> dot,
            Request request,
            boolean wide,
            BitSet excluded) {
        Formula formula = UsedColumns.parse(text, table, dot);
        List<String> absorbed = request.get(Choice.ABSORBED).orElse(List.of());
        AbsorbedChecks.check(absorbed, formula, table);
        Observations data = Observations.of(table, selection, formula, request, excluded);
        Encoding encoding = Encoding.discover(formula, selection.table(), data.selected());
        Optional.ofNullable(data.weights()).ifPresent(encoding::learn);
        List<Notice> notices = noticesOfInput(request, formula, data, encoding);
        List<Encoding.Regressor> all = encoding.regressors(wide ? Formula.MOST_TERMS : MOST_COEFFICIENTS);
        notices.addAll(wide ? List.of() : AbsorbedChecks.advice(encoding.factors(), formula));
        ModelKind kind = absorbed.isEmpty()
                ? (wide ? new Penalised() : ModelKind.LINEAR)
                : new Absorbed(absorbed, data, request.settings().threads());
        BitSet found = wide || all.isEmpty() || data.rows().count() <= all.size()
                ? new BitSet()
                : kind.aliased(all.stream().map(Encoding.Regressor::values).toList(), formula.intercept());
        List<String> names =
                new ArrayList<>(formula.intercept() && absorbed.isEmpty() ? List.of(Encoding.INTERCEPT) : List.of());
        List<Encoding.Regressor> kept = new ArrayList<>();
        List<Encoding.Regressor> aliased = new ArrayList<>();
        Set<String> seen = new HashSet<>(names);
        for (int j = 0; j < all.size(); j++) {
            String name = all.get(j).name();
            if (!seen.add(name)) {
                throw new BadInputException("two coefficients would both be named '" + name + "'; rename a column");
            }
            names.add(name);
            (found.get(j) ? aliased : kept).add(all.get(j));
            if (found.get(j)) {
                notices.add(Notice.warning(
                                "aliased",
                                name + " is aliased: it is constant, or "
                                        + (absorbed.isEmpty() ? "" : "the absorbed factors and ")
                                        + "the columns before it determine it, so it was dropped")
                        .withColumns(List.of(name)));
            }
        }
        notices.addAll(kind.notices());
        data.checkRoomFor(wide ? 1 : names.size() - aliased.size());
        warnOfIdentifiers(formula, data, notices);
        return new Design(
                request,
                text,
                List.copyOf(dot),
                formula,
                data,
                encoding.coding(),
                encoding.factors(),
                Design.among(encoding.axes(), kept),
                List.copyOf(names),
                List.copyOf(aliased),
                List.copyOf(kept),
                kind,
                List.copyOf(notices));
    }

    static List<Notice> noticesOfInput(Request request, Formula formula, Observations data, Encoding encoding) {
        List<Notice> notices = new ArrayList<>(data.table().notices());
        Factor clusters = data.clusters();
        if (clusters != null && !request.get(Choice.ABSORBED).orElse(List.of()).contains(clusters.label())) {
            notices.addAll(clusters.warnings());
        }
        Set<String> measured = encoding.coding().measured(formula);
        formula.response().collectColumns(measured);
        Optional.ofNullable(data.weights()).ifPresent(weights -> measured.addAll(weights.names()));
        List<Notice> ofColumns =
                UsedColumns.warnings(data.selection().table(), data.read(), measured, data.incomplete());
        notices.addAll(ofColumns);
        List<String> said = Notices.warnings(ofColumns);
        data.selection().warnings().stream()
                .filter(warning -> !said.contains(warning.text()))
                .forEach(notices::add);
        notices.addAll(encoding.warnings());
        encoding.factors().forEach(factor -> notices.addAll(factor.warnings()));
        return notices;
    }

    private static void warnOfIdentifiers(Formula formula, Observations data, List<Notice> notices) {
        for (String name : Encoding.columnsRead(formula)) {
            if (formula.swept().contains(name)
                    && Kinds.looksLikeIdentifier(data.table().get(name))) {
                String label = new Expression.Name(name).label();
                notices.add(Notice.warning(
                                "identifier",
                                "column " + label
                                        + " looks like an identifier of the rows, but '.' made it a regressor; add '- "
                                        + label + "' to the formula to leave it out")
                        .withColumns(List.of(name)));
            }
        }
    }
}
