/**
 * Numbers, names and small tables as people read them, the same in every locale. Results use it for their summaries, and
 * lts-io for its reports. Read {@link lts.model.text.Words} first.
 */
package lts.model.text;
