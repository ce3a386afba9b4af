package lts.model;

import java.util.ArrayList;
import java.util.List;
import lts.api.Notice;
import lts.model.compare.NestedTests;
import lts.model.table.SummaryWriter;
import lts.model.text.Notices;
import lts.model.text.Remedies;
import lts.model.text.Words;
import lts.model.verdict.Verdict;

/**
 * Tests whether a reduced model will do in place of a full one. Immutable.
 *
 * <p>The Wald test needs only the full fit and its covariance. The deviance test, the &tau;-test of Hampel, Ronchetti,
 * Rousseeuw and Stahel (1986, chapter 7), compares the two models' M-steps at the full model's scale.
 */
public final class Anova {
    private final Fit full;
    private final NestedTests tests;

    Anova(Fit full, NestedTests tests) {
        this.full = full;
        this.tests = tests;
    }

    /** Returns the fit of the full model. */
    public Fit full() {
        return full;
    }

    /** Returns the reduced formula, with its dot expanded. */
    public String reducedFormula() {
        return tests.reducedFormula();
    }

    /** Returns the Wald test, which uses the full fit's kind of errors. */
    public HypothesisTest wald() {
        return new HypothesisTest(tests.wald());
    }

    /** Returns the deviance test. Its statistic is NaN, with a warning, unless the estimator ends with an M-step. */
    public HypothesisTest deviance() {
        return new HypothesisTest(tests.deviance());
    }

    /** Returns the full fit's warnings, and those of the tests. */
    public List<String> warnings() {
        return Notices.warnings(notices());
    }

    /** Returns the full fit's notices, and those of the tests. */
    public List<Notice> notices() {
        return tests.notices();
    }

    /** Writes what the command line prints. */
    public void summarise(SummaryWriter out) {
        out.section("Models");
        out.line("Full:    " + full.formula());
        out.line("Reduced: " + reducedFormula());
        out.line(GlmSummary.of(full.state()).map(GlmSummary::method).orElse("Estimator " + full.estimator()) + "; "
                + Words.count(full.n(), "row") + " used"
                + full.design().data().selection().phrase());
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "Df", "Statistic", "Pr(>F)", "Pr(>Chisq)"));
        for (HypothesisTest test : List.of(wald(), deviance())) {
            List<String> cells = new ArrayList<>(test.cells());
            cells.add(Words.pValue(test.chiSquaredPValue()));
            rows.add(cells);
        }
        out.section("Tests");
        out.table("lr", rows);
        out.line("A small p-value speaks against the reduced model.");
        Verdict.writeDoubts(full.notices(), out);
    }

    @Override
    public String toString() {
        return Notices.after(SummaryWriter.plainText(this::summarise, Remedies::asJava), notices());
    }
}
