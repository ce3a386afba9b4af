/** Lets a table read the records that a program has opened to this module. */
package lts.model.records;
