package lts.model.errors;

import java.util.List;
import java.util.function.Supplier;
import lts.api.Notice;
import lts.model.finish.Finished;

/** The confidence intervals of a fit's coefficients. */
public interface Intervals {
    /** An interval. An end that the data leave open is infinite, or 0 for a positive parameter; one that is not known is NaN. */
    record Ends(double lower, double upper, boolean profiled) {}

    /** Returns Wald intervals, or those of the profile where the model is only approximately linear. */
    static Intervals of(Finished fit, Supplier<Inference> inference) {
        return fit.rows()
                .nonlinear()
                .<Intervals>map(rows -> new ProfileIntervals(fit, rows, inference))
                .orElse((j, level) ->
                        wald(fit.coefficients()[j], inference.get().margin(j, level)));
    }

    static Ends wald(double estimate, double margin) {
        return new Ends(estimate - margin, estimate + margin, false);
    }

    /** Returns the interval of the j-th coefficient that is not aliased. */
    Ends of(int j, double level);

    /** Warns of parameters that the data do not determine. */
    default List<Notice> notices() {
        return List.of();
    }
}
