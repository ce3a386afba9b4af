/** Runs the solver on a design, and checks what it claims. */
package lts.model.solve;
