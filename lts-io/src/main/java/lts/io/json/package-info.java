/**
 * Results as JSON. Read {@link lts.io.json.JsonOut} first; the other classes list the fields of each result.
 */
package lts.io.json;
