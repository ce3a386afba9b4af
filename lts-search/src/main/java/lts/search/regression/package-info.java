/** A regression made ready for a search, and the fits that starts are made of. Begin at {@link lts.search.regression.Regression}. */
package lts.search.regression;
