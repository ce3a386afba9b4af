package lts.model.pipeline;

import java.util.List;
import java.util.stream.Stream;
import lts.api.Notice;
import lts.api.Progress;
import lts.model.design.Design;
import lts.model.errors.Inference;
import lts.model.errors.ReweightedErrors;
import lts.model.finish.Finished;
import lts.model.request.Choice;
import lts.model.solve.Solved;
import org.jspecify.annotations.Nullable;

/**
 * All that the stages found, of which a fit, its summary and its saved model are views.
 *
 * @param bounds a certified solver's reports, by the seconds since it began
 * @param seconds the time from the design to the final coefficients and scale
 */
public record FitState(
        Finished finished,
        Inference inference,
        double[] leastSquares,
        List<Notice> notices,
        @Nullable FitState rival,
        java.util.SortedMap<Double, Progress> bounds,
        double seconds) {
    public Design design() {
        return finished.design();
    }

    public Solved solved() {
        return finished.solved();
    }

    /** Returns the id of the kind of errors that was given, which is not always the one that was asked for. */
    public String errors() {
        return inference.notices().stream().anyMatch(notice -> notice.code().equals(ReweightedErrors.NOT_NAIVE))
                ? "default"
                : design().request().get(Choice.ERRORS).orElse("default");
    }

    /** Returns this state with more to say. */
    public FitState with(List<Notice> more) {
        return new FitState(
                finished,
                inference,
                leastSquares,
                Stream.concat(more.stream(), notices.stream()).toList(),
                rival,
                bounds,
                seconds);
    }
}
