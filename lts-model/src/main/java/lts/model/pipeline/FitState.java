package lts.model.pipeline;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lts.api.Notice;
import lts.api.Progress;
import lts.api.Solution;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Design;
import lts.model.errors.Inference;
import lts.model.errors.Intervals;
import lts.model.errors.ReweightedErrors;
import lts.model.finish.Finished;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.solve.Solved;
import org.jspecify.annotations.Nullable;

/**
 * All that the stages found, of which a fit, its summary and its saved model are views. The errors and the judgement are found
 * when they are first asked for, so that a caller who wants only coefficients does not wait for them.
 *
 * @param bounds a certified solver's reports, by the seconds since it began
 * @param seconds the time from the design to the final coefficients and scale
 */
public record FitState(
        Finished finished,
        Supplier<Inference> errorStage,
        Intervals intervals,
        Supplier<double[]> leastSquares,
        Supplier<List<Notice>> judgeStage,
        @Nullable FitState rival,
        java.util.SortedMap<Double, Progress> bounds,
        double seconds) {
    public Design design() {
        return finished.design();
    }

    public Solved solved() {
        return finished.solved();
    }

    public Solution solution() {
        return solved().solution();
    }

    public Inference inference() {
        return errorStage.get();
    }

    public OutlierTest outlierTest() {
        return finished.outlierTest().get();
    }

    public List<Notice> notices() {
        return judgeStage.get();
    }

    /** Returns the id of the estimator. */
    public String estimator() {
        return design().request().isAuto() ? Request.AUTO : solved().solver().estimator();
    }

    /** Returns the id of the kind of errors that was given, which is not always the one that was asked for. */
    public String errors() {
        String asked = design().request().get(Choice.ERRORS).orElse("default");
        return asked.equals("naive")
                        && inference().notices().stream()
                                .anyMatch(notice -> notice.code().equals(ReweightedErrors.NOT_NAIVE))
                ? "default"
                : asked;
    }

    /** Returns this state with more to say. */
    public FitState with(List<Notice> more) {
        return new FitState(
                finished,
                errorStage,
                intervals,
                leastSquares,
                () -> Stream.concat(more.stream(), notices().stream()).toList(),
                rival,
                bounds,
                seconds);
    }
}
