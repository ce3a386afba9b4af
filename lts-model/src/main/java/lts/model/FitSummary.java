package lts.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lts.api.Notice;
import lts.api.Trait;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Diagnostic;
import lts.model.design.Encoding;
import lts.model.design.Factor;
import lts.model.errors.FewRows;
import lts.model.errors.Inference;
import lts.model.pipeline.FitState;
import lts.model.request.Choice;
import lts.model.statistics.Student;
import lts.model.table.SummaryWriter;
import lts.model.text.CertificateText;
import lts.model.text.Remedies;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** A fit as a summary in the manner of R's. */
final class FitSummary {
    private final FitState fit;
    private final SummaryWriter out;
    private final Optional<GlmSummary> glm;

    FitSummary(FitState fit, SummaryWriter out) {
        this.fit = fit;
        this.out = out;
        this.glm = GlmSummary.of(fit);
    }

    /** Writes the summary; without diagnostics it says nothing of leverage. */
    void write(@Nullable Diagnostics diagnostics) {
        heading();
        if (fit.solved().solver().has(Trait.SHRINKS)) {
            selected();
        } else {
            coefficients();
            terms();
        }
        DerivedSummary.write(fit, out);
        scale();
        new VerdictSummary(fit, diagnostics, out).write();
        if (!isRegress()) {
            search();
        }
        Optional.ofNullable(fit.rival()).ifPresent(this::rival);
    }

    private boolean isRegress() {
        return fit.design().request().has(Choice.REGRESS);
    }

    private void search() {
        out.section("The search");
        out.line("Objective: " + Words.number(fit.solution().objective(), 10));
        for (Map.Entry<String, Double> detail : fit.solution().details().entrySet()) {
            out.line(detail.getKey() + ": " + Words.number(detail.getValue()));
        }
        if (fit.finished().rows().isConverged()) {
            out.line(CertificateText.of(
                    fit.solution().certificate(), fit.solution().objective()));
        }
    }

