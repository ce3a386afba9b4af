/**
 * Exchanges of one kept row for one trimmed row, which find what C-steps cannot and show a fit swap-stable. Read
 * {@link lts.heuristics.exchange.Exchanges} first.
 */
package lts.heuristics.exchange;
