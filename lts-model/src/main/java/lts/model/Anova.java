package lts.model;

import java.util.ArrayList;
import java.util.List;
import lts.api.MStep;
import lts.api.Settings;
import lts.model.design.Design;
import lts.model.design.Nesting;
import lts.model.statistics.FixedScale;
import lts.model.statistics.LeastSquares;
import lts.model.statistics.Wald;
import lts.model.table.SummaryWriter;
import lts.model.text.Words;

/**
 * Tests whether a reduced model will do in place of a full one. Immutable.
 *
 * <p>The Wald test needs only the full fit and its covariance. The deviance test, the &tau;-test of Hampel, Ronchetti,
 * Rousseeuw and Stahel (1986, chapter 7), compares the two models' M-steps at the full model's scale.
 */
public final class Anova {
    /** The full fit is beaten, and not merely by the M-step's tolerance, if its loss is higher by this share. */
    private static final double CLEARLY_LOWER = 1e-6;

    /** Gives the estimator's final coefficients on a design. */
    interface Estimator {
        double[] coefficients(Design design);
    }

    private final Fit full;
    private final String reducedFormula;
    private final HypothesisTest wald;
    private final HypothesisTest deviance;
    private final List<String> warnings;

    Anova(Fit full, String reducedText, Estimator estimator) {
        this.full = full;
        this.warnings = new ArrayList<>(full.warnings());
        Design reduced = full.design().onSameRows(reducedText);
        int threads = full.settings().threads();
        Nesting nesting = new Nesting(full.design(), reduced, problem -> new LeastSquares(problem, threads).ordinary());
        reducedFormula = reduced.formula.text();
        int q = full.p() - reduced.problem.p();
        double statistic =
                Wald.ofContrasts(nesting.fromOrigin(full.estimates()), full.covariance(), nesting.restrictions());
        wald = new HypothesisTest("Wald", q, statistic, full.degreesOfFreedom());
        if (Double.isNaN(statistic)) {
            warnings.add("there is no Wald test: the covariance of what is tested is unknown or singular");
        }
        if (q > 1) {
            warnings.addAll(FewRows.ofJointTests(full));
        }
        deviance = new HypothesisTest(
                "Deviance",
                q,
                deviance(reduced, nesting, estimator),
                full.design().freedom());
    }

    private double deviance(Design reduced, Nesting nesting, Estimator estimator) {
        MStep step = full.mStep().orElse(null);
        if (step == null) {
            warnings.add("there is no deviance test: " + whyNoMStep(full));
            return Double.NaN;
        }
        if (full.errors() == Errors.BOOTSTRAP || full.clusterColumn().isPresent()) {
            warnings.add("the deviance test assumes independent rows of equal variance, whatever errors were chosen");
        }
        Settings settings = full.settings();
        FixedScale large = FixedScale.at(step, full.design().problem, full.estimates());
        FixedScale small = FixedScale.from(
                step,
                reduced.problem,
                List.of(estimator.coefficients(reduced), large.startFor(reduced.problem, settings.threads())),
                settings);
        if (small.loss() < (1 - CLEARLY_LOWER) * large.loss()) {
            warnings.add("the reduced model fits better than the full fit, which is only a local minimum; the deviance"
                    + " test restarted it from the reduced fit, and the Wald test is in doubt");
            large = FixedScale.from(
                    step, full.design().problem, List.of(nesting.embed(small.coefficients())), settings);
        }
        return 2 * Math.max(0, small.loss() - large.loss()) / large.dispersion();
    }

    static String whyNoMStep(Fit fit) {
        if (fit.design().absorbed != null) {
            return "the M-step cannot be run again with absorbed factors";
        }
        return fit.isExactFit()
                ? "the fit is exact, so there is no scale to compare models by"
                : "it takes a fit that ends with an M-step, as one of mm does, and this is none; its estimator is "
                        + fit.solver().estimator();
    }

    /** Returns the fit of the full model. */
    public Fit full() {
        return full;
    }

    /** Returns the reduced formula, with its dot expanded. */
    public String reducedFormula() {
        return reducedFormula;
    }

    /** Returns the Wald test, which uses the full fit's kind of errors. */
    public HypothesisTest wald() {
        return wald;
    }

    /** Returns the deviance test. Its statistic is NaN, with a warning, unless the estimator ends with an M-step. */
    public HypothesisTest deviance() {
        return deviance;
    }

    /** Returns the full fit's warnings, and those of the tests. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Writes what the command line prints. */
    public void summarise(SummaryWriter out) {
        out.section("Models");
        out.line("Full:    " + full.formula());
        out.line("Reduced: " + reducedFormula);
        out.line("Estimator " + full.solver().estimator() + "; " + Words.count(full.n(), "row") + " used");
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "Df", "Statistic", "Pr(>F)", "Pr(>Chisq)"));
        for (HypothesisTest test : List.of(wald, deviance)) {
            List<String> cells = new ArrayList<>(test.cells());
            cells.add(Words.pValue(test.chiSquaredPValue()));
            rows.add(cells);
        }
        out.section("Tests");
        out.table("lr", rows);
        out.line("A small p-value speaks against the reduced model.");
    }

    @Override
    public String toString() {
        return Words.withWarnings(SummaryWriter.plainText(this::summarise), warnings);
    }
}
