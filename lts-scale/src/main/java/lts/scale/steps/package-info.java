/**
 * The estimators and their steps, written against {@link lts.search.residuals.Residuals} so that the rows may be in memory
 * or on a cluster. An {@link lts.scale.steps.Estimator} holds the constants, an {@link lts.scale.steps.Objective} is what it
 * minimises, a {@link lts.scale.steps.Reweigher} descends on that, and {@link lts.scale.steps.FinalEstimate} adds the M-step
 * and the covariance. Read {@code Objective} first.
 */
package lts.scale.steps;
