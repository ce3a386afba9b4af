/**
 * The search itself, for any cost: starts, nested samples, restarts and the look for a rival. Begin at {@link
 * lts.search.engine.GlobalSearch}.
 */
package lts.search.engine;
