/**
 * Files: {@link lts.io.TableReader} reads tables, and {@link lts.io.Format}, {@link lts.io.HtmlReport}, {@link lts.io.RowsFile}
 * and {@link lts.io.ModelFile} write results. Read the first of these first.
 */
package lts.io;
