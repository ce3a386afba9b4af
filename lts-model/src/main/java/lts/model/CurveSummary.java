package lts.model;

import java.util.List;
import java.util.stream.Stream;
import lts.api.CurveShape;
import lts.model.pipeline.FitState;
import lts.model.statistics.LinearisedCurve;
import lts.model.table.SummaryWriter;
import lts.model.text.Members;
import lts.model.text.Words;

/** What a curve adds to a fit's summary and fields. A linear fit gets no line of it. */
final class CurveSummary {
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
        if (!fit.finished().rows().isConverged()) {
            out.line("The fit did not converge: these are only where it stopped, and have no standard errors.");
        }
    }

    /** Returns in a word or two why a curve's parameters should not be quoted; nothing if they may be. */
    static String caution(FitState fit) {
        return Stream.of("flat", LinearisedCurve.NO_CONVERGENCE, "undetermined", "not-identified")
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
                .with("profiled", profiled(fit));
    }

    private static List<String> profiled(FitState fit) {
        return Coefficient.all(fit).stream()
                .filter(c -> c.isProfiled(0.95))
                .map(Coefficient::name)
                .toList();
    }
}
