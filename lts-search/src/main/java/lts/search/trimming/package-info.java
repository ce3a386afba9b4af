/**
 * The LTS cost, its C-step and its reported fit, shared by the heuristics and the proofs. Begin at {@link
 * lts.search.trimming.TrimmedSteps}.
 *
 * <p>From 2,500 rows on, C-steps converge on the {@code Band} of rows near the h-th residual. From about 500 rows for each
 * coefficient the default solver also restarts inside that band, where the last digits of the objective are decided. Rows of 24
 * columns or more that are four fifths zeros, as with the dummies of many levels, are kept and summed in a sparse form.
 */
package lts.search.trimming;
