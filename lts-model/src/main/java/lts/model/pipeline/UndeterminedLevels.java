package lts.model.pipeline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Message;
import lts.api.Notice;
import lts.model.design.CurveLevels;
import lts.model.design.Design;
import lts.model.design.ParameterMap;
import lts.model.errors.TestResult;
import lts.model.finish.Finished;
import lts.model.statistics.NonlinearRows;
import lts.model.text.Words;

/**
 * Where each level has a curve, one without a minimum, such as an inactive drug, keeps the whole fit from converging. Such
 * levels are left out, as a group that cannot be fitted is.
 */
final class UndeterminedLevels {
    private static final String CODE = "not-fitted";

    /** A level shows no effect if its curve fails an F test against a constant at this level. */
    private static final double FLAT_LEVEL = 0.01;

    private UndeterminedLevels() {}

    /** Returns a fit that converges without some levels, if there is one and the whole does not. Otherwise returns the whole. */
    static FitState leftOut(FitState whole, Function<Design, FitState> fitter) {
        if (whole.finished().rows().isConverged()
                || whole.solution().certificate().stoppedEarly()
                || levels(whole) < 2) {
            return whole;
        }
        CurveLevels levels = new CurveLevels(whole.design());
        List<String> names = new ArrayList<>();
        FitState fit = whole;
        while (!fit.finished().rows().isConverged()) {
            BitSet undetermined = undetermined(fit.finished());
            if (undetermined.isEmpty() || undetermined.cardinality() == levels(fit)) {
                return whole;
            }
            undetermined.stream()
                    .mapToObj(new CurveLevels(fit.design()).names()::get)
                    .forEach(names::add);
            try {
                fit = fitter.apply(levels.without(names));
            } catch (BadInputException needed) {
                // A derived quantity or a fixed value names one of their parameters.
                return whole.with(List.of(notice(levels, names, ", which keeps the fit from converging")
                        .withRemedies(List.of(levels.remedy(names)))));
            }
        }
        return fit.with(List.of(notice(
                levels, names, ", so those rows are left out: they may show no effect, or stop short of a plateau")));
    }

    private static int levels(FitState fit) {
        return fit.design().kind().parameterMap().map(ParameterMap::levels).orElse(1);
    }

    /** Returns the levels that show no effect, or whose own parameters reach no minimum while all others are held. */
    private static BitSet undetermined(Finished fit) {
        ParameterMap map = fit.design().kind().parameterMap().orElseThrow();
        NonlinearRows rows = fit.rows().nonlinear().orElseThrow();
        CurveLevels levels = new CurveLevels(fit.design());
        BitSet found = new BitSet();
        for (int level = 0; level < map.levels(); level++) {
            int own = level;
            int[] held = IntStream.range(0, fit.design().p())
                    .filter(j -> !map.isOwn(own, j))
                    .toArray();
            double[] weights = IntStream.range(0, fit.design().n())
                    .mapToDouble(i -> levels.of(i) == own ? fit.weights()[i] : 0)
                    .toArray();
            int spent = Math.max(1, fit.design().p() - held.length);
            double explained = levels.variation(weights, fit.coefficients()) / (fit.scale() * fit.scale());
            found.set(
                    level,
                    TestResult.of(
                                                    "",
                                                    spent,
                                                    explained,
                                                    fit.design().n()
                                                            - fit.design().p())
                                            .pValue()
                                    > FLAT_LEVEL
                            || rows.descend(weights, fit.coefficients(), held)
                                    .map(end -> end.certificate().kind() == Certificate.Kind.NONE)
                                    .orElse(true));
        }
        return found;
    }

    private static Notice notice(CurveLevels levels, List<String> names, String consequence) {
        String text = "the data do not determine a curve for " + levels.column() + " "
                + Words.list(names.stream().map(name -> "'" + name + "'").toList()) + consequence;
        return Notice.of(Notice.Kind.WARNING, CODE, Message.of(text))
                .withRows(levels.rows(names))
                .withColumns(List.of(levels.column()));
    }
}
