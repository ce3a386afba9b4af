/**
 * Reports as one page that needs no network. Read {@link lts.io.html.Page} first; the script report.js draws the plots.
 */
package lts.io.html;
