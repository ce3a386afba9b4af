/** The one loop of steps that never raise a cost: {@link lts.search.descent.Descent}. */
package lts.search.descent;
