/** The command line. Read {@code Lts} first: it parses the arguments, and runs one {@code Task} for each command. */
package lts.cli;
