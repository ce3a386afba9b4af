/** From a solution to the final coefficients, scale and row weights. Read {@link lts.model.finish.Finish} first. */
package lts.model.finish;
