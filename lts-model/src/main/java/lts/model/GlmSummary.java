package lts.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lts.api.ResponseFamily;
import lts.api.glm.GlmFit;
import lts.model.formula.Expression;
import lts.model.pipeline.FitState;
import lts.model.table.SummaryWriter;
import lts.model.text.Words;

/** The parts of a summary that are a generalised linear model's own. */
record GlmSummary(FitState fit, GlmFit glm) {
    private static final Set<String> PLAINLY_YES = Set.of("1", "1.0", "yes", "y", "true", "t");
    private static final int LONGEST_WORD = 30;

    static Optional<GlmSummary> of(FitState fit) {
        return fit.design().kind().likelihood().map(glm -> new GlmSummary(fit, glm));
    }

    private ResponseFamily law() {
        return fit.design().glmProblem().family();
    }

    /** Names the model, as in "Poisson regression (log link)". */
    String method() {
        FittedFamily family = new FittedFamily(fit);
        String name = family.id().equals("binomial") ? "logistic" : family.id().replace('-', ' ');
        return Character.toUpperCase(name.charAt(0)) + name.substring(1) + " regression (" + family.link() + " link)";
    }

    /** Counts the rows that are left out and are no anomalies, if there are any. */
    String leftOut() {
        int others = fit.design().degreesOfFreedom()
                - fit.finished().degreesOfFreedom()
                - glm.test().anomalies().cardinality();
        return others == 0 ? "" : " and " + Words.count(others, "other far row");
    }

    /** Says which value counts as yes and, unless that is plain, how to choose the other. */
    void response(SummaryWriter out) {
        String label = fit.design().formula().response().label();
        new FittedFamily(fit)
                .yes()
                .ifPresent(yes -> out.line("Yes is " + label + " = " + Words.shortened(yes)
                        + (PLAINLY_YES.contains(yes.toLowerCase(Locale.ROOT)) || yes.length() > LONGEST_WORD
                                ? ""
                                : "; for the other value, explain I(" + label + " != "
                                        + new Expression.Word(yes).label() + ")")));
    }

    /** Returns the heading of exp(coefficient). */
    String ratio() {
        return switch (law().support()) {
            case SUCCESSES -> "Odds ratio";
            case COUNTS -> "Rate ratio";
            case AMOUNTS -> "Ratio";
        };
    }

    /** Returns a coefficient's ratio and the ends of its interval. */
    static List<String> ratios(Coefficient c) {
        double ratio = Math.exp(c.estimate());
        int digits = Words.digitsApart(ratio, ratio * c.margin(0.95), 4);
        return Stream.of(c.estimate(), c.lower(0.95), c.upper(0.95))
                .map(value -> Words.number(Math.exp(value), digits))
                .toList();
    }

    void deviance(SummaryWriter out) {
        FittedFamily family = new FittedFamily(fit);
        double explained = fit.inference().rSquared().plain();
        out.line("Deviance: " + Words.number(family.deviance(), 5) + " on "
                + fit.finished().degreesOfFreedom() + " degrees of freedom"
                + (Double.isNaN(explained)
                        ? ""
                        : "; the terms explain " + Words.number(100 * explained, 3) + "% of the null deviance"));
        if (law().dispersion() != ResponseFamily.Dispersion.NONE) {
            out.line("Dispersion: " + Words.number(family.dispersion(), 4)
                    + (law().dispersion() == ResponseFamily.Dispersion.LIKELIHOOD
                            ? ", or theta = " + Words.number(1 / family.dispersion(), 4)
                            : ""));
        }
    }
}
