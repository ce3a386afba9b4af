/**
 * The LTS cost, its C-step and its reported fit, shared by the heuristics and the proofs. Begin at {@link
 * lts.search.trimming.TrimmedSteps}.
 */
package lts.search.trimming;
