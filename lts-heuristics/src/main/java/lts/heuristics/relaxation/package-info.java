/**
 * The minimisation of any function of a subset, with the rows relaxed to weights between 0 and 1. Read {@link
 * lts.heuristics.relaxation.SubsetLandscape} first.
 */
package lts.heuristics.relaxation;
