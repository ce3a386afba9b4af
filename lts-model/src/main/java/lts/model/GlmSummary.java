package lts.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lts.api.ResponseFamily;
import lts.api.glm.GlmFit;
import lts.model.pipeline.FitState;
import lts.model.table.SummaryWriter;
import lts.model.text.Words;

/** The parts of a summary that are a generalised linear model's own. */
record GlmSummary(FitState fit, GlmFit glm) {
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

    /** Says which value counts as yes. */
    void response(SummaryWriter out) {
        new FittedFamily(fit)
                .yes()
                .ifPresent(yes ->
                        out.line("Yes is " + fit.design().formula().response().label() + " = " + Words.shortened(yes)));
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
