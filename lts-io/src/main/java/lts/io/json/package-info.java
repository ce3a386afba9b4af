/**
 * Results as JSON. Read {@link lts.io.json.JsonOut} first; the other classes make the tree of each result.
 */
package lts.io.json;
