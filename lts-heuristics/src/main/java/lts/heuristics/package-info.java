/**
 * The LTS heuristics and the subset minimizers, each a choice of starts and steps on the shared search. Read {@link
 * lts.heuristics.FastLts} first, then the default, {@link lts.heuristics.IteratedLts}.
 */
package lts.heuristics;
