/**
 * Robust regression on a table and a formula. Read {@link lts.model.RobustRegression} first: it returns a {@link
 * lts.model.Fit}, whose {@link lts.model.Model} predicts and can be saved.
 */
package lts.model;
