/** What a finished fit says of its rows and of the model. */
package lts.model.judge;
