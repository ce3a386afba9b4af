/**
 * What turns a solver's answer into statistics: reweighting, scales and their factors, standard errors, tests and
 * leverage. Internal. Read {@link lts.model.statistics.Reweighting} first, then {@link lts.model.statistics.Inference}.
 */
package lts.model.statistics;