    private void rival(FitState rival) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "This fit", "Rival"));
        Iterator<Coefficient> others = Coefficient.all(rival).iterator();
        for (Coefficient own : Coefficient.all(fit)) {
            Coefficient other = others.next();
            if (own.estimate() != 0 || other.estimate() != 0) {
                rows.add(List.of(own.name(), Words.number(own.estimate()), Words.number(other.estimate())));
            }
        }
        out.section("A rival fit");
        out.table("lr", rows);
        int[] aside = rival.finished().setAside();
        out.line(
                aside.length == 0
                        ? "The rival keeps every row."
                        : "The rival leaves out "
                                + VerdictSummary.counted(aside, fit.design().table()) + ".");
    }

    private void heading() {
        out.section("Model");
        out.line("Formula: "
                + (fit.design().kind().has(Diagnostic.SELECTION)
                        ? Words.shortened(fit.design().text())
                        : fit.design().written()));
        CurveSummary.shape(fit, out);
        out.line((isRegress()
                        ? method()
                        : "Estimator " + fit.estimator() + " by solver "
                                + fit.solved().solver().id()) + "; "
                + Words.grouped(fit.design().n()) + " rows used"
                + fit.design().data().selection().phrase()
                + (fit.design().data().incomplete() > 0
                        ? ", " + fit.design().data().incomplete() + " dropped for missing values"
                        : "")
                + (fit.design().data().weightless() > 0
                        ? ", " + fit.design().data().weightless() + " dropped for weight 0"
                        : "")
                + (fit.solved().subset().length > 0 && !isRegress()
                        ? "; h = " + Words.grouped(fit.solved().coverage().h())
                        : ""));
        glm.ifPresent(own -> own.response(out));
        if (!AbsorbedFactor.all(fit.finished()).isEmpty()) {
            out.line("Absorbed: "
                    + String.join(
                            ", ",
                            AbsorbedFactor.all(fit.finished()).stream()
                                    .map(AbsorbedFactor::toString)
                                    .toList()));
        }
    }

    private String method() {
        OutlierTest test = fit.outlierTest();
        if (!fit.finished().isAuto()) {
            return fit.finished().isExact()
                    ? "An exact fit"
                    : fit.solved().coverage().h() == fit.design().n()
                            ? "Least squares"
                            : "A robust fit, as least squares on the clean rows would leave no scale";
        }
        return glm.map(GlmSummary::method).orElse(test.spread().isEqual() ? "Least squares" : "Weighted least squares")
                + (test.anomalies().isEmpty()
                        ? ""
                        : " without " + Words.grouped(test.anomalies().cardinality())
                                + (test.anomalies().cardinality() == 1 ? " anomaly" : " anomalies"))
                + glm.map(GlmSummary::leftOut).orElse("");
    }

    /** Coefficients that are shrunk, and chosen by the data, have no p-values. */
    private void selected() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "Estimate", "Raw"));
        for (Coefficient c : Coefficient.all(fit)) {
            if (c.estimate() != 0 || c.name().equals(Encoding.INTERCEPT)) {
                rows.add(List.of(c.name(), Words.number(c.estimate()), Words.number(c.raw())));
            }
        }
        out.section("Coefficients");
        out.table("lr", rows);
        out.line("Selected: " + Coefficient.selected(fit).size() + " of "
                + Words.count(fit.design().regressors().size(), "regressor")
                + ". The penalty shrinks the estimates, and leaves no p-values.");
    }

    private void coefficients() {
        boolean refit = fit.notices().stream().anyMatch(notice -> notice.code().equals("refit"));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "",
                refit ? "Refit" : "Estimate",
                "Std. Error",
                isNormal() ? "z value" : "t value",
                isNormal() ? "Pr(>|z|)" : "Pr(>|t|)",
                "2.5 %",
                "97.5 %",
                "Least sq.",
                "Own"));
        for (Coefficient c : Coefficient.all(fit)) {
            double margin = c.margin(0.95);
            int digits = Words.digitsApart(c.estimate(), margin, 5);
            rows.add(List.of(
                    c.name(),
                    Words.number(c.estimate(), Math.max(6, digits)),
                    Words.number(c.standardError(), 4),
                    Words.number(c.t(), 4),
                    Words.pValue(c.pValue()),
                    Words.number(c.lower(0.95), digits),
                    Words.number(c.upper(0.95), digits),
                    isRegress() && !refit ? "" : Words.number(c.leastSquares(), digits),
                    Words.number(c.raw())));
        }
        rows.replaceAll(row -> refit ? row : row.subList(0, row.size() - (isRegress() ? 2 : 1)));
        glm.ifPresent(own -> showRatios(own, rows));
        out.section("Coefficients");
        out.table("lr", rows);
        CurveSummary.intervals(fit, out);
        if (refit) {
            out.line("Own is the fit of " + fit.solved().solver().estimator()
                    + " itself. All else is a least-squares refit to the rows near it.");
        }
        if (fit.inference().basis() == Inference.Basis.SERIES) {
            out.line("Standard errors allow for serial correlation, on "
                    + fit.inference().degreesOfFreedom() + " effective degrees of freedom.");
        }
        Factor clusters = fit.design().data().clusters();
        if ((clusters != null || fit.errors().equals(Errors.BOOTSTRAP.id()))
                && fit.inference().covariance().isKnown()
                && !fit.finished().isExact()) {
            out.line("Standard errors from " + (fit.errors().equals(Errors.BOOTSTRAP.id()) ? "a bootstrap of " : "")
                    + (clusters == null ? "the rows" : clusters.levels().size() + " clusters by " + clusters.label())
                    + (clusters == null ? "." : ", on " + fit.inference().degreesOfFreedom() + " degrees of freedom."));
        }
    }

    private boolean isNormal() {
        return fit.inference().degreesOfFreedom() == Student.INFINITE;
    }

    /** Puts each coefficient's exponential, with its interval, in place of its own interval. */
    private void showRatios(GlmSummary own, List<List<String>> rows) {
        List<Coefficient> all = Coefficient.all(fit);
        for (int k = 0; k < rows.size(); k++) {
            List<String> row =
                    new ArrayList<>(rows.get(k).subList(0, rows.get(k).size() - 2));
            row.addAll(k == 0 ? List.of(own.ratio(), "2.5 %", "97.5 %") : GlmSummary.ratios(all.get(k - 1)));
            rows.set(k, row);
        }
    }

    /** Where each term has one coefficient, its t test is its Wald test, and the table would say everything twice. */
    private void terms() {
        List<Encoding.Regressor> regressors = fit.design().regressors();
        if (!fit.design().kind().terms(fit.design().formula()).isEmpty()
                && regressors.stream().map(Encoding.Regressor::term).distinct().count() < regressors.size()) {
            List<List<String>> rows = new ArrayList<>();
            rows.add(List.of("Term", "Df", "Wald", isNormal() ? "Pr(>Chisq)" : "Pr(>F)"));
            HypothesisTest.ofTerms(fit).forEach(test -> rows.add(test.cells()));
            out.section("Tests of whole terms");
            out.table("lr", rows);
            FewRows.ofJointWald(fit.finished(), fit.inference())
                    .forEach(caution -> out.line("Caution: " + caution.text() + "."));
        }
    }

    private void scale() {
        out.section("How well it fits");
        glm.ifPresentOrElse(own -> own.deviance(out), this::residualScale);
        fit.notices().stream()
                .filter(notice -> notice.kind() == Notice.Kind.REMARK)
                .forEach(notice -> out.line(Remedies.sentences(notice, out::spell)));
    }

    private void residualScale() {
        out.line(
                fit.finished().isExact()
                        ? "Exact fit: most rows lie on it, so the residual scale is 0."
                        : "Residual scale: " + Words.number(fit.finished().scale()) + " on "
                                + (fit.design().data().clusterColumn().isEmpty()
                                                && !fit.errors().equals(Errors.HAC.id())
                                        ? fit.inference().degreesOfFreedom()
                                        : fit.finished().degreesOfFreedom())
                                + " degrees of freedom");
        out.line((isRegress() ? "R-squared: " : "Robust R-squared: ")
                + Words.number(fit.inference().rSquared().plain(), 4) + ", adjusted: "
                + Words.number(fit.inference().rSquared().adjusted(), 4));
    }
}
