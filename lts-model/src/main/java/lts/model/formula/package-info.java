/** R's notation for models: its parser, and the terms and expressions that result. Read {@link lts.model.formula.Formula} first. */
package lts.model.formula;
