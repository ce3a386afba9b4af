package lts.api.glm;

import java.util.List;
import lts.api.Column;
import lts.api.ResponseFamily;
import org.jspecify.annotations.Nullable;

/**
 * A generalised linear model whose responses have been checked.
 *
 * @param regressors without the intercept
 * @param responses for {@link ResponseFamily.Support#SUCCESSES}, the share of the trials
 * @param trials null if each row has one
 * @param offsets null if there are none
 */
public record GlmProblem(
        ResponseFamily family,
        List<Column> regressors,
        boolean intercept,
        Column responses,
        @Nullable Column trials,
        @Nullable Column offsets) {
    public int n() {
        return responses.size();
    }

    public int p() {
        return regressors.size() + (intercept ? 1 : 0);
    }

    /** Returns the same responses with only an intercept, which there must be. */
    public GlmProblem withoutRegressors() {
        return new GlmProblem(family, List.of(), true, responses, trials, offsets);
    }
}
