/**
 * The tests that every solver must pass, with brute force and generated data to check against. Read {@link
 * lts.testkit.SolverConformance} first.
 */
package lts.testkit;
