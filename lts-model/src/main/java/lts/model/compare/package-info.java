/** Sets a model against smaller ones on the same rows. */
package lts.model.compare;
