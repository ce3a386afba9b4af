/**
 * Factors with very many levels, fitted without their dummies. A {@link lts.linalg.panel.Panel} lays the rows out level by
 * level, and a {@link lts.linalg.panel.Within} takes the levels' effects out of a column by weighted least squares. Read
 * {@code Panel} first. Time and memory are linear in the rows.
 */
package lts.linalg.panel;
