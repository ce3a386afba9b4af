/** How a table reads the records of a program that has opened them to another module. */
package lts.model.access;
