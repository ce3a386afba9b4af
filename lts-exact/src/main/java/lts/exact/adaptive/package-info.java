/**
 * The adaptive branch and bound of Mount et al., whose bound holds for slopes in a box. Read {@link
 * lts.exact.adaptive.AdaptiveSearch} first.
 */
package lts.exact.adaptive;
