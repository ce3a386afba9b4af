package lts.io.json;

import java.util.stream.Stream;
import lts.model.Anova;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.HypothesisTest;
import lts.model.TermSelection;
import lts.model.text.Members;
import lts.model.text.Notices;

/** The fields of the results that hold fits. Those of one fit are {@link Fit#toMap}. */
public final class FitJson {
    private FitJson() {}

    /** Returns an object for each group: its fit, or the reason why it has none. */
    public static Stream<Members> of(GroupedFit groups) {
        return groups.groups().stream().map(group -> {
            Members out = new Members().with("group", group);
            Fit fit = groups.fits().get(group);
            return fit == null ? out.with("error", groups.failures().get(group)) : withFit(out, fit);
        });
    }

    /** Returns the chosen fit, with the path that led to it. */
    public static Members of(TermSelection selection) {
        return withFit(new Members(), selection.fit())
                .with("path", selection.path().stream().map(FitJson::of));
    }

    private static Members of(TermSelection.Step step) {
        return new Members()
                .with("dropped", step.dropped().orElse(null))
                .with("formula", step.formula())
                .with("p", step.p())
                .with("rfpe", step.predictionError());
    }

    public static Members of(Anova tests) {
        Fit full = tests.full();
        Members out = new Members()
                .with("estimator", full.estimator())
                .with("formula", full.formula())
                .with("reduced", tests.reducedFormula())
                .with("n", full.n())
                .with("df", tests.wald().degreesOfFreedom());
        addTest(out, "wald", tests.wald());
        addTest(out, "deviance", tests.deviance());
        return out.with("warnings", tests.warnings())
                .with("notices", Notices.fields(tests.notices(), rows -> Members.rows(rows, full.table()::sourceRow)));
    }

    private static void addTest(Members out, String name, HypothesisTest test) {
        out.with(name, test.statistic())
                .with(name + "PValue", test.pValue())
                .with(name + "ChiSquaredPValue", test.chiSquaredPValue());
    }

    private static Members withFit(Members out, Fit fit) {
        fit.toMap().forEach(out::with);
        return out;
    }
}
