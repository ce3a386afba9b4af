/**
 * Reports as one page that needs no network. Read {@link lts.io.html.Pages} first, and among the scripts report.js.
 */
package lts.io.html;
