/** How the command line and Java write options. */
package lts.api.syntax;
