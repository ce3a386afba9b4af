/**
 * R's notation for models: its parser, and the terms and expressions that result. Read {@link lts.model.formula.Formula} first.
 * A new function is an entry in {@code Functions}.
 */
package lts.model.formula;
