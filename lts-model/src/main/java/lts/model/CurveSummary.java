package lts.model;

import java.util.List;
import java.util.Optional;
import lts.api.CurveShape;
import lts.model.compare.SharingTest;
import lts.model.design.CurveForm;
import lts.model.pipeline.FitState;
import lts.model.request.Choice;
import lts.model.table.SummaryWriter;
import lts.model.text.Members;
import lts.model.text.Notices;
import lts.model.text.Words;

/** What a curve adds to a fit's summary and fields. A linear fit gets no line of it. */
final class CurveSummary {
    /** The usual level of a test of parallelism. */
    private static final double SHARING_LEVEL = 0.05;

    private CurveSummary() {}

    static void shape(FitState fit, SummaryWriter out) {
        fit.finished().shape().ifPresent(shape -> {
            String x = fit.design().regressors().get(0).name();
            out.line("Shape " + shape.id() + ": " + shape.formula() + (x.equals("x") ? "" : ", where x is " + x));
        });
    }

    static void intervals(FitState fit, SummaryWriter out) {
        List<String> profiled = fit.finished().rows().nonlinear().isPresent() ? profiled(fit) : List.of();
        if (!profiled.isEmpty()) {
            out.line("A symmetric interval would mislead for " + Words.list(profiled)
                    + ", so there it follows the profile of the sum of squares.");
        }
        if (!fixed(fit).isEmpty()) {
            out.line("Fixed, and not estimated: " + Words.list(fixed(fit)) + ".");
        }
        SharingTest.of(fit).ifPresent(result -> out.line(sharing(fit, result)));
        if (!fit.finished().rows().isConverged()) {
            out.line("The fit did not converge: these are only where it stopped, and have no standard errors.");
        }
    }

    /** Returns in a word or two why a curve's parameters should not be quoted; nothing if they may be. */
    static String caution(FitState fit) {
        return Notices.UNDETERMINED.stream()
                .filter(code -> fit.finished().rows().nonlinear().isPresent()
                        && fit.notices().stream()
                                .anyMatch(notice -> notice.code().equals(code)))
                .findFirst()
                .orElse("")
                .replace('-', ' ');
    }

    static void fields(FitState fit, Members out) {
        out.with("shape", fit.finished().shape().map(CurveShape::id).orElse(null))
                .with("converged", fit.finished().rows().isConverged())
                .with("profiled", profiled(fit))
                .with("fixed", fixed(fit));
        each(fit).ifPresent(each -> out.with("each", each.column()));
        SharingTest.of(fit)
                .ifPresent(result -> out.with(
                        "sharing",
                        new Members()
                                .with("shared", shared(fit))
                                .with("f", result.f())
                                .with("df", result.test().q())
                                .with("residualDf", result.degreesOfFreedom())
                                .with("pValue", result.test().pValue())
                                .map()));
    }

    private static Optional<CurveForm.Each> each(FitState fit) {
        return fit.design()
                .kind()
                .predictor()
                .filter(CurveForm.Each.class::isInstance)
                .map(CurveForm.Each.class::cast);
    }

    private static List<String> fixed(FitState fit) {
        return fit.design()
                .kind()
                .parameterMap()
                .map(map -> List.copyOf(map.fixed().keySet()))
                .orElse(List.of());
    }

    private static List<String> shared(FitState fit) {
        return each(fit).orElseThrow().shared().stream()
                .filter(name -> !fixed(fit).contains(name))
                .toList();
    }

    private static String sharing(FitState fit, SharingTest result) {
        String subject =
                "The curves for each " + each(fit).orElseThrow().column() + " share " + Words.list(shared(fit));
        double p = result.test().pValue();
        return Double.isNaN(p)
                ? subject + ". That cannot be tested, as the "
                        + (fit.design().request().has(Choice.CLUSTER) ? "clusters or " : "")
                        + "rows do not suffice for separate curves."
                : subject + ". Against separate curves, F = " + Words.number(result.f(), 4) + " on "
                        + result.test().q() + " and "
                        + result.degreesOfFreedom() + " degrees of freedom, p-value " + Words.pValue(p)
                        + (p < SHARING_LEVEL ? ": the data speak against sharing." : ".");
    }

    private static List<String> profiled(FitState fit) {
        return Coefficient.all(fit).stream()
                .filter(c -> c.isProfiled(0.95))
                .map(Coefficient::name)
                .toList();
    }
}
