/** The parts of a saved model, and their fields. Read {@link lts.model.saved.Equation} first. */
package lts.model.saved;
