/**
 * MM and SMDM with absorbed factors, in time and memory linear in the rows. {@link lts.scale.absorb.AbsorbedFit} is the whole
 * chain; read it first. The start is the M-S estimator of Maronna and Yohai (2000): least absolute deviations for the levels'
 * effects, which have no leverage, and the least M-scale for the slopes. No step forms a dummy.
 *
 * <ol>
 *   <li>The main factor is the one with the most levels. Its effects are the levels' medians, in which each row has one vote
 *       whatever its prior weight. The other factors take reweighted steps on absolute values that are rounded off near 0.
 *   <li>Slopes are searched on a sample that is drawn level by level, with more rows for each level of the other factors. The
 *       S search runs on differences from each level's most central row, and a short second one on the columns less their
 *       medians.
 *   <li>From each result, weighted steps in the slopes alternate with new medians. The best fit goes on to all the rows.
 *   <li>The M-step takes nearly Newton's steps in each main level alone, then in the other factors by conjugate gradients, and
 *       then in the slopes, until they move the fit by less than 1e-7 scales.
 *   <li>For SMDM a row's leverage is exact with one factor. Each further factor adds what it would in a balanced panel.
 * </ol>
 */
package lts.scale.absorb;
