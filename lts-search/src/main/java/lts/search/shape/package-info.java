/**
 * The built-in kinds of start, which propose subsets from the shape of the data. They all work on {@link
 * lts.search.shape.StandardPoints}.
 */
package lts.search.shape;
