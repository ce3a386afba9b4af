/** The laws of a response: link, tails and quantiles. */
package lts.model.family;
