/**
 * Proofs that go through subsets of the rows, for few rows: enumeration, border scanning, and branch and bound. Read
 * {@link lts.exact.subsets.BranchAndBound} first.
 */
package lts.exact.subsets;
