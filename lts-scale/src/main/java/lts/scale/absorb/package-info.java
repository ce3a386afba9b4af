/**
 * MM and SMDM with absorbed factors, in time and memory linear in the rows. {@link lts.scale.absorb.AbsorbedFit} is the whole
 * chain; read it first. The start is the M-S estimator of Maronna and Yohai (2000): least absolute deviations for the levels'
 * effects, which have no leverage, and the least M-scale for the slopes. No step forms a dummy.
 */
package lts.scale.absorb;
